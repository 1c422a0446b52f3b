using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace BearingAdvisor.Presentation.Plots;

/// <summary>The envelope spectrum, with each defect's line marked, and the harmonics of the one that is named.</summary>
internal static class SpectrumPlot
{
    public static string Svg(Results results, SignalFigures signal, DefectFrequencies expected)
    {
        var top = signal.Spectrum.Count * signal.SpectrumStepHz;
        var strongest = signal.Lines.MaxBy(line => line.Strength);
        var model = Chart.New(
            results.Fault is "none" ? "No defect line found" : $"Defect line: {results.Fault?.Replace('-', ' ')}"
        );
        var band = FormattableString.Invariant(
            $"{strongest?.BandLowHz:0} to {strongest?.BandHighHz:0} Hz{(expected.Origin == "estimated" ? "; the marks rest on an estimated geometry" : "")}"
        );
        model.Axes.Add(Chart.Axis(AxisPosition.Bottom, $"Frequency in the envelope, Hz (band {band})", 0, top));
        model.Axes.Add(
            Chart.Axis(AxisPosition.Left, "Amplitude over the noise floor", 0, 1.4 * Math.Max(6, signal.Spectrum.Max()))
        );
        var scale = signal.MeasuredSpeedRpm / 60 / expected.ShaftHz ?? 1;
        (string Fault, string Label, double Hertz, OxyColor Colour)[] marks =
        [
            ("outer-race", "outer race", expected.OuterRaceHz, Chart.Colours[0]),
            ("inner-race", "inner race", expected.InnerRaceHz, Chart.Colours[1]),
            ("rolling-element", "element", 2 * expected.ElementSpinHz, Chart.Colours[2]),
            ("cage", "cage", expected.CageHz, Chart.Colours[3]),
        ];
        foreach (var (fault, label, hertz, colour) in marks)
        {
            var named = fault == results.Fault;
            var line = named ? signal.Lines.Single(found => found.Fault == fault).FrequencyHz : scale * hertz;
            foreach (var harmonic in Enumerable.Range(1, named ? 3 : 1))
            {
                model.Annotations.Add(
                    new LineAnnotation
                    {
                        Type = LineAnnotationType.Vertical,
                        X = harmonic * line,
                        Text = harmonic == 1 ? label : $"{harmonic}× {label}",
                        Color = colour,
                        TextColor = colour,
                        LineStyle = named ? LineStyle.Solid : LineStyle.Dot,
                        Layer = AnnotationLayer.BelowSeries,
                    }
                );
            }
        }

        var trace = new LineSeries { Color = Chart.Ink, StrokeThickness = 1 };
        trace.Points.AddRange(
            signal.Spectrum.Select((amplitude, i) => new DataPoint((i + 0.5) * signal.SpectrumStepHz, amplitude))
        );
        model.Series.Add(trace);
        return Chart.Svg(model, 1000, 480);
    }
}
