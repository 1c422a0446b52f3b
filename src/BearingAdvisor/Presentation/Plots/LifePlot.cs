using BearingAdvisor.Mechanics;
using BearingAdvisor.Mechanics.Rolling;
using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace BearingAdvisor.Presentation.Plots;

/// <summary>Basic life against equivalent load, and beside it the plots of the heat and the inside.</summary>
internal static class LifePlot
{
    private const double LongestLifeDrawnH = 1e12;
    private const int CurveSteps = 60;

    /// <summary>Null where there is no life to draw.</summary>
    public static string? Svg(Results results)
    {
        if (results is not { Bearing: { } bearing, EquivalentLoadN: { } load, BasicLifeH: { } life })
        {
            return null;
        }

        var neededBasicLife = results.RequiredLifeH / results.A1;
        PlotModel?[] panels =
        [
            life is > 0 and < LongestLifeDrawnH ? Panel(bearing, load / 1000, life, neededBasicLife) : null,
            HeatPlot.Panel(results.Thermal),
            RingPlot.Panel(results.Contact),
            ClearancePlot.Panel(results),
        ];
        List<PlotModel> drawn = [.. panels.OfType<PlotModel>()];
        return drawn.Count > 0 ? Chart.Panels(drawn) : null;
    }

    private static PlotModel Panel(Bearing bearing, double loadKn, double life, double? needed)
    {
        var exponent = RatingLife.Exponent(bearing);
        double LifeAt(double share) => life / Math.Pow(share, exponent);

        // Loads are shares of the duty's load. Their range takes in the one at which the life just suffices.
        var sufficing = Math.Pow((life / needed) ?? 1, 1 / exponent);
        var least = 0.6 * Math.Min(1, sufficing);
        var most = 1.5 * Math.Max(1, sufficing);
        var curve = new LineSeries { Color = Chart.Blue };
        for (var step = 0; step <= CurveSteps; step++)
        {
            var share = least * Math.Pow(most / least, (double)step / CurveSteps);
            curve.Points.Add(new(share * loadKn, LifeAt(share)));
        }

        var lifeAxis = Chart.LogAxis(AxisPosition.Left, "Basic life L10, thousand hours", LifeAt(most), LifeAt(least));
        lifeAxis.LabelFormatter = hours => Reasoning.Wording.Number(hours / 1000);
        var model = Chart.New("Life against load");
        model.Axes.Add(Chart.Axis(AxisPosition.Bottom, "Equivalent load P, kN", 0, most * loadKn));
        model.Axes.Add(lifeAxis);
        model.Series.Add(curve);
        if (needed is { } hours)
        {
            model.Annotations.Add(Chart.Line(LineAnnotationType.Horizontal, hours, "needed"));
        }

        model.Annotations.Add(Chart.Dot(loadKn, life, "duty"));
        return model;
    }
}
