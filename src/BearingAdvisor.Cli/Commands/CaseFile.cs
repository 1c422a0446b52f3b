using System.Text;
using BearingAdvisor.Input;

namespace BearingAdvisor.Cli.Commands;

/// <summary>Only the command line opens files; to the library a file's name is never more than text.</summary>
internal static class CaseFile
{
    public static bool IsOne(string argument) =>
        argument == "-" || Path.GetExtension(argument).ToLowerInvariant() is ".yaml" or ".yml" or ".json" || File.Exists(argument);

    /// <summary>A duty cycle that the case names is looked for beside the case.</summary>
    public static BearingCase Read(string path, Terminal terminal) => CaseBinder.Bind(CaseText.Parse(ReadText("case", path, terminal)).Select(entry =>
        entry.Key.Equals("duty", StringComparison.OrdinalIgnoreCase) && entry.Value is string cycle ? ReadCycle(Path.Combine(Path.GetDirectoryName(path) ?? "", cycle), terminal) : entry));

    public static Entry ReadCycle(string path, Terminal terminal) => CycleTable.Parse(ReadText("duty", path, terminal));

    private static string ReadText(string field, string path, Terminal terminal)
    {
        try
        {
            using var reader = new StreamReader(path == "-" ? terminal.In : File.OpenRead(path), new UTF8Encoding(false, throwOnInvalidBytes: true));

            // One character past the limit is enough to refuse a file of any size.
            var buffer = new char[CaseText.MostCharacters + 1];
            return new string(buffer, 0, reader.ReadBlock(buffer));
        }
        catch (DecoderFallbackException)
        {
            throw new CaseException(field, $"{Spelling.Quote(path)} is not UTF-8 or UTF-16 text. Save it as UTF-8.");
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new CaseException(field, $"{Spelling.Quote(path)} cannot be opened. Give the path of a {(field == "duty" ? "CSV" : "YAML or JSON")} file, or - for standard input.");
        }
    }
}
