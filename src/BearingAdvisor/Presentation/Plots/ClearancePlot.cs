using BearingAdvisor.Mechanics.Contact;
using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace BearingAdvisor.Presentation.Plots;

/// <summary>Life against operating clearance, at the duty's load and tilt, with the chosen group's range.</summary>
internal static class ClearancePlot
{
    private const int CurveSteps = 48;
    private const byte BandOpacity = 40;

    /// <summary>Null for a bearing with no radial clearance or no reference life.</summary>
    public static PlotModel? Panel(Results results)
    {
        if (results is not { Bearing: { } bearing, Contact: { OperatingClearanceUm: { } dutyUm } contact })
        {
            return null;
        }

        var model = new ContactModel(bearing, contact.Geometry);
        var duty = new ContactDuty(contact.RadialLoadN, contact.AxialLoadN)
        {
            TiltRad = double.DegreesToRadians(contact.TiltDeg),
        };
        double? LifeAt(double clearanceUm) => model.Solve(duty with { ClearanceMm = clearanceUm / 1000 })?.LifeMrev();
        if (contact.ReferenceLifeH is null || LifeAt(0) is not { } withNoClearance || LifeAt(dutyUm) is not { } life)
        {
            return null;
        }

        // Life falls away once the preload is a few times the elements' own deflection.
        var reachUm = 3 * Math.Max(1, 1000 * model.Solve(duty)?.RadialMm ?? 0);
        var leastUm = Math.Min(-reachUm, 1.2 * Math.Min(dutyUm, results.Clearance?.OperatingMinUm ?? 0));
        var mostUm = Math.Max(reachUm, 1.2 * Math.Max(dutyUm, results.Clearance?.OperatingMaxUm ?? 0));
        var curve = new LineSeries { Color = Chart.Blue };
        for (var step = 0; step <= CurveSteps; step++)
        {
            var clearanceUm = double.Lerp(leastUm, mostUm, (double)step / CurveSteps);
            if (LifeAt(clearanceUm) is { } lifeThere)
            {
                curve.Points.Add(new(clearanceUm, 100 * lifeThere / withNoClearance));
            }
        }

        var plot = Chart.New("Life against operating clearance");
        var topPercent = 1.15 * curve.Points.Select(point => point.Y).Append(100).Max();
        plot.Axes.Add(Chart.Axis(AxisPosition.Bottom, "Operating clearance, µm", leastUm, mostUm));
        plot.Axes.Add(Chart.Axis(AxisPosition.Left, "Life, % of that with no clearance", 0, topPercent));
        plot.Series.Add(curve);
        MarkGroup(plot, results.Clearance, topPercent);
        plot.Annotations.Add(Chart.Dot(dutyUm, 100 * life / withNoClearance, "duty"));
        return plot;
    }

    private static void MarkGroup(PlotModel plot, Clearance? clearance, double topPercent)
    {
        if (clearance is not { OperatingMinUm: { } leastUm, OperatingMaxUm: { } mostUm })
        {
            return;
        }

        plot.Annotations.Add(
            new RectangleAnnotation
            {
                MinimumX = leastUm,
                MaximumX = mostUm,
                Fill = OxyColor.FromAColor(BandOpacity, Chart.Green),
                Text = clearance.Group,
                TextPosition = new((leastUm + mostUm) / 2, 0.08 * topPercent),
                Layer = AnnotationLayer.BelowSeries,
            }
        );
    }
}
