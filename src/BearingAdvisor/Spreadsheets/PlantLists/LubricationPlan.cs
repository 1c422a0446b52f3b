using BearingAdvisor.Inference;

namespace BearingAdvisor.Spreadsheets.PlantLists;

/// <param name="GramsAYear">In 8760 h of running.</param>
internal sealed record PlannedProduct(
    string Product,
    string Kind,
    int Positions,
    double? GramsAYear,
    double? ShortestIntervalH
);

/// <param name="Positions">Those that it would take over, beyond the products before it.</param>
internal sealed record CoveringProduct(string Product, int Positions);

/// <param name="Serving">The products that would serve the position, one to a line.</param>
internal sealed record LubricantUse(PlannedProduct Planned, string Serving);

/// <summary>Gathers the lubricants of the positions that hold.</summary>
internal sealed class LubricationPlan
{
    private const double HoursAYear = 8760;

    private readonly Dictionary<string, PlannedProduct> products = [];

    // By the products that would serve a position, how many positions are so.
    private readonly Dictionary<string, int> needs = [];

    public List<PlannedProduct> Products =>
        [
            .. products
                .Values.OrderBy(product => product.Kind, StringComparer.Ordinal)
                .ThenByDescending(product => product.Positions),
        ];

    /// <summary>Null for a position that does not hold, or has no lubricant of its own.</summary>
    public static LubricantUse? UseOf(Answer answer) =>
        CureSearch.Holds(answer) && answer.Results is { Lubrication.Specification: { } lubricant } results
            ? new(
                new(
                    lubricant.Name,
                    lubricant.Kind,
                    1,
                    results.RelubricationG * HoursAYear / results.RelubricationIntervalH,
                    results.RelubricationIntervalH
                ),
                string.Join('\n', answer.Substitutes.Prepend(lubricant.Name).Distinct().Order(StringComparer.Ordinal))
            )
            : null;

    public void Add(LubricantUse use)
    {
        var one = use.Planned;
        products[one.Product] = products.GetValueOrDefault(one.Product) is not { } sum
            ? one
            : sum with
            {
                Positions = sum.Positions + 1,
                GramsAYear = one.GramsAYear + sum.GramsAYear ?? one.GramsAYear ?? sum.GramsAYear,
                ShortestIntervalH = new[] { sum.ShortestIntervalH, one.ShortestIntervalH }.Min(),
            };
        needs[use.Serving] = needs.GetValueOrDefault(use.Serving) + 1;
    }

    /// <summary>Takes the product that serves the most positions still open, until none is. That is short, though not always the shortest.</summary>
    public List<CoveringProduct> Cover()
    {
        var open = needs.Select(need => (Products: need.Key.Split('\n'), Positions: need.Value)).ToList();
        List<CoveringProduct> cover = [];
        while (
            open.SelectMany(need => need.Products.Select(product => (product, need.Positions)))
                .GroupBy(use => use.product, use => use.Positions)
                .Select(uses => new CoveringProduct(uses.Key, uses.Sum()))
                .OrderBy(one => one.Product, StringComparer.Ordinal)
                .MaxBy(one => (one.Positions, products.GetValueOrDefault(one.Product)?.Positions ?? 0))
                is { } best
        )
        {
            cover.Add(best);
            open.RemoveAll(need => need.Products.Contains(best.Product));
        }

        return cover;
    }
}
