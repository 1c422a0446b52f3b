namespace BearingAdvisor.Presentation.Drawings;

/// <summary>Sets dimensions, finishes and labels around the parts. Its spacings are in letter heights.</summary>
internal sealed class Annotator(Sheet sheet)
{
    private const double FirstDimensionGap = 4;
    private const double DimensionPitch = 5;
    private const double LabelPitch = 3.5;
    private const double ArrowLength = 1.1;
    private const double ArrowSpreadDeg = 13;
    private const double LeaderSlant = 0.3;
    private const double FinishSymbolWidth = 2.4;

    // Taken before anything is added, so that it is the extent of the parts.
    private readonly (Point Low, Point High) parts = sheet.Extent();
    private readonly List<Label> labels = [];
    private int onLeft;
    private int onRight;

    private double Letter => sheet.Lettering;

    /// <param name="edge">A point of the upper edge that is measured.</param>
    /// <param name="finish">That of a bore, which stands on the lower extension line.</param>
    public void DiameterOnLeft(Point edge, string size, string? deviations = null, string? finish = null)
    {
        var x = NextOnLeft();
        Diameter(edge, x, size, deviations);
        if (finish is not null)
        {
            Point foot = new(x - Letter * (FinishSymbolWidth + 2 + Text.LetterWidth * finish.Length), -edge.Y);
            Stroke(foot.Moved(-Letter, 0), foot with { X = x });
            Finish(foot, finish);
        }
    }

    /// <param name="edge">A point of the upper edge that is measured.</param>
    public void DiameterOnRight(Point edge, string size, string? deviations = null) =>
        Diameter(edge, NextOnRight(), size, deviations);

    /// <summary>From the axis down to a base.</summary>
    public void CentreHeight(Point onBase, string size)
    {
        var x = NextOnRight();
        Extension(onBase, x);
        Span(new(x, onBase.Y), new(x, 0));
        Stroke(new(x - 2 * Letter, 0), new(x + Letter, 0));
        Write(new(x - Letter / 2, onBase.Y / 2), size, isUpright: true);
    }

    /// <summary>From the bearing's left face to its right one.</summary>
    public void Width(Point rightCorner, string size)
    {
        var y = parts.High.Y + (FirstDimensionGap - 1) * Letter;
        Stroke(rightCorner with { X = 0 }, new(0, y + Letter));
        Stroke(rightCorner, rightCorner with { Y = y + Letter });
        Span(new(0, y), rightCorner with { Y = y });
        Write(new(rightCorner.X / 2, y + Letter / 2), size, isUpright: false);
    }

    /// <summary>Words under the drawing, with a leader to a point of its lower half.</summary>
    public void PointAt(Point target, string words, bool isFinish = false) => labels.Add(new(target, words, isFinish));

    /// <summary>The leaders are parallel, and the one on the left is longest, so that none crosses a label.</summary>
    public void WriteLabels()
    {
        var fromRight = labels.OrderByDescending(label => label.Target.X + LeaderSlant * label.Target.Y);
        foreach (var (row, label) in fromRight.Index())
        {
            var y = parts.Low.Y - (row + 1) * LabelPitch * Letter;
            Point knee = new(label.Target.X + LeaderSlant * (label.Target.Y - y), y);
            Stroke(knee, label.Target);
            Arrowhead(label.Target, knee);
            Shelve(knee, label);
        }
    }

    private void Shelve(Point knee, Label label)
    {
        if (label.IsFinish)
        {
            Stroke(knee, knee.Moved(3 * Letter, 0));
            Finish(knee.Moved(1.5 * Letter, 0), label.Words);
            return;
        }

        Stroke(knee, knee.Moved(Letter, 0));
        sheet.Add(new Text(Layer.Dimensions, knee.Moved(1.5 * Letter, -Letter / 2), Letter, label.Words));
    }

    private double NextOnLeft() => parts.Low.X - Letter * (FirstDimensionGap + DimensionPitch * onLeft++);

    private double NextOnRight() => parts.High.X + Letter * (FirstDimensionGap + DimensionPitch * onRight++);

    private void Diameter(Point edge, double x, string size, string? deviations)
    {
        Extension(edge, x);
        Extension(edge with { Y = -edge.Y }, x);
        Span(new(x, -edge.Y), new(x, edge.Y));
        Write(new(x - Letter / 2, 0), size, isUpright: true);
        if (deviations is not null)
        {
            Write(new(x + 1.5 * Letter, 0), deviations, isUpright: true);
        }
    }

    /// <summary>The tick of a machined surface, with its roughness under the bar.</summary>
    private void Finish(Point foot, string roughness)
    {
        var shortArm = foot.Towards(120, 1.1 * Letter);
        var longArm = foot.Towards(60, 2.4 * Letter);
        Text text = new(Layer.Dimensions, longArm.Moved(0.2 * Letter, -1.4 * Letter), Letter, roughness);
        Stroke(foot, shortArm);
        Stroke(shortArm, foot.Towards(60, 1.1 * Letter));
        Stroke(foot, longArm);
        Stroke(longArm, longArm.Moved(text.Length, 0));
        sheet.Add(text);
    }

    private void Extension(Point edge, double x) => Stroke(edge, edge with { X = x + Math.Sign(x - edge.X) * Letter });

    private void Span(Point from, Point to)
    {
        Stroke(from, to);
        Arrowhead(from, to);
        Arrowhead(to, from);
    }

    private void Arrowhead(Point tip, Point tail)
    {
        var back = tip.DegreesTo(tail);
        Stroke(tip, tip.Towards(back + ArrowSpreadDeg, ArrowLength * Letter));
        Stroke(tip, tip.Towards(back - ArrowSpreadDeg, ArrowLength * Letter));
    }

    private void Write(Point middle, string words, bool isUpright) =>
        sheet.Add(new Text(Layer.Dimensions, middle, Letter, words) { IsCentred = true, IsUpright = isUpright });

    private void Stroke(Point from, Point to) => sheet.Add(new Line(Layer.Dimensions, from, to));

    private sealed record Label(Point Target, string Words, bool IsFinish);
}
