using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace BearingAdvisor.Presentation.Plots;

/// <summary>The shaft to scale and, beneath it on the same x, its moments, torque and deflection.</summary>
internal sealed class ShaftPlot(Answer answer, IReadOnlyList<DiagramPoint> diagram)
{
    // Sizes are in pixels.
    private const double Width = 1000;
    private const double LeftMargin = 80;
    private const double RightMargin = 30;
    private const double TopMargin = 20;
    private const double BottomMargin = 60;
    private const double TitleHeight = 59;
    private const double RoomForLabels = 170;
    private const double PanelHeight = 130;
    private const double PanelGap = 25;
    private const int PanelCount = 3;

    private readonly PlotModel model = Chart.New("Shaft: x to the right, y up, z towards you");

    public string Svg()
    {
        var from = diagram[0].XMm;
        var to = diagram[^1].XMm;
        var thickest = answer.Input.Segments?.Max(segment => segment.DiameterMm) ?? 0;

        // A stubby shaft gets wider margins, so that its drawing stays to scale without towering over the diagrams.
        var reach = Math.Max(1.16 * (to - from), 4.5 * thickest);
        var leftEdge = (from + to - reach) / 2;
        var rightEdge = (from + to + reach) / 2;
        var pixel = reach / (Width - LeftMargin - RightMargin);
        var drawingHeight = thickest / pixel + RoomForLabels;
        var height = drawingHeight + PanelCount * (PanelHeight + PanelGap);

        SetMargins();
        model.Axes.Add(Chart.Axis(AxisPosition.Bottom, "x, mm", leftEdge, rightEdge));
        model.Axes.Add(DrawingAxis(drawingHeight * pixel, drawingHeight / height));
        var drawing = new ShaftDrawing(model, thickest / 2, pixel);
        drawing.Draw(answer, diagram);
        AddDiagrams(height);

        var topLine = (drawingHeight / 2 - 12) * pixel;
        if (answer.Results.Section is { XMm: { } x, PeakEquivalentMpa: > 0 } critical)
        {
            MarkInEveryPanel(x);
            var label = $"critical: {critical.Notch ?? "smooth"}" + Phrase.IfKnown(", S = ", critical.Safety);
            drawing.Label(x + 6 * pixel, topLine, label, Chart.Orange, HorizontalAlignment.Left);
        }

        var legendLine = -(drawingHeight / 2 + 10) * pixel;
        drawing.Label(leftEdge, topLine, "theoretical profile", Chart.Purple, HorizontalAlignment.Left);
        drawing.Label(leftEdge + 10 * pixel, legendLine, "resultant", Chart.Ink, HorizontalAlignment.Left);
        drawing.Label(leftEdge + 80 * pixel, legendLine, "in x–y", Chart.Blue, HorizontalAlignment.Left);
        drawing.Label(leftEdge + 135 * pixel, legendLine, "in x–z", Chart.Green, HorizontalAlignment.Left);
        return Chart.Svg(model, Width, height + TopMargin + BottomMargin + TitleHeight);
    }

    private static LinearAxis DrawingAxis(double heightMm, double shareOfPlot) =>
        new()
        {
            Key = ShaftDrawing.AxisKey,
            Position = AxisPosition.Left,
            IsAxisVisible = false,
            Minimum = -heightMm / 2,
            Maximum = heightMm / 2,
            StartPosition = 1 - shareOfPlot,
        };

    private void SetMargins()
    {
        model.PlotMargins = new(LeftMargin, TopMargin, RightMargin, BottomMargin);
        model.Padding = new(0, 14, 0, 0);
        model.PlotAreaBorderThickness = new(0);
        model.TitlePadding = 12;
    }

    private void AddDiagrams(double height)
    {
        var resultant = new Curve(point => point.MomentNm, Chart.Ink);
        var inXy = new Curve(point => point.MomentXyNm, Chart.Blue);
        var inXz = new Curve(point => point.MomentXzNm, Chart.Green);
        AddPanel(2, height, "M, N·m", resultant, inXy, inXz);
        AddPanel(1, height, "T, N·m", new Curve(point => point.TorqueNm, Chart.Ink));
        AddPanel(0, height, "Deflection, µm", new Curve(point => 1000 * point.DeflectionMm, Chart.Ink));
    }

    /// <summary>Places count from the bottom. The first curve is drawn bold.</summary>
    private void AddPanel(int place, double height, string title, params Curve[] curves)
    {
        var values = curves.SelectMany(curve => diagram.Select(curve.Value)).Append(0).ToList();
        var isFlat = values.TrueForAll(value => value == 0);
        var margin = isFlat ? 1 : 0.08 * (values.Max() - values.Min());
        var bottom = place * (PanelHeight + PanelGap);
        var axis = Chart.Axis(AxisPosition.Left, title, values.Min() - margin, values.Max() + margin);
        axis.Key = $"{place}";
        axis.StartPosition = bottom / height;
        axis.EndPosition = (bottom + PanelHeight) / height;
        axis.AxislineStyle = LineStyle.Solid;
        axis.MajorGridlineStyle = LineStyle.Dot;
        axis.IntervalLength = 35;
        axis.ExtraGridlines = [0];
        axis.ExtraGridlineColor = OxyColors.Gray;
        model.Axes.Add(axis);
        foreach (var (index, curve) in curves.Index())
        {
            var line = new LineSeries
            {
                YAxisKey = axis.Key,
                Color = curve.Colour,
                StrokeThickness = index == 0 ? 2 : 1,
            };
            line.Points.AddRange(diagram.Select(point => new DataPoint(point.XMm, curve.Value(point))));
            model.Series.Add(line);
        }
    }

    private void MarkInEveryPanel(double x)
    {
        string[] axisKeys = [ShaftDrawing.AxisKey, "0", "1", "2"];
        foreach (var axisKey in axisKeys)
        {
            var line = new LineAnnotation
            {
                Type = LineAnnotationType.Vertical,
                X = x,
                YAxisKey = axisKey,
                Color = Chart.Orange,
                LineStyle = LineStyle.Dash,
            };
            model.Annotations.Add(line);
        }
    }

    private sealed record Curve(Func<DiagramPoint, double> Value, OxyColor Colour);
}
