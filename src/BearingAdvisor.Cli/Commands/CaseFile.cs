using BearingAdvisor.Cases;
using BearingAdvisor.Spreadsheets.Tables;

namespace BearingAdvisor.Cli.Commands;

/// <summary>Only the command line opens a file that a case names; to the library its name is mere text.</summary>
internal static class CaseFile
{
    public static bool IsOne(string argument, bool anyFile) =>
        argument == "-"
        || Path.GetExtension(argument).ToLowerInvariant() is ".yaml" or ".yml" or ".json"
        || (anyFile && File.Exists(argument));

    /// <summary>A table or recording that the case names is looked for beside the case.</summary>
    public static BearingCase Read(string path, Terminal terminal, SheetOptions options)
    {
        string Beside(string name) => Path.Combine(Path.GetDirectoryName(path) ?? "", name);
        var text = TextFile.Read(
            "case",
            path,
            () => path == "-" ? terminal.In : File.OpenRead(path),
            CaseText.MostCharacters,
            "a YAML or JSON file, or - for standard input",
            options.Encoding
        );
        Entry WithFileFound(Entry entry) =>
            (entry.Key.ToLowerInvariant(), entry.Value) switch
            {
                ("duty", string cycle) => ReadCycle(Beside(cycle), terminal, options),
                ("recording" or "readings", string file) => entry with { Value = Beside(file) },
                _ => entry,
            };

        return CaseBinder.Bind(CaseText.Parse(text, options.Decimal).Select(WithFileFound));
    }

    public static Entry ReadCycle(string path, Terminal terminal, SheetOptions options)
    {
        using var content = Open("duty", path, terminal, "CSV or XLSX");
        return CycleTable.Read(content, options);
    }

    public static Stream Open(string field, string path, Terminal terminal, string kinds)
    {
        try
        {
            return path == "-" ? terminal.In : File.OpenRead(path);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new CaseException(
                field,
                $"{Spelling.Quote(path)} cannot be opened. Give the path of a {kinds} file."
            );
        }
    }
}
