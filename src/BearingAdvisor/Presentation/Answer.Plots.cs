using BearingAdvisor.Presentation.Plots;

namespace BearingAdvisor;

// The plots of an answer belong to its public face, and are drawn here.
public sealed partial record Answer
{
    /// <summary>Its plot, drawn from the results alone; null if it has none.</summary>
    public string? ToSvg() => Results.Diagram is { } diagram ? new ShaftPlot(this, diagram).Svg() : SvgOf(Results);

    /// <summary>The plot of one of its seats.</summary>
    internal string? SvgOf(Results seat) =>
        seat switch
        {
            { Signal: { Spectrum.Count: > 0 } signal, Frequencies: { } expected } => SpectrumPlot.Svg(
                seat,
                signal,
                expected
            ),
            { Radial: not null } or { Thrust: not null } when (seat.Liner ?? seat.NearestMiss?.Liner) is { } liner =>
                PlainPlot.Svg(seat, liner, Input.Rpm),
            _ => LifePlot.Svg(seat),
        };
}
