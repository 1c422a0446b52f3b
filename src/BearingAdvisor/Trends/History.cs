namespace BearingAdvisor.Trends;

/// <summary>What rules may know of a bearing's readings.</summary>
/// <param name="Quantities">Those that were read: rms, peak, kurtosis, velocity and temperature.</param>
/// <param name="WithoutBaseline">Those with too few readings for a baseline; null if there are none.</param>
/// <param name="LatestToBaseline">The lowest such ratio among the levels of vibration.</param>
/// <param name="Failures">How many the tag has on record.</param>
internal sealed record History(
    IReadOnlyList<string> Quantities,
    string? WithoutBaseline,
    double? LatestToBaseline,
    int? Failures
)
{
    public static History Of(TrendFigures trend)
    {
        var unlearnt = trend.Series.Where(series => series.Baseline is null).Select(series => series.Quantity).ToList();
        return new(
            [.. trend.Series.Select(series => series.Quantity)],
            unlearnt.Count == 0 ? null : string.Join(", ", unlearnt),
            trend.Series.Where(IsLevelOfVibration).Min(series => series.Latest / series.Baseline),
            trend.Failures
        );
    }

    private static bool IsLevelOfVibration(TrendSeries series) =>
        series.Quantity != Gauge.Kurtosis.Id && Gauge.Of(series.Quantity).IsOfVibration;
}
