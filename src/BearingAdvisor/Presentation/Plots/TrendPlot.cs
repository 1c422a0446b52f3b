using BearingAdvisor.Trends;
using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace BearingAdvisor.Presentation.Plots;

/// <summary>A panel for each quantity: its readings, its baseline, its limits and where it reached them.</summary>
internal static class TrendPlot
{
    private const double Headroom = 0.1;

    public static string Svg(TrendFigures trend, Alarms alarms) =>
        Chart.Panels([.. trend.Series.Select(series => Panel(trend, series, alarms))]);

    private static PlotModel Panel(TrendFigures trend, TrendSeries series, Alarms alarms)
    {
        var limits = alarms.Limits.Where(limit => limit.Quantity == series.Quantity).ToList();
        var levels = series.Curve.Select(point => point.Value).Concat(limits.Select(limit => limit.Level)).ToList();
        var bottom = Math.Min(0, levels.Min());
        var top = levels.Max() + Headroom * (levels.Max() - bottom);
        var timeTitle = trend.Start is null ? "Time, h" : $"Hours from {trend.InWords(0)}";

        var model = Chart.New(Gauge.Of(series.Quantity).Title);
        model.Axes.Add(Chart.Axis(AxisPosition.Bottom, timeTitle, trend.FirstH, trend.LastH));
        model.Axes.Add(Chart.Axis(AxisPosition.Left, TrendSummary.Heading(series), bottom, top));
        var line = new LineSeries { Color = Chart.Blue };
        line.Points.AddRange(series.Curve.Select(point => new DataPoint(point.TimeH, point.Value)));
        model.Series.Add(line);
        if (series.Baseline is { } baseline)
        {
            var level = Chart.Line(LineAnnotationType.Horizontal, baseline, "baseline");
            level.Color = Chart.Green;
            model.Annotations.Add(level);
        }

        foreach (var limit in limits.OrderBy(limit => limit.Level).DistinctBy(limit => limit.Alarm))
        {
            Mark(model, limit);
        }

        return model;
    }

    private static void Mark(PlotModel model, AlarmLimit limit)
    {
        // Limits may lie close together, so each label has a place of its own along its line.
        var line = Chart.Line(LineAnnotationType.Horizontal, limit.Level, limit.Alarm);
        line.TextLinePosition = (AlarmNames.Gravity(limit.Alarm) + 1) / 6.0;
        line.TextVerticalAlignment = VerticalAlignment.Bottom;
        model.Annotations.Add(line);
        if (limit.ReachedH is { } timeH)
        {
            model.Annotations.Add(Chart.Dot(timeH, limit.Level, ""));
        }
    }
}
