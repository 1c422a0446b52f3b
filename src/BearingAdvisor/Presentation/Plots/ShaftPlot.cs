using BearingAdvisor.Reasoning;
using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace BearingAdvisor.Presentation.Plots;

/// <summary>The shaft to scale and, beneath it on the same x, its moments, torque and deflection.</summary>
internal sealed class ShaftPlot(Answer answer, IReadOnlyList<DiagramPoint> diagram)
{
    private const double Width = 1000,
        Left = 80,
        Right = 30,
        Top = 20,
        Bottom = 60,
        Panel = 130,
        Gap = 25;

    private readonly PlotModel model = Chart.New("Shaft: x to the right, y up, z towards you");

    public string Svg()
    {
        var (from, to) = (diagram[0].XMm, diagram[^1].XMm);
        var thickest = answer.Input.Segments?.Max(segment => segment.DiameterMm) ?? 0;

        // A stubby shaft gets wider margins, so that its drawing stays to scale without towering over the diagrams.
        var reach = Math.Max(1.16 * (to - from), 4.5 * thickest);
        var pixel = reach / (Width - Left - Right);
        var drawing = thickest / pixel + 170;
        var height = drawing + 3 * (Panel + Gap);
        model.PlotMargins = new(Left, Top, Right, Bottom);
        model.Padding = new(0, 14, 0, 0);
        model.PlotAreaBorderThickness = new(0);
        model.TitlePadding = 12;
        model.Axes.Add(Chart.Axis(AxisPosition.Bottom, "x, mm", (from + to - reach) / 2, (from + to + reach) / 2));
        model.Axes.Add(
            new LinearAxis
            {
                Key = "shaft",
                Position = AxisPosition.Left,
                IsAxisVisible = false,
                Minimum = -drawing * pixel / 2,
                Maximum = drawing * pixel / 2,
                StartPosition = 1 - drawing / height,
            }
        );
        DrawShaft(thickest / 2, pixel);
        AddPanel(
            2,
            height,
            "M, N·m",
            (point => point.MomentNm, Chart.Ink),
            (point => point.MomentXyNm, Chart.Colours[0]),
            (point => point.MomentXzNm, Chart.Colours[2])
        );
        AddPanel(1, height, "T, N·m", (point => point.TorqueNm, Chart.Ink));
        AddPanel(0, height, "Deflection, µm", (point => 1000 * point.DeflectionMm, Chart.Ink));
        if (answer.Results.Section is { XMm: { } x, PeakEquivalentMpa: > 0 } critical)
        {
            Array.ForEach(["shaft", "0", "1", "2"], key => model.Annotations.Add(
                    new LineAnnotation
                    {
                        Type = LineAnnotationType.Vertical,
                        X = x,
                        YAxisKey = key,
                        Color = Chart.Colours[1],
                        LineStyle = LineStyle.Dash,
                    }
                ));
            Label(
                x + 6 * pixel,
                (drawing / 2 - 12) * pixel,
                $"critical: {critical.Notch ?? "smooth"}{(critical.Safety is { } safety ? $", S = {Wording.Number(safety)}" : "")}",
                Chart.Colours[1],
                HorizontalAlignment.Left
            );
        }

        var edge = (from + to - reach) / 2;
        Label(edge, (drawing / 2 - 12) * pixel, "theoretical profile", Chart.Colours[3], HorizontalAlignment.Left);
        Label(edge + 10 * pixel, -(drawing / 2 + 10) * pixel, "resultant", Chart.Ink, HorizontalAlignment.Left);
        Label(edge + 80 * pixel, -(drawing / 2 + 10) * pixel, "in x–y", Chart.Colours[0], HorizontalAlignment.Left);
        Label(edge + 135 * pixel, -(drawing / 2 + 10) * pixel, "in x–z", Chart.Colours[2], HorizontalAlignment.Left);
        return Chart.Svg(model, Width, height + Top + Bottom + 59);
    }

    private void DrawShaft(double radius, double pixel)
    {
        var start = 0.0;
        foreach (var segment in answer.Input.Segments ?? [])
        {
            var end = start + segment.LengthMm ?? 0;
            Box(start, end, -segment.DiameterMm / 2 ?? 0, segment.DiameterMm / 2 ?? 0, OxyColor.Parse("#dfe3e8"));
            if (segment.BoreMm / 2 is > 0 and var bore)
            {
                Box(start, end, -bore, bore, OxyColors.White);
            }

            start = end;
        }

        foreach (var key in answer.Results.Keys ?? [])
        {
            Box(
                key.XMm - key.LengthMm / 2,
                key.XMm + key.LengthMm / 2,
                -key.WidthMm / 2,
                key.WidthMm / 2,
                OxyColors.White
            );
        }

        // The bearing is drawn on its seat, and the triangle at its load centre.
        foreach (
            var (support, seat) in (answer.Results.Supports ?? []).Zip(answer.Input.Supports ?? [], (solved, given) =>
                (solved, given.XMm ?? 0)
            )
        )
        {
            if ((support.Bearing?.Bearing?.WidthMm ?? support.Bearing?.Radial?.LengthMm) / 2 is { } half)
            {
                Box(seat - half, seat + half, support.SeatMm / 2, support.SeatMm / 2 + 8 * pixel, Chart.Colours[0]);
                Box(seat - half, seat + half, -support.SeatMm / 2 - 8 * pixel, -support.SeatMm / 2, Chart.Colours[0]);
            }

            var mark = new PolygonAnnotation
            {
                YAxisKey = "shaft",
                Fill = Chart.Colours[0],
                StrokeThickness = 0,
            };
            mark.Points.AddRange([
                new(support.XMm, -radius - 9 * pixel),
                new(support.XMm - 8 * pixel, -radius - 23 * pixel),
                new(support.XMm + 8 * pixel, -radius - 23 * pixel),
            ]);
            model.Annotations.Add(mark);
            Label(
                support.XMm,
                -radius - 32 * pixel,
                support.Bearing?.Bearing?.Designation ?? support.Bearing?.Liner?.Id ?? "",
                Chart.Colours[0]
            );
            Label(support.XMm, -radius - 48 * pixel, $"{Wording.Number(support.RadialLoadN)} N", Chart.Colours[0]);
        }

        var gears = (answer.Results.Gears ?? []).Select(gear =>
            (
                gear.XMm,
                Name: Wording.Name(gear.Type),
                Force: gear.Type > GearType.WormWheel ? gear.RadialN : double.Hypot(gear.TangentialN, gear.RadialN)
            )
        );
        var loads = (answer.Input.Loads ?? []).Select(load =>
            (
                XMm: load.XMm ?? 0,
                Name: (load.UpN ?? load.AcrossN ?? load.AlongN) is null ? "torque" : "load",
                Force: double.Hypot(load.UpN ?? 0, load.AcrossN ?? 0)
            )
        );
        foreach (var (x, name, force) in gears.Concat(loads))
        {
            model.Annotations.Add(
                new ArrowAnnotation
                {
                    YAxisKey = "shaft",
                    StartPoint = new(x, radius + 34 * pixel),
                    EndPoint = new(x, radius + 3 * pixel),
                    Color = Chart.Ink,
                    HeadLength = 5,
                    HeadWidth = 2,
                }
            );
            Label(x, radius + 45 * pixel, force > 0 ? $"{name}, {Wording.Number(force)} N" : name, Chart.Ink);
        }

        var profile = new LineSeries
        {
            YAxisKey = "shaft",
            Color = Chart.Colours[3],
            StrokeThickness = 1,
        };
        profile.Points.AddRange([
            .. diagram.Select(point => new DataPoint(point.XMm, point.ProfileMm / 2)),
            .. diagram.Reverse().Select(point => new DataPoint(point.XMm, -point.ProfileMm / 2)),
        ]);
        model.Series.Add(profile);
    }

    private void AddPanel(
        int place,
        double height,
        string title,
        params (Func<DiagramPoint, double> Value, OxyColor Colour)[] curves
    )
    {
        var values = curves.SelectMany(curve => diagram.Select(curve.Value)).Append(0).ToList();
        var margin = Math.Max(0.08 * (values.Max() - values.Min()), values.TrueForAll(value => value == 0) ? 1 : 0);
        var axis = Chart.Axis(AxisPosition.Left, title, values.Min() - margin, values.Max() + margin);
        (axis.Key, axis.StartPosition, axis.EndPosition) = (
            $"{place}",
            place * (Panel + Gap) / height,
            (place * (Panel + Gap) + Panel) / height
        );
        (
            axis.AxislineStyle,
            axis.MajorGridlineStyle,
            axis.IntervalLength,
            axis.ExtraGridlines,
            axis.ExtraGridlineColor
        ) = (LineStyle.Solid, LineStyle.Dot, 35, [0], OxyColors.Gray);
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

    private void Box(double left, double right, double low, double high, OxyColor fill) =>
        model.Annotations.Add(
            new RectangleAnnotation
            {
                YAxisKey = "shaft",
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

    private void Label(
        double x,
        double y,
        string text,
        OxyColor colour,
        HorizontalAlignment alignment = HorizontalAlignment.Center
    ) =>
        model.Annotations.Add(
            new TextAnnotation
            {
                YAxisKey = "shaft",
                TextPosition = new(x, y),
                Text = text,
                TextColor = colour,
                StrokeThickness = 0,
                ClipByYAxis = false,
                TextHorizontalAlignment = alignment,
                TextVerticalAlignment = VerticalAlignment.Middle,
            }
        );
}
