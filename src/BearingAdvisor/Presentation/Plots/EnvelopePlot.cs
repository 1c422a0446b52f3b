using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;
using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;

namespace BearingAdvisor.Presentation.Plots;

/// <summary>The duties of journal and thrust face, in the region of pressure and speed that the liner bears.</summary>
internal static class EnvelopePlot
{
    public static PlotModel Of(Results results, Liner liner)
    {
        var duties = DutiesOf(results);
        var speeds = duties.ConvertAll(duty => duty.SpeedMs);
        var pressures = duties.ConvertAll(duty => duty.PressureMpa);
        var fastest = Math.Max(liner.SpeedMaxMs ?? 0.1, speeds.Max());
        var highest = Math.Max(liner.PressureMaxMpa ?? 0, pressures.Max());
        var pressureAtFastest = (liner.PvMaxMpaMs / fastest) ?? highest;
        var left = DecadeBelow(speeds, fastest);
        var bottom = DecadeBelow([.. pressures, pressureAtFastest], highest);

        var model = Chart.New(liner.Name);
        var pressureTitle = $"Pressure p, MPa; [p] = {Wording.Of(liner.PressureMaxMpa)}";
        model.Axes.Add(Chart.LogAxis(AxisPosition.Bottom, SpeedTitle(results, liner), left, 2 * fastest));
        model.Axes.Add(Chart.LogAxis(AxisPosition.Left, pressureTitle, bottom, 2.5 * highest));

        // The region starts a decade outside the axes, so that its left and lower edges do not show.
        if (SafeRegion(liner, left / 10, bottom / 10) is { } region)
        {
            model.Annotations.Add(region);
        }

        foreach (var duty in duties)
        {
            var label = duty.SpeedMs == 0 ? $"{duty.Name}, at rest" : duty.Name;
            model.Annotations.Add(Chart.Dot(Math.Max(duty.SpeedMs, left), duty.PressureMpa, label));
        }

        return model;
    }

    private static List<Duty> DutiesOf(Results results)
    {
        List<Duty> duties = [];
        if (results.Radial is { } journal)
        {
            duties.Add(new("journal", journal.SpeedMs, journal.PressureMpa));
        }

        if (results.Thrust is { } face)
        {
            duties.Add(new("thrust face", face.SpeedMs, face.PressureMpa));
        }

        return duties;
    }

    /// <summary>Where a logarithmic axis starts: clear of every value, and well below its top.</summary>
    private static double DecadeBelow(List<double> values, double top)
    {
        var lowest = values.Where(value => value > 0).Append(top / 30).Min();
        return Math.Pow(10, Math.Floor(Math.Log10(lowest / 1.5)));
    }

    private static string SpeedTitle(Results results, Liner liner)
    {
        var limits = $"[v] = {Wording.Of(liner.SpeedMaxMs)}, [pv] = {Wording.Of(liner.PvMaxMpaMs)}";
        var caveat = results.Construction?.FrictionRegime == "fluid" ? ", which a film may exceed" : "";
        return $"Sliding speed v, m/s; {limits}{caveat}";
    }

    private static PolygonAnnotation? SafeRegion(Liner liner, double left, double bottom)
    {
        // With p or v unknown there is no region that is known to be safe.
        if (liner is not { PressureMaxMpa: { } pMax, SpeedMaxMs: { } vMax })
        {
            return null;
        }

        var pv = Math.Min(liner.PvMaxMpaMs ?? double.MaxValue, pMax * vMax);
        var region = new PolygonAnnotation
        {
            Fill = OxyColor.FromAColor(40, Chart.Blue),
            Stroke = Chart.Blue,
            StrokeThickness = 1.5,
            Layer = AnnotationLayer.BelowSeries,
        };
        region.Points.AddRange([
            new(left, bottom),
            new(left, pMax),
            new(Math.Max(left, pv / pMax), pMax),
            new(vMax, pv / vMax),
            new(vMax, bottom),
        ]);
        return region;
    }

    private sealed record Duty(string Name, double SpeedMs, double PressureMpa);
}
