using BearingAdvisor.Mechanics;
using BearingAdvisor.Mechanics.Rolling;
using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace BearingAdvisor.Presentation.Plots;

/// <summary>Basic life against equivalent load, at the duty's speed.</summary>
internal static class LifePlot
{
    /// <summary>Null where there is no life to draw.</summary>
    public static string? Svg(Results results) =>
        results is { Bearing: { } bearing, EquivalentLoadN: { } load, BasicLifeH: > 0 and < 1e12 and var life }
            ? Svg(bearing, load / 1000, life, results.RequiredLifeH / results.A1)
            : null;

    private static string Svg(Bearing bearing, double loadKn, double life, double? needed)
    {
        var (model, curve, exponent) = (
            Chart.New("Life against load"),
            new LineSeries { Color = Chart.Colours[0] },
            RatingLife.Exponent(bearing)
        );
        double LifeAt(double share) => life / Math.Pow(share, exponent);

        // Wide enough to show the load at which the life just suffices.
        var sufficing = Math.Pow(life / needed ?? 1, 1 / exponent);
        var (least, most) = (0.6 * Math.Min(1, sufficing), 1.5 * Math.Max(1, sufficing));
        curve.Points.AddRange(
            Enumerable
                .Range(0, 61)
                .Select(i => least * Math.Pow(most / least, i / 60.0))
                .Select(share => new DataPoint(share * loadKn, LifeAt(share)))
        );
        model.Axes.Add(Chart.Axis(AxisPosition.Bottom, "Equivalent load P, kN", 0, most * loadKn));
        model.Axes.Add(Chart.LogAxis(AxisPosition.Left, "Basic life L10, thousand hours", LifeAt(most), LifeAt(least)));
        model.Axes[1].LabelFormatter = hours => Reasoning.Wording.Number(hours / 1000);
        model.Series.Add(curve);
        if (needed is { } hours)
        {
            model.Annotations.Add(Chart.Line(LineAnnotationType.Horizontal, hours, "needed"));
        }

        model.Annotations.Add(Chart.Dot(loadKn, life, "duty"));
        return Chart.Panels([model]);
    }
}
