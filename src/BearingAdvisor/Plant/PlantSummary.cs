using BearingAdvisor.Sheets;

namespace BearingAdvisor.Plant;

internal sealed record WorstPosition(int Row, string? Tag, string Verdict, string? Subject, string? Why)
{
    internal string Place => $"Row {Row}{(string.IsNullOrEmpty(Tag) ? "" : $" ({Tag[..Math.Min(Tag.Length, 60)]})")}";
}

/// <param name="Counts">By verdict, and "error".</param>
/// <param name="Cover">A short list of products that would serve every position of the plan.</param>
internal sealed record PlantSummary(
    int Rows, Dictionary<string, int> Counts, List<ColumnRead> Columns, List<string> OtherSheets, List<WorstPosition> Worst, List<WorstPosition> Errors, List<PlannedProduct> Lubrication, List<CoveringProduct> Cover)
{
    private static readonly string[] Order = ["pass", "marginal", "incomplete", "fail", "error"];

    internal string Tally => $"{Rows} {(Rows == 1 ? "row" : "rows")}: {string.Join(", ", Order.Where(Counts.ContainsKey).Select(verdict => $"{Counts[verdict]} {verdict}"))}";

    internal string CoverInWords => Cover.Count >= Lubrication.Count ? "No shorter list of products was found to serve them all."
        : $"{Cover.Count} would serve them all: {string.Join(", ", Cover.Select(one => $"{one.Product} ({one.Positions})"))}. Before changing over, name the product in each row and run the list again.";
}
