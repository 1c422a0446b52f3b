namespace BearingAdvisor.Presentation.Drawings;

/// <summary>One element of a drawing.</summary>
internal abstract record Shape(Layer Layer)
{
    /// <summary>Points that together reach as far as it does.</summary>
    public abstract IEnumerable<Point> Reach();
}

internal sealed record Line(Layer Layer, Point From, Point To) : Shape(Layer)
{
    public override IEnumerable<Point> Reach() => [From, To];
}

internal sealed record Circle(Layer Layer, Point Centre, double Radius) : Shape(Layer)
{
    public override IEnumerable<Point> Reach() => [Centre.Moved(-Radius, -Radius), Centre.Moved(Radius, Radius)];
}

/// <summary>It runs anticlockwise from its start, for at most half a turn.</summary>
internal sealed record Arc(Layer Layer, Point Centre, double Radius, double StartDeg, double SweepDeg) : Shape(Layer)
{
    private const int Chords = 12;

    public Point Start => Centre.Towards(StartDeg, Radius);

    public Point End => Centre.Towards(StartDeg + SweepDeg, Radius);

    /// <summary>The shorter way round.</summary>
    public static Arc Between(Layer layer, Point from, Point to, Point centre)
    {
        var sweep = Sweep(from, to, centre);
        var start = sweep > 0 ? from : to;
        return new(layer, centre, centre.DistanceTo(from), centre.DegreesTo(start), Math.Abs(sweep));
    }

    /// <summary>The corners of the chords that follow the shorter way round, without the first.</summary>
    public static IEnumerable<Point> Along(Point from, Point to, Point centre)
    {
        var step = Sweep(from, to, centre) / Chords;
        return Enumerable.Range(1, Chords).Select(chord => from.Turned(chord * step, centre));
    }

    public override IEnumerable<Point> Reach() => Along(Start, End, Centre).Prepend(Start);

    private static double Sweep(Point from, Point to, Point centre) =>
        Math.IEEERemainder(centre.DegreesTo(to) - centre.DegreesTo(from), 360);
}

/// <summary>One line of lettering.</summary>
/// <param name="At">On its base line: its start, or its middle if it is centred.</param>
/// <param name="Height">That of a capital.</param>
internal sealed record Text(Layer Layer, Point At, double Height, string Words) : Shape(Layer)
{
    /// <summary>The room for a letter, in heights. The reader's program chooses the font, so it is generous.</summary>
    public const double LetterWidth = 0.8;

    public bool IsCentred { get; init; }

    /// <summary>It reads from the bottom to the top.</summary>
    public bool IsUpright { get; init; }

    public double Length => LetterWidth * Height * Words.Length;

    public override IEnumerable<Point> Reach()
    {
        var start = IsCentred ? -Length / 2 : 0;
        Point[] corners = [At.Moved(start, 0), At.Moved(start + Length, Height)];
        return IsUpright ? corners.Select(corner => corner.Turned(90, At)) : corners;
    }
}

/// <summary>Parallel lines across a cut face.</summary>
internal sealed record Hatch(IReadOnlyList<Point> Boundary, double AngleDeg, double Pitch) : Shape(Layer.Hatching)
{
    public override IEnumerable<Point> Reach() => Boundary;

    /// <summary>DXF of release 12 has no hatch, so both formats get the single lines.</summary>
    public IEnumerable<Line> Lines()
    {
        var levelled = Boundary.Select(corner => corner.Turned(-AngleDeg, default)).ToList();
        var first = (int)Math.Floor(levelled.Min(corner => corner.Y) / Pitch);
        var last = (int)Math.Ceiling(levelled.Max(corner => corner.Y) / Pitch);
        for (var index = first; index <= last; index++)
        {
            foreach (var ends in Crossings(levelled, (index + 0.5) * Pitch).OrderBy(point => point.X).Chunk(2))
            {
                yield return new(Layer, ends[0].Turned(AngleDeg, default), ends[1].Turned(AngleDeg, default));
            }
        }
    }

    private static IEnumerable<Point> Crossings(List<Point> corners, double level)
    {
        foreach (var (from, to) in corners.Zip(corners.Skip(1).Append(corners[0])))
        {
            if (from.Y > level != to.Y > level)
            {
                var share = (level - from.Y) / (to.Y - from.Y);
                yield return new(double.Lerp(from.X, to.X, share), level);
            }
        }
    }
}
