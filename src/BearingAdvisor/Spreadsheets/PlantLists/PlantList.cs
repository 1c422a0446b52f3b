using BearingAdvisor.Cases;
using BearingAdvisor.Inference;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Spreadsheets.Tables;
using BearingAdvisor.Storage.Audit;

namespace BearingAdvisor.Spreadsheets.PlantLists;

/// <summary>A list of positions that has been read, and can be put to the advisor.</summary>
internal sealed class PlantList
{
    private const int MostShown = 10;

    // Rows to a transaction: enough to make the wait for the disk negligible, and few enough to keep little in memory.
    private const int Chunk = 200;

    public static readonly List<Column> Columns = Column.Of(
        Key.OfCase.Where(key =>
            key.About is { } about
            && (about.For & (Consultations.Advise | Consultations.Check | Consultations.Plain)) != 0
        )
    );

    private readonly Table table;
    private readonly List<string> otherSheets;

    public PlantList(Stream content, SheetOptions options, BearingCase common)
    {
        (var grid, otherSheets) = Table.Load("list", content, Columns, options);
        (table, Common) = (new("list", ListLayout.WithoutResults(grid), Columns, options), common);
        ListLayout.RequireDuty(table, common);
    }

    public int Count => table.Rows.Count;

    public bool IsWorkbook => table.Dialect is null;

    public bool FindsCures { get; init; }

    private BearingCase Common { get; }

    public static void WriteTemplate(Stream output, bool workbook)
    {
        using var sheet = Writer(output, workbook, null);
        sheet.Start(
            "Positions",
            [
                "tag",
                "bearing",
                "bore_mm",
                "radial_load_kN",
                "axial_load_kN",
                "speed_rpm",
                "required_life_h",
                "operating_temperature_C",
                "environment",
                "lubricant",
                "remark",
            ]
        );
        sheet.Add([
            "F-101",
            "6308",
            null,
            2.5,
            0.4,
            1450.0,
            20_000.0,
            60.0,
            "dust",
            "LGMT 2",
            "A row with a bearing is checked.",
        ]);
        sheet.Add([
            "C-204",
            null,
            60.0,
            18.0,
            null,
            90.0,
            30_000.0,
            null,
            null,
            null,
            "A row without one is advised. Columns of your own, like this, are kept.",
        ]);
        sheet.Finish();
    }

    /// <summary>Every decision is in the audit log before its id is written. The next rows are decided while the last are stored.</summary>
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
        using var sheet = Writer(output, workbook, table);
        sheet.Start("Positions", [.. table.Headings.Select(heading => heading.Text), .. RowOutcome.Headers]);
        var (plan, counts, worst, errors) = (
            new LubricationPlan(),
            new Dictionary<string, int>(),
            new List<RowOutcome>(),
            new List<RowOutcome>()
        );
        var caveats = new Caveats(advisor.Known.Rules.House);
        void Keep(Row[] rows, Decided[] decided)
        {
            advisor.Commit([.. decided.Select(one => one.Draft).OfType<Draft>()]);
            foreach (var (row, (outcome, use, _)) in rows.Zip(decided))
            {
                sheet.Add([.. table.Headings.Select(heading => Echo(row, heading, workbook)), .. outcome.Cells]);
                caveats.Add(outcome);
                counts[Name(outcome)] = counts.GetValueOrDefault(Name(outcome)) + 1;
                (outcome.Verdict is null ? errors : worst).AddRange(outcome.Verdict == Verdict.Pass ? [] : [outcome]);
                if (use is not null)
                {
                    plan.Add(use);
                }
            }

            (worst, errors) = (
                [.. worst.OrderByDescending(one => one.Verdict).ThenBy(one => one.Margin).Take(MostShown)],
                [.. errors.Take(MostShown)]
            );
            progress(counts.Values.Sum());

            // Rows that waited for the disk have reached the old generation, which left alone grows to six times what is alive.
            if (counts.Values.Sum() % (12 * Chunk) == 0)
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

        WritePlan(sheet, plan);
        sheet.Finish();
        return new(
            Count,
            counts,
            table.Headings.ConvertAll(ColumnRead.Of),
            otherSheets,
            worst.ConvertAll(Listed),
            errors.ConvertAll(Listed),
            plan.Products,
            plan.Cover(),
            caveats.Advised
        )
        {
            TakenFor = caveats.TakenFor,
            Notes = [.. caveats.InWords(), .. table.Remarks(otherSheets)],
        };
    }

    private static void WritePlan(ISheetWriter sheet, LubricationPlan plan)
    {
        sheet.Start("Lubrication plan", ["product", "kind", "positions", "grams_a_year", "shortest_interval_h"]);
        foreach (var product in plan.Products)
        {
            double? grams = product.GramsAYear is null ? null : Math.Round(product.GramsAYear.Value, 1);
            double? hours = product.ShortestIntervalH is null ? null : Math.Round(product.ShortestIntervalH.Value);
            sheet.Add([product.Product, product.Kind, (double)product.Positions, grams, hours]);
        }
    }

    private static ISheetWriter Writer(Stream output, bool workbook, Table? input) =>
        workbook
            ? new WorkbookWriter(output)
            : new CsvSheetWriter(
                output,
                input?.Dialect ?? CsvDialect.Usual,
                input?.Dialect is null ? DecimalSign.Point : input.Sign
            );

    private static string Name(RowOutcome outcome) => Wording.Of(outcome.Cells[0]);

    private static WorstPosition Listed(RowOutcome outcome) =>
        new(outcome.Row, outcome.Tag, Name(outcome), outcome.Subject, outcome.Why, outcome.Id);

    // In a workbook a number is a number, but 007 and a bearing's 6208 stay text.
    private object? Echo(Row row, Heading heading, bool workbook)
    {
        var cell = row.Cells.ElementAtOrDefault(heading.Index);
        var holdsText = heading.Column is { Dimension: null };
        if (!workbook || IsWorkbook || holdsText || cell is not string { Length: < 16 } text)
        {
            return cell;
        }

        var numeral = Numeral.Read(text, table.Sign, heading.Unit?.Factor is 1);
        var isCode = text.Trim() is ['0', >= '0' and <= '9', ..] or ['+', ..];
        if (isCode || numeral is not { Rest: "", Other: null, IsFraction: false })
        {
            return cell;
        }

        var losesNothing = text.All(char.IsAsciiDigit) || (numeral.Shows == table.Sign && text[^1] != '0');
        return heading.Column is not null || losesNothing ? numeral.Value : cell;
    }

    private Decided Decide(Advisor advisor, Row row)
    {
        try
        {
            var position = Position.Consult(new(advisor.Known), FindsCures, table, row, Common);
            var (answer, draft) = advisor.Prepare(position.Answer);
            var outcome = RowOutcome.Of(row.Number, position with { Answer = answer }, advisor.Known.Rules.House);
            return new(outcome, LubricationPlan.UseOf(answer), draft);
        }
        catch (Exception fault) when (fault is not (Storage.StorageException or OutOfMemoryException))
        {
            var tag = table.HeadingOf("tag") is { } heading ? row.Text(heading.Index) : null;
            return new(
                RowOutcome.Refused(
                    row.Number,
                    tag,
                    fault is CaseException
                        ? fault.Message
                        : $"internal fault ({fault.GetType().Name}: {fault.Message}). Please report it with this row."
                ),
                null,
                null
            );
        }
    }

    private sealed record Decided(RowOutcome Outcome, LubricantUse? Use, Draft? Draft);
}
