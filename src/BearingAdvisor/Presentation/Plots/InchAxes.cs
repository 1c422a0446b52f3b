using System.Globalization;
using BearingAdvisor.Presentation.Inches;
using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;

namespace BearingAdvisor.Presentation.Plots;

/// <summary>Plots for an inch reader. The curves stay metric, and the ticks move to round inch figures.</summary>
internal static class InchAxes
{
    // Inch figures are longer than metric ones.
    private const double TitleDistance = 24;
    private const int LongestTitleLine = 60;

    private static readonly double[] RoundSteps = [1, 2, 5, 10];

    public static LinearAxis Linear(string title) =>
        InchTable.UnitOfTitle(title) is { } unit ? new Even(unit) : new LinearAxis();

    public static LogarithmicAxis Logarithmic(string title) =>
        InchTable.UnitOfTitle(title) is { } unit ? new Decades(unit) : new LogarithmicAxis();

    public static void Relabel(PlotModel model)
    {
        var inches = new InchText();
        foreach (var axis in model.Axes.Where(axis => axis.Title is not null))
        {
            if (InchTable.UnitOfTitle(axis.Title) is { } unit)
            {
                Retitle(model, axis, inches.Convert(InchTable.Retitled(axis.Title, unit)));
                axis.AxisTitleDistance = TitleDistance;
                axis.LabelFormatter = value => Label(unit.FromMetric(value));
            }
        }

        foreach (var note in model.Annotations.OfType<TextualAnnotation>())
        {
            note.Text = note.Text is { } text ? inches.Convert(text) : null;
        }
    }

    // The remarks of a title that has grown too long for its axis go under the title of the plot.
    private static void Retitle(PlotModel model, Axis axis, string title)
    {
        axis.Title = title;
        if (title.Length > LongestTitleLine && title.Split("; ", 2) is [var name, var remarks])
        {
            axis.Title = name;
            model.Subtitle = remarks;
            model.SubtitleFontSize = model.DefaultFontSize;
        }
    }

    // Adding zero turns -0 into 0.
    private static string Label(double value) =>
        (Math.Round(value, 9) + 0.0).ToString("0.#########", CultureInfo.InvariantCulture);

    private sealed class Even(InchUnit unit) : LinearAxis
    {
        public override void GetTickValues(
            out IList<double> majorLabelValues,
            out IList<double> majorTickValues,
            out IList<double> minorTickValues
        )
        {
            var wanted = ActualMajorStep / unit.MetricInOne;
            var decade = Math.Pow(10, Math.Floor(Math.Log10(wanted)));
            var step = decade * RoundSteps.MinBy(round => Math.Abs(Math.Log(round * decade / wanted)));
            List<double> ticks = [];
            var first = Math.Ceiling(unit.FromMetric(ClipMinimum) / step);
            for (var count = first; count * step <= unit.FromMetric(ClipMaximum); count++)
            {
                ticks.Add(unit.ToMetric(count * step));
            }

            majorLabelValues = ticks;
            majorTickValues = ticks;
            minorTickValues = [];
        }
    }

    private sealed class Decades(InchUnit unit) : LogarithmicAxis
    {
        public override void GetTickValues(
            out IList<double> majorLabelValues,
            out IList<double> majorTickValues,
            out IList<double> minorTickValues
        )
        {
            var lowest = (int)Math.Floor(Math.Log10(unit.FromMetric(ClipMinimum)));
            var highest = (int)Math.Ceiling(Math.Log10(unit.FromMetric(ClipMaximum)));
            var decades = Enumerable.Range(lowest, highest - lowest + 1).Select(power => Math.Pow(10, power)).ToList();
            majorTickValues = OnAxis(decades);
            majorLabelValues = majorTickValues;
            minorTickValues = OnAxis(decades.SelectMany(decade => Enumerable.Range(2, 8).Select(n => n * decade)));
        }

        private List<double> OnAxis(IEnumerable<double> values) =>
            [.. values.Select(unit.ToMetric).Where(value => value >= ClipMinimum && value <= ClipMaximum)];
    }
}
