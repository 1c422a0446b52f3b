using System.Text;
using BearingAdvisor.Cases;

namespace BearingAdvisor.Cli.Commands;

/// <summary>Writes beside the file's place and then moves it there, so that it is whole or as it was.</summary>
internal static class OutputFile
{
    private const string DraftSuffix = ".tmp";
    private const int LongestNameInDraft = 40;

    public static bool IsWorkbook(string path) =>
        Path.GetExtension(path).ToLowerInvariant() switch
        {
            ".xlsx" => true,
            ".csv" or ".tsv" or ".txt" => false,
            _ => throw new CaseException(
                "out",
                $"{Spelling.Quote(path)} ends in neither .csv nor .xlsx. Name one of those."
            ),
        };

    /// <summary>For a table that could take the place of one that the user keeps by hand.</summary>
    public static void RequireNew(string path) =>
        Requirements.Require(
            !File.Exists(path),
            "out",
            $"{Spelling.Quote(path)} exists, and is not replaced. Name another file."
        );

    public static void Save(string field, string path, string text) =>
        Save(field, path, input: null, output => output.Write(Encoding.UTF8.GetBytes(text)));

    /// <summary>As <see cref="Write"/>, for a writer that has nothing to return.</summary>
    public static void Save(string field, string path, string? input, Action<Stream> write) =>
        Write(field, path, input, output =>
        {
            write(output);
            return true;
        });

    /// <param name="input">A file that must not be replaced, under whatever name.</param>
    public static T Write<T>(string field, string path, string? input, Func<Stream, T> write)
    {
        string? draftPath = null;
        try
        {
            var target = Resolved(path);
            Requirements.Require(!Directory.Exists(target), field, $"{Spelling.Quote(path)} is a folder. Name a file.");
            var draft = $"{DraftPrefix(target)}{Guid.NewGuid():N}{DraftSuffix}";

            // It is held open until it has been moved, which tells another run that it is not abandoned.
            using var output = new FileStream(
                Beside(target, draft),
                FileMode.CreateNew,
                FileAccess.ReadWrite,
                FileShare.Delete
            );
            draftPath = output.Name;
            Requirements.Require(
                !IsInput(input, target, draft),
                field,
                $"{Spelling.Quote(path)} is the input, which is never overwritten. Name another file."
            );
            RemoveAbandonedDrafts(target, draftPath);
            var result = write(output);
            output.Flush(flushToDisk: true);
            File.Move(draftPath, target, overwrite: true);
            return result;
        }
        catch (Exception fault) when (IsWriteFault(fault) || (draftPath is null && fault is ArgumentException))
        {
            throw new CaseException(
                field,
                $"{Spelling.Quote(path)} cannot be written. "
                    + "Give a path in a folder that exists, is writable and has room, "
                    + "and close the file if it is open."
            );
        }
        finally
        {
            if (draftPath is not null)
            {
                File.Delete(draftPath);
            }
        }
    }

    // The runtime reports a file that outgrows the system's limit as an argument out of range.
    private static bool IsWriteFault(Exception fault) =>
        fault is IOException or UnauthorizedAccessException
        || (fault is ArgumentOutOfRangeException && fault.TargetSite?.DeclaringType == typeof(RandomAccess));

    // Two paths lead to one folder if the draft shows in both.
    private static bool IsInput(string? input, string target, string draft) =>
        input is not (null or "-")
        && File.Exists(Beside(Resolved(input), draft))
        && Path.GetFileName(Resolved(input)).Equals(Path.GetFileName(target), StringComparison.OrdinalIgnoreCase);

    /// <summary>A run that was killed could not remove its own.</summary>
    private static void RemoveAbandonedDrafts(string target, string own)
    {
        var pattern = DraftPrefix(target) + new string('?', Guid.Empty.ToString("N").Length) + DraftSuffix;
        EnumerationOptions hiddenToo = new() { AttributesToSkip = FileAttributes.ReparsePoint };
        var drafts = Directory.GetFiles(Path.GetDirectoryName(target) ?? ".", pattern, hiddenToo);
        foreach (var draft in drafts.Except([own]))
        {
            try
            {
                File.OpenHandle(draft, FileMode.Open, FileAccess.Write, FileShare.None, FileOptions.DeleteOnClose)
                    .Dispose();
            }
            catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
            {
                // It is still being written, or is another user's.
            }
        }
    }

    private static string DraftPrefix(string target) =>
        $".{string.Concat(Path.GetFileName(target).Where(char.IsLetterOrDigit).Take(LongestNameInDraft))}.draft-";

    private static string Beside(string file, string name) => Path.Combine(Path.GetDirectoryName(file) ?? "", name);

    private static string Resolved(string path) =>
        new FileInfo(path) is { LinkTarget: not null } link
            ? link.ResolveLinkTarget(returnFinalTarget: true)?.FullName ?? path
            : Path.GetFullPath(path);
}
