using System.CommandLine;
using System.Runtime.InteropServices;
using BearingAdvisor.Cases;
using BearingAdvisor.Cli.Output;
using BearingAdvisor.Spreadsheets.PlantLists;

namespace BearingAdvisor.Cli.Commands;

internal static class BatchCommand
{
    public static void Define(Command command, Terminal terminal)
    {
        Argument<string?> list = new("list")
        {
            Description =
                "A CSV, XLSX or XLS file with a row for each position. "
                + "The flags of a case fill in what a row leaves empty",
            Arity = ArgumentArity.ZeroOrOne,
        };
        Option<string> output = new("--out") { Description = "The CSV or XLSX file to write", HelpName = "file" };
        Option<bool> cures = new("--cures")
        {
            Description = "Work out what would make each failed row pass, which is slow",
        };
        Option<bool> template = new("--template") { Description = "Write a starter sheet" };
        Option<bool> unrecorded = new("--no-audit") { Description = "Keep no record of these decisions" };
        command.Add(list);
        Array.ForEach<Option>([output, cures, template, unrecorded], command.Add);
        var (json, sheet) = (command.AddJsonFlag(), new SheetFlags(command));
        var common = new CaseFlags(
            command,
            Key.OfCase.Where(key =>
                key.Stem
                    is "required_life"
                        or "machine"
                        or "reliability"
                        or "method"
                        or "maker"
                        or "system"
                        or "in_stock"
                        or "lubricant"
                        or "environment"
                        or "shock"
                        or "operating_temperature"
                        or "project"
                        or "author"
            )
        );
        command.SetAction(parsed =>
        {
            var (from, to) = (parsed.GetValue(list), parsed.GetValue(output));
            if (parsed.GetValue(template))
            {
                return WriteTemplate(terminal, to ?? from ?? "positions.xlsx");
            }

            Requirements.Require(
                from is not null,
                "list",
                "it is missing. Name a CSV or XLSX file, or get a starter sheet with --template."
            );
            var workbook = OutputFile.IsWorkbook(
                to
                    ?? throw new CaseException(
                        "out",
                        "it is missing. Name the file to write, such as --out results.xlsx."
                    )
            );
            using var content = CaseFile.Open("list", from ?? "", terminal, "CSV or XLSX");
            var positions = new PlantList(content, sheet.Read(parsed), CaseBinder.Bind(common.Entries(parsed)))
            {
                FindsCures = parsed.GetValue(cures),
            };
            using var advisor = terminal.OpenAdvisor(parsed, records: !parsed.GetValue(unrecorded));
            var summary = Interruptible(cancel =>
                OutputFile.Write("out", to, from, stream =>
                    positions.Run(
                        advisor,
                        stream,
                        workbook,
                        done => ShowProgress(terminal, done, positions.Count),
                        cancel
                    )
                )
            );
            terminal.Print(parsed.GetValue(json), summary, page => PlantView.Write(page, summary, to));
            return summary.Counts.Keys.All(verdict => verdict is "pass" or "marginal") ? 0 : 1;
        });
    }

    private static int WriteTemplate(Terminal terminal, string path)
    {
        var workbook = OutputFile.IsWorkbook(path);
        OutputFile.RequireNew(path);
        OutputFile.Write("out", path, null, stream =>
        {
            PlantList.WriteTemplate(stream, workbook);
            return true;
        });
        terminal.Page.Text($"Wrote {path}. Fill it in, then run: batch {path} --out results.xlsx");
        return 0;
    }

    // Stopping by itself lets the run remove its draft.
    private static T Interruptible<T>(Func<CancellationToken, T> work)
    {
        using var stop = new CancellationTokenSource();
        void Stop(PosixSignalContext signal)
        {
            signal.Cancel = true;
            stop.Cancel();
        }

        using PosixSignalRegistration interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Stop),
            terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Stop),
            hangUp = PosixSignalRegistration.Create(PosixSignal.SIGHUP, Stop);
        return work(stop.Token);
    }

    private static void ShowProgress(Terminal terminal, int done, int count)
    {
        const int Width = 40;
        if (terminal.ShowsProgress)
        {
            terminal.Error.Write(
                $"\r[{new string('#', Width * done / count), -Width}] {done} of {count}{(done == count ? "\n" : "")}"
            );
        }
    }
}
