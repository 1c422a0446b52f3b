using System.Globalization;
using BearingAdvisor.Cases;
using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Spreadsheets.PlantLists;

/// <summary>The positions that are seen to together, in the order of the list.</summary>
internal sealed record RouteRound(string Name, IReadOnlyList<RouteStop> Stops)
{
    internal List<string[]> Rows => [RouteStop.Headers, .. Stops.Select(stop => stop.Cells)];
}

/// <summary>Groups positions by interval. Each joins the longest round that its own interval allows.</summary>
internal static class LubricationRoute
{
    public const string Caveat =
        "The list gives no loads, so each is assumed from its bearing's rating, and no bearing's life is checked. "
        + "A heavier load needs grease sooner. Intervals are in hours of running; "
        + "the rounds are named for a machine that never stops.";

    private static readonly List<Round> Regreasings = EmbeddedTable.Read("lubrication-rounds").ConvertAll(Regreasing);

    private static readonly Round Attention = new(Chore.Attention, "See to these first");
    private static readonly Round Feed = new(Chore.Feed, "Feed continuously");
    private static readonly Round Sealed = new(Chore.Sealed, "Closed: do not regrease");
    private static readonly Round Other = new(Chore.Other, "No fixed interval: see the results");

    // In the order of the route.
    private enum Chore
    {
        Attention,
        Feed,
        Regrease,
        ChangeOil,
        Sealed,
        Other,
    }

    public static List<RouteRound> Of(IEnumerable<RouteStop> stops) =>
        [
            .. stops
                .GroupBy(RoundOf)
                .OrderBy(round => round.Key.Chore)
                .ThenBy(round => round.Key.Period)
                .Select(round => new RouteRound(round.Key.Name, [.. round])),
        ];

    private static Round Regreasing(string[] row)
    {
        var hours = double.Parse(row[0], CultureInfo.InvariantCulture);
        return new(Chore.Regrease, $"{row[1]} ({Wording.Number(hours)} h)", hours);
    }

    private static Round OilChange(double months) =>
        new(Chore.ChangeOil, $"Change the oil every {Wording.Number(months)} months", months);

    private static Round RoundOf(RouteStop stop) =>
        stop switch
        {
            { NeedsAttention: true } => Attention,
            { IntervalH: { } hours } => Regreasings.FindLast(round => round.Period <= hours) ?? Feed,
            { OilChangeMonths: { } months } => OilChange(months),
            { GreaseLifeH: not null } => Sealed,
            { Grams: not null } => Feed,
            _ => Other,
        };

    /// <param name="Period">Hours for grease, and months for oil.</param>
    private sealed record Round(Chore Chore, string Name, double Period = 0);
}
