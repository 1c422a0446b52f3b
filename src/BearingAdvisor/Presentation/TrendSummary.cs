using BearingAdvisor.Trends;

namespace BearingAdvisor.Presentation;

/// <summary>A trend's alarms and limits, in words and a table.</summary>
internal static class TrendSummary
{
    public static string Title(TrendFigures trend, Alarms alarms)
    {
        var raisedH = alarms.StopH ?? alarms.ReplaceH ?? alarms.WarnH;
        var state = raisedH is { } timeH
            ? $"{alarms.State.ToUpperInvariant()} since {trend.InWords(timeH)}"
            : "No alarm";
        return alarms.Unconfirmed is { } graver ? $"{state}, but the latest reading is at the {graver} limit" : state;
    }

    public static string[][] Rows(TrendFigures trend, Alarms alarms)
    {
        string Raised(double? timeH) => timeH is null ? "not raised" : trend.InWords(timeH.Value);
        return
        [
            ["Readings", $"{trend.Count}, from {trend.InWords(trend.FirstH)} to {trend.InWords(trend.LastH)}"],
            ["Warn", Raised(alarms.WarnH)],
            ["Replace", Raised(alarms.ReplaceH)],
            ["Stop", Raised(alarms.StopH)],
        ];
    }

    /// <summary>A header, and a row for each quantity.</summary>
    public static IEnumerable<string[]> Limits(TrendFigures trend, Alarms alarms)
    {
        yield return ["", "baseline", "latest", .. AlarmNames.All];
        foreach (var series in trend.Series)
        {
            var limits = AlarmNames.All.Select(alarm => Phrase.IfKnown("", LowestLimit(alarms, series, alarm), ""));
            var baseline = Phrase.IfKnown("", series.Baseline, "");
            yield return [Heading(series), baseline, Phrase.IfKnown("", series.Latest, ""), .. limits];
        }
    }

    public static string Heading(TrendSeries series)
    {
        var gauge = Gauge.Of(series.Quantity);
        return gauge.Title + Phrase.IfKnown(", ", gauge.Unit);
    }

    public static double? LowestLimit(Alarms alarms, TrendSeries series, string alarm) =>
        alarms
            .Limits.Where(limit => limit.Quantity == series.Quantity && limit.Alarm == alarm)
            .Min(limit => (double?)limit.Level);

    public static string Readings(IReadOnlyDictionary<Gauge, double> values) =>
        string.Join("; ", values.Select(value => $"{value.Key.Title} {value.Key.WithUnit(value.Value)}"));
}
