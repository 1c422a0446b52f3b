using System.Globalization;
using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;

namespace BearingAdvisor.Presentation.Plots;

/// <summary>The look that all plots share.</summary>
internal static class Chart
{
    public static OxyColor Ink { get; } = OxyColor.Parse("#1f2933");

    /// <summary>Told apart under the common kinds of colour blindness too.</summary>
    public static OxyColor[] Colours { get; } =
    [OxyColor.Parse("#0072b2"), OxyColor.Parse("#d55e00"), OxyColor.Parse("#007a5a"), OxyColor.Parse("#a8508a")];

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

    public static LinearAxis Axis(AxisPosition position, string title, double least, double most) =>
        new()
        {
            Position = position,
            Title = title,
            Minimum = least,
            Maximum = most,
            AxisTitleDistance = 16,
            MinorTickSize = 0,
        };

    public static LogarithmicAxis LogAxis(AxisPosition position, string title, double least, double most) =>
        new()
        {
            Position = position,
            Title = title,
            Minimum = least,
            Maximum = most,
            AxisTitleDistance = 16,
            StringFormat = "0.######",
        };

    public static PointAnnotation Dot(double x, double y, string text) =>
        new()
        {
            X = x,
            Y = y,
            Text = text,
            Fill = Colours[1],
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

    /// <summary>Two to a row, in one picture.</summary>
    public static string Panels(IReadOnlyList<PlotModel> models)
    {
        const int Width = 500,
            Height = 360;
        var (across, down) = (Width * Math.Min(2, models.Count), Height * ((models.Count + 1) / 2));
        var panels = models.Select(
            (model, i) =>
                FormattableString.Invariant(
                    $"<g transform=\"translate({i % 2 * Width} {i / 2 * Height})\">{Svg(model, Width, Height).Replace("id=\"clip", $"id=\"p{i}clip", StringComparison.Ordinal).Replace("#clip", $"#p{i}clip", StringComparison.Ordinal)}</g>"
                )
        );
        return FormattableString.Invariant(
            $"<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{across}\" height=\"{down}\" viewBox=\"0 0 {across} {down}\">{string.Concat(panels)}</svg>"
        );
    }

    public static string Svg(PlotModel model, double width, double height) =>
        new SvgExporter
        {
            Width = width,
            Height = height,
            IsDocument = false,
            UseVerticalTextAlignmentWorkaround = true,
        }.ExportToString(model)
            is var text
            ? text[text.IndexOf("<svg", StringComparison.Ordinal)..]
            : "";
}
