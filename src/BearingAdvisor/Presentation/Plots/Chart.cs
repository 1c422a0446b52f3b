using System.Globalization;
using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;

namespace BearingAdvisor.Presentation.Plots;

/// <summary>The look that all plots share.</summary>
internal static class Chart
{
    private const int PanelWidth = 500;
    private const int PanelHeight = 360;

    public static OxyColor Ink { get; } = OxyColor.Parse("#1f2933");

    // These four can be told apart under the common kinds of colour blindness too.
    public static OxyColor Blue { get; } = OxyColor.Parse("#0072b2");

    public static OxyColor Orange { get; } = OxyColor.Parse("#d55e00");

    public static OxyColor Green { get; } = OxyColor.Parse("#007a5a");

    public static OxyColor Purple { get; } = OxyColor.Parse("#a8508a");

    public static PlotModel New(string title) =>
        new()
        {
            Title = title,
            DefaultFont = "Arial",
            TitleFontSize = 16,
            TextColor = Ink,
            Background = OxyColors.White,
            PlotAreaBorderColor = OxyColors.Gray,
            Culture = CultureInfo.InvariantCulture,
        };

    public static LinearAxis Axis(AxisPosition position, string title, double least, double most)
    {
        var axis = ReaderUnits.AreInches ? InchAxes.Linear(title) : new();
        Place(axis, position, title, least, most);
        axis.MinorTickSize = 0;
        return axis;
    }

    public static LogarithmicAxis LogAxis(AxisPosition position, string title, double least, double most)
    {
        var axis = ReaderUnits.AreInches ? InchAxes.Logarithmic(title) : new();
        Place(axis, position, title, least, most);
        axis.StringFormat = "0.######";
        return axis;
    }

    public static PointAnnotation Dot(double x, double y, string text) =>
        new()
        {
            X = x,
            Y = y,
            Text = text,
            Fill = Orange,
            Size = 5,
            TextMargin = 4,
        };

    public static LineAnnotation Line(LineAnnotationType type, double at, string text) =>
        new()
        {
            Type = type,
            X = at,
            Y = at,
            Text = text,
            Color = OxyColors.Gray,
            LineStyle = LineStyle.Dash,
        };

    /// <summary>Several plots in one picture.</summary>
    public static string Panels(IReadOnlyList<PlotModel> models, int inARow = 2)
    {
        var rows = (models.Count + inARow - 1) / inARow;
        var width = PanelWidth * Math.Min(inARow, models.Count);
        var height = PanelHeight * rows;
        var size = FormattableString.Invariant(
            $"width=\"{width}\" height=\"{height}\" viewBox=\"0 0 {width} {height}\""
        );
        var panels = string.Concat(models.Select((model, index) => Panel(model, index, inARow)));
        return $"<svg xmlns=\"http://www.w3.org/2000/svg\" {size}>{panels}</svg>";
    }

    public static string Svg(PlotModel model, double width, double height)
    {
        if (ReaderUnits.AreInches)
        {
            InchAxes.Relabel(model);
        }

        var exporter = new SvgExporter
        {
            Width = width,
            Height = height,
            IsDocument = false,
            UseVerticalTextAlignmentWorkaround = true,
        };
        var text = exporter.ExportToString(model);
        return text[text.IndexOf("<svg", StringComparison.Ordinal)..];
    }

    private static void Place(Axis axis, AxisPosition position, string title, double least, double most)
    {
        axis.Position = position;
        axis.Title = title;
        axis.Minimum = least;
        axis.Maximum = most;
        axis.AxisTitleDistance = 16;
    }

    private static string Panel(PlotModel model, int index, int inARow)
    {
        var left = index % inARow * PanelWidth;
        var top = index / inARow * PanelHeight;

        // Every plot numbers its clip paths alike, and ids must be unique in the whole picture.
        var svg = Svg(model, PanelWidth, PanelHeight)
            .Replace("id=\"clip", $"id=\"p{index}clip", StringComparison.Ordinal)
            .Replace("#clip", $"#p{index}clip", StringComparison.Ordinal);
        return FormattableString.Invariant($"<g transform=\"translate({left} {top})\">{svg}</g>");
    }
}
