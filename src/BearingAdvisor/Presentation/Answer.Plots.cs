using BearingAdvisor.Presentation.Plots;

namespace BearingAdvisor;

// The plots of an answer belong to its public face, and are drawn here.
public sealed partial record Answer
{
    /// <summary>Its plot, drawn from the results alone; null if it has none.</summary>
    public string? ToSvg() => Results.Diagram is { } diagram ? new ShaftPlot(this, diagram).Svg() : SvgOf(Results);

    /// <summary>The plot of one of its seats.</summary>
    internal string? SvgOf(Results seat)
    {
        if (seat is { Signal: { Spectrum.Count: > 0 } signal, Frequencies: { } expected })
        {
            return SpectrumPlot.Svg(seat, signal, expected);
        }

        if (seat is { Trend: { } trend, Alarms: { } alarms })
        {
            return TrendPlot.Svg(trend, alarms);
        }

        var liner = seat.Liner ?? seat.NearestMiss?.Liner;
        var slides = seat.Radial is not null || seat.Thrust is not null;
        return slides && liner is not null ? PlainPlot.Svg(seat, liner, Input.Rpm) : LifePlot.Svg(seat);
    }
}
