using System.Globalization;
using OxyPlot;
using OxyPlot.Axes;

namespace BearingAdvisor.Plots;

/// <summary>The look that all plots share.</summary>
internal static class Chart
{
    public static OxyColor Ink { get; } = OxyColor.Parse("#1f2933");

    /// <summary>Told apart under the common kinds of colour blindness too.</summary>
    public static OxyColor[] Colours { get; } = [OxyColor.Parse("#0072b2"), OxyColor.Parse("#d55e00"), OxyColor.Parse("#007a5a"), OxyColor.Parse("#a8508a")];

    public static PlotModel New(string title) => new()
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
        new() { Position = position, Title = title, Minimum = least, Maximum = most, AxisTitleDistance = 16, MinorTickSize = 0 };

    public static string Svg(PlotModel model, double width, double height) => new SvgExporter { Width = width, Height = height, IsDocument = false, UseVerticalTextAlignmentWorkaround = true }.ExportToString(model);
}
