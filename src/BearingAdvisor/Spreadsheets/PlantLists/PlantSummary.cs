using BearingAdvisor.Auditing;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Spreadsheets.Tables;

namespace BearingAdvisor.Spreadsheets.PlantLists;

internal sealed record WorstPosition(int Row, string? Tag, string Verdict, string? Subject, string? Why, string? Id)
{
    private const int LongestTag = 60;

    internal string Place =>
        string.IsNullOrEmpty(Tag) ? $"Row {Row}" : $"Row {Row} ({Tag[..Math.Min(Tag.Length, LongestTag)]})";
}

/// <param name="Counts">By verdict, and "error".</param>
/// <param name="Cover">A short list of products that would serve every position of the plan.</param>
/// <param name="Advised">How many rows named no bearing, and had one chosen.</param>
internal sealed record PlantSummary(
    int Rows,
    Dictionary<string, int> Counts,
    List<ColumnRead> Columns,
    List<string> OtherSheets,
    List<WorstPosition> Worst,
    List<WorstPosition> Errors,
    List<PlannedProduct> Lubrication,
    List<CoveringProduct> Cover,
    int Advised
)
{
    /// <summary>How many rows were checked on a catalogue bearing that is not evidently the one named.</summary>
    public int TakenFor { get; init; }

    /// <summary>What the positions that hold need, summed.</summary>
    public IReadOnlyList<Part> Parts { get; init; } = [];

    /// <summary>Of a list with no loads.</summary>
    public IReadOnlyList<RouteRound>? Route { get; init; }

    public IReadOnlyList<string> Notes { get; init; } = [];

    internal string PlanHeading =>
        Route is null
            ? "Lubrication plan, for the positions that hold"
            : "Lubrication plan, for the positions on the route";

    internal string Tally => $"{Rows} {(Rows == 1 ? "row" : "rows")}: {string.Join(", ", CountsInWords)}";

    private IEnumerable<string> CountsInWords =>
        AuditFilter
            .Verdicts.Prepend(RowOutcome.Planned)
            .Append(RowOutcome.Error)
            .Where(Counts.ContainsKey)
            .Select(verdict => $"{Counts[verdict]} {verdict}");

    internal List<string[]> PlanRows =>
        [
            ["product", "kind", "positions", "g a year", "shortest interval"],
            .. Lubrication.Select(PlanRow),
        ];

    internal string CoverInWords
    {
        get
        {
            if (Cover.Count >= Lubrication.Count)
            {
                return "No shorter list of products was found to serve them all.";
            }

            var products = string.Join(", ", Cover.Select(one => $"{one.Product} ({one.Positions})"));
            return $"{Cover.Count} of the catalogue's products would serve them all: {products}. "
                + "Before changing over, name the product in each row and run the list again.";
        }
    }

    private static string[] PlanRow(PlannedProduct planned) =>
        [
            planned.Product,
            planned.Kind,
            Wording.Of(planned.Positions),
            planned.GramsAYear is { } grams ? Wording.Number(grams) : "",
            planned.ShortestIntervalH is { } hours ? $"{Wording.Number(hours)} h" : "",
        ];
}
