using System.Text;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Cli.Output;

/// <summary>Standard output, whose failure is told as such and not as a fault of the program.</summary>
internal sealed class GuardedWriter(TextWriter inner) : TextWriter
{
    public override Encoding Encoding => inner.Encoding;

    /// <summary>.NET reports a closed stream as refused access, and too large a file as out of range.</summary>
    public static bool IsWriteFault(Exception fault) =>
        fault is IOException or UnauthorizedAccessException or ArgumentOutOfRangeException;

    public override void Write(char value) => Guarded(() => inner.Write(value));

    public override void Write(char[] buffer, int index, int count) => Write(new string(buffer, index, count));

    public override void Write(string? value) => Guarded(() => inner.Write(value));

    public override void WriteLine(string? value) => Guarded(() => inner.WriteLine(value));

    public override void Flush() => Guarded(inner.Flush);

    private static void Guarded(Action write)
    {
        try
        {
            write();
        }
        catch (Exception fault) when (IsWriteFault(fault))
        {
            var cause = fault is ArgumentOutOfRangeException ? "the file is too large" : fault.Message.TrimEnd('.');
            throw new StorageException($"The output cannot be written: {cause}. Send it to a place with room.", fault);
        }
    }
}
