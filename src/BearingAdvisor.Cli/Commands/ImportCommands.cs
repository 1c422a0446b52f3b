using System.CommandLine;
using BearingAdvisor.Cli.Output;
using BearingAdvisor.Spreadsheets.Imports;

namespace BearingAdvisor.Cli.Commands;

/// <summary>The user's own part of the catalogue.</summary>
internal static class ImportCommands
{
    public static List<Command> All(Terminal terminal) =>
        [Import(terminal), List(terminal), Export(terminal), Remove(terminal)];

    private static Command List(Terminal terminal)
    {
        Command command = new("imports", "List what you have imported");
        return command.Printing(terminal, (advisor, _) => advisor.Imports.List(), PlantView.WriteImports);
    }

    private static Command Import(Terminal terminal)
    {
        Argument<string> file = new("file") { Description = "A CSV, XLSX or XLS file" };
        Option<string> name = new("--name")
        {
            Description = "What to call the import; else the file's name",
            HelpName = "name",
        };
        var kinds = string.Join(", ", ImportKind.All.Select(one => one.Name));
        Option<string> kind = new("--kind")
        {
            Description = $"What it holds, if its header does not show ({kinds})",
            HelpName = "kind",
        };
        Option<string> maker = new("--maker") { Description = "For rows that name none", HelpName = "name" };
        Option<bool> dryRun = new("--dry-run") { Description = "Check it, and change nothing" };
        Option<bool> replace = new("--replace") { Description = "Put it in the place of the import of the same name" };
        Option<bool> skip = new("--skip-unknown")
        {
            Description = "In a stock list, pass over bearings that the catalogue lacks",
        };
        Command command = new("import", "Add your own bearings, liners, greases or steels, or a stock list")
        {
            file,
            name,
            kind,
            maker,
            dryRun,
            replace,
            skip,
        };
        var sheet = new SheetFlags(command);
        return command.Printing(
            terminal,
            (advisor, parsed) =>
            {
                using var content = CaseFile.Open("import", parsed.GetRequiredValue(file), terminal, "CSV or XLSX");
                var request = new ImportRequest(
                    parsed.GetRequiredValue(file),
                    parsed.GetValue(name),
                    parsed.GetValue(kind),
                    parsed.GetValue(maker),
                    parsed.GetValue(dryRun),
                    parsed.GetValue(replace),
                    parsed.GetValue(skip)
                );
                return new Importer(advisor.Catalog, advisor.Imports).Run(content, request, sheet.Read(parsed));
            },
            PlantView.Write
        );
    }

    private static Command Export(Terminal terminal)
    {
        Argument<string> name = new("name");
        Option<string> output = new("--out")
        {
            Description = "The CSV or XLSX file to write",
            HelpName = "file",
            Required = true,
        };
        Command command = new("export", "Write an import out, as a table that can be imported again") { name, output };
        return command.Printing(
            terminal,
            (advisor, parsed) =>
            {
                var import = Importer.Find(advisor.Imports, parsed.GetRequiredValue(name));
                var path = parsed.GetRequiredValue(output);
                void WriteTo(Stream file) =>
                    Importer.Export(advisor.Imports, import, file, OutputFile.IsWorkbook(path));

                OutputFile.RequireNew(path);
                OutputFile.Save("out", path, input: null, WriteTo);
                return import;
            },
            (page, import) => page.Text($"Wrote {PlantView.Rows(import.Rows)} of {import.Name}.")
        );
    }

    private static Command Remove(Terminal terminal)
    {
        Argument<string> name = new("name");
        return new Command("remove", "Take an import out of the catalogue") { name }.Printing(
            terminal,
            (advisor, parsed) =>
            {
                var import = Importer.Find(advisor.Imports, parsed.GetRequiredValue(name));
                advisor.Imports.Remove(import);
                return import;
            },
            (page, import) => page.Text($"Removed {import.Name}. Past decisions keep the figures that they used.")
        );
    }
}
