using BearingAdvisor.Reasoning;
using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Series;

namespace BearingAdvisor.Presentation.Plots;

/// <summary>Draws the shaft to scale, with its keys, bearings, loads and theoretical profile.</summary>
/// <param name="radius">Of the thickest segment, in mm. Marks and arrows keep clear of it.</param>
/// <param name="pixel">The millimetres in one pixel, by which marks keep their size on any shaft.</param>
internal sealed class ShaftDrawing(PlotModel model, double radius, double pixel)
{
    public const string AxisKey = "shaft";

    private static readonly OxyColor SteelGrey = OxyColor.Parse("#dfe3e8");

    public void Draw(Answer answer, IReadOnlyList<DiagramPoint> diagram)
    {
        DrawSegments(answer.Input.Segments ?? []);
        foreach (var key in answer.Results.Keys ?? [])
        {
            DrawKey(key);
        }

        var supports = answer.Results.Supports ?? [];
        foreach (var (solved, given) in supports.Zip(answer.Input.Supports ?? []))
        {
            DrawBearing(solved, given.XMm ?? 0);
            DrawLoadCentre(solved);
        }

        foreach (var gear in answer.Results.Gears ?? [])
        {
            DrawArrow(gear.XMm, Wording.Name(gear.Type), SideForceOf(gear));
        }

        foreach (var load in answer.Input.Loads ?? [])
        {
            var name = load is { UpN: null, AcrossN: null, AlongN: null } ? "torque" : "load";
            DrawArrow(load.XMm ?? 0, name, double.Hypot(load.UpN ?? 0, load.AcrossN ?? 0));
        }

        DrawProfile(diagram);
    }

    public void Label(
        double x,
        double y,
        string text,
        OxyColor colour,
        HorizontalAlignment alignment = HorizontalAlignment.Center
    ) =>
        model.Annotations.Add(
            new TextAnnotation
            {
                YAxisKey = AxisKey,
                TextPosition = new(x, y),
                Text = text,
                TextColor = colour,
                StrokeThickness = 0,
                ClipByYAxis = false,
                TextHorizontalAlignment = alignment,
                TextVerticalAlignment = VerticalAlignment.Middle,
            }
        );

    // A belt, a chain or a coupling pulls one way. Teeth push both along the pitch circle and towards the axis.
    private static double SideForceOf(GearFigures gear)
    {
        var hasTeeth = gear.Type <= GearType.WormWheel;
        return hasTeeth ? double.Hypot(gear.TangentialN, gear.RadialN) : gear.RadialN;
    }

    private void DrawSegments(IReadOnlyList<Segment> segments)
    {
        var start = 0.0;
        foreach (var segment in segments)
        {
            var end = start + (segment.LengthMm ?? 0);
            var outside = (segment.DiameterMm ?? 0) / 2;
            var inside = (segment.BoreMm ?? 0) / 2;
            Box(start, end, -outside, outside, SteelGrey);
            if (inside > 0)
            {
                Box(start, end, -inside, inside, OxyColors.White);
            }

            start = end;
        }
    }

    private void DrawKey(KeyFigures key)
    {
        var halfLength = key.LengthMm / 2;
        var halfWidth = key.WidthMm / 2;
        Box(key.XMm - halfLength, key.XMm + halfLength, -halfWidth, halfWidth, OxyColors.White);
    }

    private void DrawBearing(SupportFigures support, double middle)
    {
        var rollingWidth = support.Bearing?.Bearing?.WidthMm;
        var bushLength = support.Bearing?.Radial?.LengthMm;
        if ((rollingWidth ?? bushLength) is not { } width)
        {
            return;
        }

        var left = middle - width / 2;
        var right = middle + width / 2;
        var inside = support.SeatMm / 2;
        var outside = inside + 8 * pixel;
        Box(left, right, inside, outside, Chart.Blue);
        Box(left, right, -outside, -inside, Chart.Blue);
    }

    /// <summary>A triangle where the reaction acts, with the bearing's name and load beneath it.</summary>
    private void DrawLoadCentre(SupportFigures support)
    {
        var x = support.XMm;
        var triangle = new PolygonAnnotation
        {
            YAxisKey = AxisKey,
            Fill = Chart.Blue,
            StrokeThickness = 0,
        };
        triangle.Points.AddRange([new(x, Below(9)), new(x - 8 * pixel, Below(23)), new(x + 8 * pixel, Below(23))]);
        model.Annotations.Add(triangle);

        var name = support.Bearing?.Bearing?.Designation ?? support.Bearing?.Liner?.Id ?? "";
        Label(x, Below(32), name, Chart.Blue);
        Label(x, Below(48), $"{Wording.Number(support.RadialLoadN)} N", Chart.Blue);
    }

    private void DrawArrow(double x, string name, double force)
    {
        var arrow = new ArrowAnnotation
        {
            YAxisKey = AxisKey,
            StartPoint = new(x, Above(34)),
            EndPoint = new(x, Above(3)),
            Color = Chart.Ink,
            HeadLength = 5,
            HeadWidth = 2,
        };
        model.Annotations.Add(arrow);
        Label(x, Above(45), force > 0 ? $"{name}, {Wording.Number(force)} N" : name, Chart.Ink);
    }

    private void DrawProfile(IReadOnlyList<DiagramPoint> diagram)
    {
        var profile = new LineSeries
        {
            YAxisKey = AxisKey,
            Color = Chart.Purple,
            StrokeThickness = 1,
        };
        profile.Points.AddRange(diagram.Select(point => new DataPoint(point.XMm, point.ProfileMm / 2)));
        profile.Points.AddRange(diagram.Reverse().Select(point => new DataPoint(point.XMm, -point.ProfileMm / 2)));
        model.Series.Add(profile);
    }

    private double Above(double pixels) => radius + pixels * pixel;

    private double Below(double pixels) => -radius - pixels * pixel;

    private void Box(double left, double right, double low, double high, OxyColor fill) =>
        model.Annotations.Add(
            new RectangleAnnotation
            {
                YAxisKey = AxisKey,
                MinimumX = left,
                MaximumX = right,
                MinimumY = low,
                MaximumY = high,
                Fill = fill,
                Stroke = Chart.Ink,
                StrokeThickness = 1,
                Layer = AnnotationLayer.BelowSeries,
            }
        );
}
