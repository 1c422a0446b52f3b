using System.CommandLine;
using System.Runtime.InteropServices;
using System.Text;
using BearingAdvisor.Cases;
using BearingAdvisor.Cli.Output;
using BearingAdvisor.Spreadsheets.PlantLists;
using BearingAdvisor.Web;

namespace BearingAdvisor.Cli.Commands;

/// <summary>Puts every row of a plant list to the advisor, and writes the list again with the results.</summary>
internal sealed class BatchCommand
{
    private const int ProgressBarWidth = 40;

    // The keys that may be given as flags, for the whole list.
    private static readonly string[] CommonStems =
    [
        "required_life",
        "machine",
        "reliability",
        "method",
        "maker",
        "system",
        "in_stock",
        "lubricant",
        "environment",
        "shock",
        "operating_temperature",
        "project",
        "author",
    ];

    private readonly Argument<string?> list = new("list")
    {
        Description =
            "A CSV, XLSX or XLS file with a row for each position. "
            + "The flags of a case fill in what a row leaves empty",
        Arity = ArgumentArity.ZeroOrOne,
    };
    private readonly Option<string> output = new("--out")
    {
        Description = "The CSV or XLSX file to write",
        HelpName = "file",
    };
    private readonly Option<string> route = new("--route")
    {
        Description = "For a list with no loads: write its lubrication route as an HTML page to print",
        HelpName = "file",
    };
    private readonly Option<bool> cures = new("--cures")
    {
        Description = "Work out what would make each failed row pass, which is slow",
    };
    private readonly Option<bool> template = new("--template") { Description = "Write a starter sheet" };
    private readonly Option<bool> unrecorded = new("--no-audit") { Description = "Keep no record of these decisions" };
    private readonly Option<bool> json;
    private readonly SheetFlags sheet;
    private readonly CaseFlags common;
    private readonly Terminal terminal;

    private BatchCommand(Command command, Terminal terminal)
    {
        this.terminal = terminal;
        command.Add(list);
        command.AddFlags(output, route, cures, template, unrecorded);
        json = command.AddJsonFlag();
        sheet = new(command);
        common = new(command, Key.OfCase.Where(key => CommonStems.Contains(key.Stem)));
    }

    public static void Define(Command command, Terminal terminal)
    {
        var batch = new BatchCommand(command, terminal);
        command.SetAction(parsed => parsed.GetValue(batch.template) ? batch.WriteTemplate(parsed) : batch.Run(parsed));
    }

    // Stopping by itself lets the run remove its draft.
    private static PlantSummary Interruptible(Func<CancellationToken, PlantSummary> work)
    {
        using var stop = new CancellationTokenSource();
        void Stop(PosixSignalContext signal)
        {
            signal.Cancel = true;
            stop.Cancel();
        }

        using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Stop);
        using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Stop);
        using var hangUp = PosixSignalRegistration.Create(PosixSignal.SIGHUP, Stop);
        return work(stop.Token);
    }

    private int Run(ParseResult parsed)
    {
        var from = parsed.GetValue(list)
            ?? throw new CaseException(
                "list",
                "it is missing. Name a CSV or XLSX file, or get a starter sheet with --template."
            );
        var to = parsed.GetValue(output)
            ?? throw new CaseException("out", "it is missing. Name the file to write, such as --out results.xlsx.");
        var workbook = OutputFile.IsWorkbook(to);
        using var content = CaseFile.Open("list", from, terminal, "CSV or XLSX");
        var positions = new PlantList(content, sheet.Read(parsed), CaseBinder.Bind(common.Entries(parsed)))
        {
            FindsCures = parsed.GetValue(cures),
        };
        var routePath = RoutePath(parsed, positions);
        using var advisor = terminal.OpenAdvisor(parsed, records: !parsed.GetValue(unrecorded));

        void Progress(int done) => ShowProgress(done, positions.Count);
        PlantSummary WriteResults(CancellationToken cancel) =>
            OutputFile.Write("out", to, from, stream => positions.Run(advisor, stream, workbook, Progress, cancel));

        var summary = Interruptible(WriteResults);
        if (routePath is not null)
        {
            var html = Encoding.UTF8.GetBytes(Report.OfRoute(Path.GetFileName(from), summary));
            OutputFile.Save("route", routePath, from, stream => stream.Write(html));
        }

        terminal.Print(parsed.GetValue(json), summary, page => PlantView.Write(page, summary, to));
        return ExitCode.Of(summary.Counts.Keys.All(verdict => verdict is "pass" or "marginal" or RowOutcome.Planned));
    }

    private string? RoutePath(ParseResult parsed, PlantList positions)
    {
        if (parsed.GetValue(route) is not { } path)
        {
            return null;
        }

        Requirements.Require(
            path.EndsWith(".html", StringComparison.OrdinalIgnoreCase),
            "route",
            $"{Spelling.Quote(path)} does not end in .html. Name an HTML file; a browser prints it."
        );
        Requirements.Require(
            !positions.GivesLoads,
            "route",
            "it is made for a list with no loads, and this list has them. Remove it; the results hold each interval."
        );
        return path;
    }

    private int WriteTemplate(ParseResult parsed)
    {
        var path = parsed.GetValue(output) ?? parsed.GetValue(list) ?? "positions.xlsx";
        var workbook = OutputFile.IsWorkbook(path);
        OutputFile.RequireNew(path);
        OutputFile.Save("out", path, input: null, stream => PlantList.WriteTemplate(stream, workbook));
        terminal.Page.Text($"Wrote {path}. Fill it in, then run: batch {path} --out results.xlsx");
        return ExitCode.Success;
    }

    private void ShowProgress(int done, int count)
    {
        if (terminal.ShowsProgress)
        {
            var bar = new string('#', ProgressBarWidth * done / count).PadRight(ProgressBarWidth);
            var ending = done == count ? "\n" : "";
            terminal.Error.Write($"\r[{bar}] {done} of {count}{ending}");
        }
    }
}
