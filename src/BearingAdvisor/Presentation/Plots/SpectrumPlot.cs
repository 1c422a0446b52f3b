using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace BearingAdvisor.Presentation.Plots;

/// <summary>
/// The envelope spectrum, with each defect's line marked, and the harmonics of the one that is named.
/// </summary>
internal static class SpectrumPlot
{
    private const double Width = 1000;
    private const double Height = 480;
    private const int HarmonicsOfFault = 3;

    // The axis keeps room for this amplitude, so that mere noise does not fill the plot.
    private const double LeastPeak = 6;
    private const double Headroom = 1.4;

    public static string Svg(Results results, SignalFigures signal, DefectFrequencies expected)
    {
        var title = results.Fault is "none"
            ? "No defect line found"
            : $"Defect line: {results.Fault?.Replace('-', ' ')}";
        var model = Chart.New(title);
        var topHz = signal.Spectrum.Count * signal.SpectrumStepHz;
        var peak = Math.Max(LeastPeak, signal.Spectrum.Max());
        model.Axes.Add(Chart.Axis(AxisPosition.Bottom, FrequencyTitle(signal, expected), 0, topHz));
        model.Axes.Add(Chart.Axis(AxisPosition.Left, "Amplitude over the noise floor", 0, Headroom * peak));

        var measuredOverGivenSpeed = (signal.MeasuredSpeedRpm / 60 / expected.ShaftHz) ?? 1;
        foreach (var mark in MarksOf(expected))
        {
            if (mark.Fault != results.Fault)
            {
                model.Annotations.Add(Line(mark, measuredOverGivenSpeed * mark.Hertz, mark.Label, LineStyle.Dot));
                continue;
            }

            var foundHz = signal.Lines.Single(line => line.Fault == mark.Fault).FrequencyHz;
            for (var harmonic = 1; harmonic <= HarmonicsOfFault; harmonic++)
            {
                var label = harmonic == 1 ? mark.Label : $"{harmonic}× {mark.Label}";
                model.Annotations.Add(Line(mark, harmonic * foundHz, label, LineStyle.Solid));
            }
        }

        var trace = new LineSeries { Color = Chart.Ink, StrokeThickness = 1 };
        trace.Points.AddRange(
            signal.Spectrum.Select((amplitude, i) => new DataPoint((i + 0.5) * signal.SpectrumStepHz, amplitude))
        );
        model.Series.Add(trace);
        return Chart.Svg(model, Width, Height);
    }

    private static string FrequencyTitle(SignalFigures signal, DefectFrequencies expected)
    {
        var strongest = signal.Lines.MaxBy(line => line.Strength);
        var band = FormattableString.Invariant($"{strongest?.BandLowHz:0} to {strongest?.BandHighHz:0} Hz");
        var caveat = expected.Origin == "estimated" ? "; the marks rest on an estimated geometry" : "";
        return $"Frequency in the envelope, Hz (band {band}{caveat})";
    }

    private static Mark[] MarksOf(DefectFrequencies expected) =>
        [
            new("outer-race", "outer race", expected.OuterRaceHz, Chart.Blue),
            new("inner-race", "inner race", expected.InnerRaceHz, Chart.Orange),
            new("rolling-element", "element", 2 * expected.ElementSpinHz, Chart.Green),
            new("cage", "cage", expected.CageHz, Chart.Purple),
        ];

    private static LineAnnotation Line(Mark mark, double hertz, string label, LineStyle style) =>
        new()
        {
            Type = LineAnnotationType.Vertical,
            X = hertz,
            Text = label,
            Color = mark.Colour,
            TextColor = mark.Colour,
            LineStyle = style,
            Layer = AnnotationLayer.BelowSeries,
        };

    private sealed record Mark(string Fault, string Label, double Hertz, OxyColor Colour);
}
