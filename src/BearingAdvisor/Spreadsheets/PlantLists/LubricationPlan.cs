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

    /// <summary>It holds, or shows no fault under an assumed load.</summary>
    public static bool CanBeFollowed(Answer answer) => answer.Verdict is null || CureSearch.Holds(answer);

    /// <summary>Null for a position that does not hold, or has no lubricant of its own.</summary>
    public static LubricantUse? UseOf(Answer answer)
    {
        var results = answer.Results;
        if (!CanBeFollowed(answer) || results.Lubrication?.Specification is not { } lubricant)
        {
            return null;
        }

        var gramsAYear = results.RelubricationG * HoursAYear / results.RelubricationIntervalH;
        PlannedProduct planned = new(
            lubricant.Name,
            lubricant.Kind,
            Positions: 1,
            gramsAYear,
            results.RelubricationIntervalH
        );
        var serving = answer.Substitutes.Prepend(lubricant.Name).Distinct().Order(StringComparer.Ordinal);
        return new(planned, string.Join('\n', serving));
    }

    public void Add(LubricantUse use)
    {
        var one = use.Planned;
        products[one.Product] = products.TryGetValue(one.Product, out var sum) ? Sum(sum, one) : one;
        needs[use.Serving] = needs.GetValueOrDefault(use.Serving) + 1;
    }

    /// <summary>
    /// Takes the product that serves the most positions still open, until none is open. The list is short, though not
    /// always the shortest.
    /// </summary>
    public List<CoveringProduct> Cover()
    {
        var open = needs.Select(need => new Need(need.Key.Split('\n'), need.Value)).ToList();
        List<CoveringProduct> cover = [];
        while (MostServing(open) is { } best)
        {
            cover.Add(best);
            open.RemoveAll(need => need.Products.Contains(best.Product));
        }

        return cover;
    }

    // A figure that only one of the two has stands for both.
    private static PlannedProduct Sum(PlannedProduct sum, PlannedProduct one)
    {
        var gramsOfBoth = one.GramsAYear + sum.GramsAYear;
        double?[] intervals = [sum.ShortestIntervalH, one.ShortestIntervalH];
        return sum with
        {
            Positions = sum.Positions + 1,
            GramsAYear = gramsOfBoth ?? one.GramsAYear ?? sum.GramsAYear,
            ShortestIntervalH = intervals.Min(),
        };
    }

    private static int PositionsServed(string product, List<Need> open) =>
        open.Where(need => need.Products.Contains(product)).Sum(need => need.Positions);

    // A tie goes to the product that more positions use already, and then to the first by name.
    private CoveringProduct? MostServing(List<Need> open)
    {
        var names = open.SelectMany(need => need.Products).Distinct().Order(StringComparer.Ordinal);
        var candidates = names.Select(name => new CoveringProduct(name, PositionsServed(name, open)));
        return candidates.MaxBy(candidate => (candidate.Positions, PositionsUsing(candidate.Product)));
    }

    private int PositionsUsing(string product) => products.GetValueOrDefault(product)?.Positions ?? 0;

    /// <summary>Positions that any one of the products would serve.</summary>
    private sealed record Need(string[] Products, int Positions);
}
