using BearingAdvisor.Cases;
using BearingAdvisor.Spreadsheets.Tables;

namespace BearingAdvisor.Spreadsheets.PlantLists;

/// <summary>A plant list's output: each row as given with its outcome, the lubrication plan and the parts.</summary>
internal sealed class ResultSheet(Stream output, bool workbook, Table input) : IDisposable
{
    // A spreadsheet keeps no more digits of a number.
    private const int LongestNumber = 15;

    private readonly ISheetWriter sheet = workbook ? new WorkbookWriter(output) : CsvLike(input, output);

    public void Start() =>
        sheet.Start("Positions", [.. input.Headings.Select(heading => heading.Text), .. RowOutcome.Headers]);

    public void Add(Row row, RowOutcome outcome) =>
        sheet.Add([.. input.Headings.Select(heading => Echo(row, heading)), .. outcome.Cells]);

    public void Finish(LubricationPlan plan, List<Part> parts, IReadOnlyList<RouteRound>? route)
    {
        sheet.Start("Lubrication plan", ["product", "kind", "positions", "grams_a_year", "shortest_interval_h"]);
        foreach (var product in plan.Products)
        {
            double? grams = product.GramsAYear is null ? null : Math.Round(product.GramsAYear.Value, 1);
            double? hours = product.ShortestIntervalH is null ? null : Math.Round(product.ShortestIntervalH.Value);
            sheet.Add([product.Product, product.Kind, (double)product.Positions, grams, hours]);
        }

        if (route is null)
        {
            WriteParts(parts);
        }
        else
        {
            WriteRoute(route);
        }

        sheet.Finish();
    }

    public void Dispose() => sheet.Dispose();

    private static CsvSheetWriter CsvLike(Table input, Stream output) =>
        input.Dialect is null
            ? new(output, CsvDialect.Usual, DecimalSign.Point)
            : new(output, input.Dialect, input.Sign);

    private void WriteParts(List<Part> parts)
    {
        sheet.Start("Parts", ["kind", "maker", "designation", "count", "remark"]);
        foreach (var part in parts)
        {
            sheet.Add([part.Kind, part.Maker, part.Designation, (double)part.Count, part.Remark]);
        }
    }

    private void WriteRoute(IReadOnlyList<RouteRound> route)
    {
        sheet.Start("Lubrication route", ["round", .. RouteStop.Headers]);
        foreach (var round in route)
        {
            foreach (var stop in round.Stops)
            {
                sheet.Add([round.Name, .. stop.Cells]);
            }
        }
    }

    // From CSV to a workbook a number becomes a number, but 007 and a bearing's 6208 stay text.
    private object? Echo(Row row, Heading heading)
    {
        var cell = row.Cell(heading.Index);
        var isCsvToWorkbook = workbook && input.Dialect is not null;
        var holdsText = heading.Column is { Dimension: null };
        if (!isCsvToWorkbook || holdsText || cell is not string { Length: <= LongestNumber } text)
        {
            return cell;
        }

        var numeral = Numeral.Read(text, input.Sign, heading.Unit?.Factor is 1);
        var isCode = text.Trim() is ['0', >= '0' and <= '9', ..] or ['+', ..];
        if (isCode || numeral is not { Rest: "", Other: null, IsFraction: false })
        {
            return cell;
        }

        var losesNothing = text.All(char.IsAsciiDigit) || (numeral.Shows == input.Sign && text[^1] != '0');
        return heading.Column is not null || losesNothing ? numeral.Value : cell;
    }
}
