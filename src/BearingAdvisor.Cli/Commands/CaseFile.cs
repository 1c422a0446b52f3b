using BearingAdvisor.Input;

namespace BearingAdvisor.Cli.Commands;

/// <summary>Only the command line opens a file that a case names; to the library its name is never more than text.</summary>
internal static class CaseFile
{
    public static bool IsOne(string argument) =>
        argument == "-" || Path.GetExtension(argument).ToLowerInvariant() is ".yaml" or ".yml" or ".json" || File.Exists(argument);

    /// <summary>A duty cycle that the case names is looked for beside the case.</summary>
    public static BearingCase Read(string path, Terminal terminal) => CaseBinder.Bind(CaseText.Parse(ReadText("case", path, terminal)).Select(entry =>
        entry.Key.Equals("duty", StringComparison.OrdinalIgnoreCase) && entry.Value is string cycle ? ReadCycle(Path.Combine(Path.GetDirectoryName(path) ?? "", cycle), terminal) : entry));

    public static Entry ReadCycle(string path, Terminal terminal) => CycleTable.Parse(ReadText("duty", path, terminal));

    private static string ReadText(string field, string path, Terminal terminal) => TextFile.Read(
        field, path, () => path == "-" ? terminal.In : File.OpenRead(path), CaseText.MostCharacters, $"a {(field == "duty" ? "CSV" : "YAML or JSON")} file, or - for standard input");
}
