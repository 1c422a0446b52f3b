using BearingAdvisor.Input;

namespace BearingAdvisor.Cli.Commands;

/// <summary>Only the command line opens a file that a case names; to the library its name is never more than text.</summary>
internal static class CaseFile
{
    public static bool IsOne(string argument, bool anyFile) =>
        argument == "-" || Path.GetExtension(argument).ToLowerInvariant() is ".yaml" or ".yml" or ".json" || (anyFile && File.Exists(argument));

    /// <summary>A duty cycle or recording that the case names is looked for beside the case.</summary>
    public static BearingCase Read(string path, Terminal terminal)
    {
        string Beside(string name) => Path.Combine(Path.GetDirectoryName(path) ?? "", name);
        return CaseBinder.Bind(CaseText.Parse(ReadText("case", path, terminal)).Select(entry => (entry.Key.ToLowerInvariant(), entry.Value) switch
        {
            ("duty", string cycle) => ReadCycle(Beside(cycle), terminal),
            ("recording", string recording) => entry with { Value = Beside(recording) },
            _ => entry,
        }));
    }

    public static Stream OpenRecording(string path) => Guarded("recording", path, "opened. Give the path of a WAV or CSV file", () => File.OpenRead(path));

    public static void Save(string field, string path, string text) => Guarded(field, path, "written. Give a path in a folder that exists and is writable", () =>
    {
        File.WriteAllText(path, text);
        return path;
    });

    public static Entry ReadCycle(string path, Terminal terminal) => CycleTable.Parse(ReadText("duty", path, terminal));

    private static string ReadText(string field, string path, Terminal terminal) => TextFile.Read(
        field, path, () => path == "-" ? terminal.In : File.OpenRead(path), CaseText.MostCharacters, $"a {(field == "duty" ? "CSV" : "YAML or JSON")} file, or - for standard input");

    private static T Guarded<T>(string field, string path, string cure, Func<T> work)
    {
        try
        {
            return work();
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new CaseException(field, $"{Spelling.Quote(path)} cannot be {cure}.");
        }
    }
}
