namespace BearingAdvisor.Mechanics.Lubrication;

/// <summary>
/// The L10 life of the grease in a ball bearing that is closed on both sides. It is this project's fit to SKF's chart
/// (Rolling bearings, 2018, p. 246), through three readings of it, with the slope of motor makers' tables at speed.
/// </summary>
internal static class CappedGrease
{
    private const double LongestH = 100_000;
    private const double KneeSpeedFactor = 176_400;
    private const double HighestSpeedFactor = 700_000;

    private static readonly LoadPoint[] LoadCurve = [new(0.05, 1), new(0.1, 0.7), new(0.125, 0.5), new(0.25, 0.2)];

    /// <summary>
    /// L10 = min(100 000, 31 500·2^((70 − Te)/15)·exp(−k·(A − 176 400)))·fP in hours,
    /// with Te = max(55, T − 15·log₂ GPF). Null beyond P = 0.25·C or A = 700 000, where the chart ends.
    /// </summary>
    /// <param name="speedFactor">A = n·dm, or n·D when the outer ring turns.</param>
    /// <param name="performanceFactor">GPF, which is 1 for a standard lithium grease.</param>
    public static double? LifeH(double speedFactor, double celsius, double loadToRating, double performanceFactor)
    {
        if (speedFactor > HighestSpeedFactor || loadToRating > LoadCurve[^1].LoadToRating)
        {
            return null;
        }

        var effectiveC = Math.Max(55, celsius - 15 * Math.Log2(performanceFactor));
        var slope = speedFactor < KneeSpeedFactor ? 4.4e-6 : 6.5e-6;
        var hours = 31_500 * Math.Pow(2, (70 - effectiveC) / 15) * Math.Exp(-slope * (speedFactor - KneeSpeedFactor));
        var loadFactor = Interpolation.Linear(
            LoadCurve,
            point => point.LoadToRating,
            point => point.Factor,
            loadToRating
        );
        return Math.Min(LongestH, hours) * loadFactor;
    }

    private sealed record LoadPoint(double LoadToRating, double Factor);
}
