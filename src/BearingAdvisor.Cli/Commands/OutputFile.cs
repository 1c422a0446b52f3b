using System.Text;
using BearingAdvisor.Input;

namespace BearingAdvisor.Cli.Commands;

/// <summary>Writes beside the file's place and then moves it there, so that it is whole or as it was.</summary>
internal static class OutputFile
{
    public static bool IsWorkbook(string path) => Path.GetExtension(path).ToLowerInvariant() switch
    {
        ".xlsx" => true,
        ".csv" or ".tsv" or ".txt" => false,
        _ => throw new CaseException("out", $"{Spelling.Quote(path)} ends in neither .csv nor .xlsx. Name one of those."),
    };

    /// <summary>For a table that could take the place of one that the user keeps by hand.</summary>
    public static void RequireNew(string path) => Requirements.Require(!File.Exists(path), "out", $"{Spelling.Quote(path)} exists, and is not replaced. Name another file.");

    public static void Save(string field, string path, string text) => Write(field, path, null, output =>
    {
        output.Write(Encoding.UTF8.GetBytes(text));
        return true;
    });

    /// <param name="input">A file that must not be replaced, under whatever name.</param>
    public static T Write<T>(string field, string path, string? input, Func<Stream, T> write)
    {
        var draft = $".{Guid.NewGuid():N}.tmp";
        string Beside(string file) => Path.Combine(Path.GetDirectoryName(file) ?? "", draft);
        string? made = null;
        try
        {
            var target = Final(path);
            Requirements.Require(!Directory.Exists(target), field, $"{Spelling.Quote(path)} is a folder. Name a file.");
            T result;
            using (var output = new FileStream(Beside(target), FileMode.CreateNew))
            {
                // Two paths lead to one folder if the draft shows in both.
                made = output.Name;
                Requirements.Require(
                    input is null or "-" || !File.Exists(Beside(Final(input))) || !Path.GetFileName(Final(input)).Equals(Path.GetFileName(target), StringComparison.OrdinalIgnoreCase),
                    field, $"{Spelling.Quote(path)} is the input, which is never overwritten. Name another file.");
                result = write(output);
                output.Flush(flushToDisk: true);
            }

            File.Move(made, target, overwrite: true);
            return result;
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException || (made is null && fault is ArgumentException))
        {
            throw new CaseException(field, $"{Spelling.Quote(path)} cannot be written. Give a path in a folder that exists, is writable and has room, and close the file if it is open.");
        }
        finally
        {
            if (made is not null)
            {
                File.Delete(made);
            }
        }
    }

    private static string Final(string path) => new FileInfo(path) is { LinkTarget: not null } link ? link.ResolveLinkTarget(returnFinalTarget: true)?.FullName ?? path : Path.GetFullPath(path);
}
