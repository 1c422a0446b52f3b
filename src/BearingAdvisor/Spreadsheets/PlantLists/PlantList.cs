using BearingAdvisor.Cases;
using BearingAdvisor.Inference;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Spreadsheets.Tables;
using BearingAdvisor.Storage.Audit;

namespace BearingAdvisor.Spreadsheets.PlantLists;

/// <summary>A list of positions that has been read, and can be put to the advisor.</summary>
internal sealed class PlantList
{
    // Rows to a transaction: enough to make the wait for the disk negligible, and few enough to keep little in memory.
    private const int Chunk = 200;

    // Rows that waited for the disk reach the old generation, which left alone grows to six times what is alive.
    private const int RowsBetweenCollections = 12 * Chunk;

    private const Consultations OfRows = Consultations.Advise | Consultations.Check | Consultations.Plain;

    public static readonly List<Column> Columns = Column.Of(
        Key.OfCase.Where(key => key.About is { } about && (about.For & OfRows) != 0)
    );

    private readonly Table table;
    private readonly List<string> otherSheets;

    public PlantList(Stream content, SheetOptions options, BearingCase common)
    {
        var (grid, others) = Table.Load("list", content, Columns, options);
        table = new("list", ListLayout.WithoutResults(grid), Columns, options);
        otherSheets = others;
        Common = common;
        ListLayout.RequireDuty(table, common);
        GivesLoads = ListLayout.GivesLoads(table, common);
    }

    public int Count => table.Rows.Count;

    public bool IsWorkbook => table.Dialect is null;

    /// <summary>A list without loads gets a lubrication route, and no verdict on life.</summary>
    public bool GivesLoads { get; }

    public bool FindsCures { get; init; }

    private BearingCase Common { get; }

    public static void WriteTemplate(Stream output, bool workbook) => StarterSheet.Write(output, workbook);

    /// <summary>
    /// Every decision is in the audit log before its id is written. The next rows are decided while the last are
    /// being stored.
    /// </summary>
    /// <param name="progress">Told how many rows are done.</param>
    public PlantSummary Run(
        Advisor advisor,
        Stream output,
        bool workbook,
        Action<int> progress,
        CancellationToken cancel
    )
    {
        ListLayout.RequireBearingsRead(table, advisor.Known.Catalog);
        using var sheet = new ResultSheet(output, workbook, table);
        sheet.Start();
        var tally = new PlantTally(advisor.Known.Rules.House);
        void Keep(Row[] rows, Decided[] decided)
        {
            advisor.Commit([.. decided.Select(one => one.Draft).OfType<Draft>()]);
            foreach (var (row, decision) in rows.Zip(decided))
            {
                sheet.Add(row, decision.Outcome);
                tally.Add(decision.Outcome, decision.Use, decision.Parts ?? [], decision.Stop);
            }

            progress(tally.Rows);
            if (tally.Rows % RowsBetweenCollections == 0)
            {
                GC.Collect();
            }
        }

        var keeping = Task.CompletedTask;
        try
        {
            foreach (var rows in table.Rows.Chunk(Chunk))
            {
                var decided = OnAllCores
                    .Map(rows, row => cancel.IsCancellationRequested ? null : Decide(advisor, row))
                    .OfType<Decided>()
                    .ToArray();
                cancel.ThrowIfCancellationRequested();
                keeping.GetAwaiter().GetResult();
                keeping = Task.Run(() => Keep(rows, decided), CancellationToken.None);
            }
        }
        finally
        {
            keeping.GetAwaiter().GetResult();
        }

        var summary = tally.Summary(table, otherSheets);
        sheet.Finish(tally.Plan, tally.Parts, summary.Route);
        return summary;
    }

    private Decided Decide(Advisor advisor, Row row)
    {
        try
        {
            var position = Position.Consult(new(advisor.Known), FindsCures, table, row, Common, GivesLoads);
            var (answer, draft) = advisor.Prepare(position.Answer);
            var outcome = RowOutcome.Of(row.Number, position with { Answer = answer }, advisor.Known.Rules.House);
            var holds = answer.Verdict is Verdict.Pass or Verdict.Marginal;
            return new(outcome, LubricationPlan.UseOf(answer), draft)
            {
                Parts = holds ? answer.Results.Parts : null,
                Stop = GivesLoads ? null : RouteStop.Of(outcome, answer),
            };
        }
        catch (Exception fault) when (fault is not (Storage.StorageException or OutOfMemoryException))
        {
            var tag = table.HeadingOf("tag") is { } heading ? row.Text(heading.Index) : null;
            var outcome = RowOutcome.Refused(row.Number, tag, Explain(fault));
            return new(outcome, Use: null, Draft: null) { Stop = GivesLoads ? null : RouteStop.Unread(outcome) };
        }
    }

    private static string Explain(Exception fault) =>
        fault is CaseException
            ? fault.Message
            : $"internal fault ({fault.GetType().Name}: {fault.Message}). Please report it with this row.";

    private sealed record Decided(RowOutcome Outcome, LubricantUse? Use, Draft? Draft)
    {
        public IReadOnlyList<Part>? Parts { get; init; }

        public RouteStop? Stop { get; init; }
    }
}
