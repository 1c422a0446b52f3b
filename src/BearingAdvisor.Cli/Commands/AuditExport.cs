using System.CommandLine;
using System.Text;
using BearingAdvisor.Answers;
using BearingAdvisor.Auditing;
using BearingAdvisor.Cases;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Cli.Commands;

internal static class AuditExport
{
    public static Command Define(Terminal terminal)
    {
        Option<string> output = new("--out")
        {
            Description = "The file to write, with the exact bytes that the hashes cover",
            HelpName = "file",
        };
        Command command = new("export", "Print or save the whole log as JSON Lines") { output };
        command.SetAction(parsed =>
        {
            using var advisor = terminal.OpenAdvisor(parsed);
            if (parsed.GetValue(output) is { } path)
            {
                Save(advisor.Audit, path);
                terminal.Page.Text($"Wrote {path}.");
            }
            else if (terminal.IsScreen)
            {
                // Older records hold hidden characters raw. The hashes cover those, so only a screen gets escapes.
                new LogExport(advisor.Audit.Store, line => terminal.Out.WriteLine(HiddenCharacters.Escape(line))).Run();
            }
            else
            {
                advisor.Audit.Export(terminal.Out);
            }
        });
        return command;
    }

    private static void Save(AuditLog log, string path)
    {
        Requirements.Require(
            Path.GetExtension(path).ToLowerInvariant() is not (".db" or ".db-journal"),
            "out",
            $"{Spelling.Quote(path)} is the name of a database. Name a file such as audit.jsonl."
        );
        try
        {
            OutputFile.Save("out", path, log.Store.File.Path, file =>
            {
                using var lines = new StreamWriter(file, new UTF8Encoding(false), leaveOpen: true);
                log.Export(lines);
            });
        }
        catch (StorageException fault)
        {
            // An earlier export may be the last whole copy.
            throw new StorageException(
                $"{fault.Message} Nothing was written to {path}. Without --out, any sound records are printed.",
                fault
            );
        }
    }
}
