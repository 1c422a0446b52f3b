namespace BearingAdvisor.Presentation.Drawings;

/// <summary>A drawing in mm at full size, from which every format is written.</summary>
/// <param name="lettering">The height of its capitals, by which all its marks and spacings are measured.</param>
internal sealed class Sheet(string title, double lettering)
{
    private const double MarginInLetters = 2;

    private readonly List<Shape> shapes = [];

    public string Title { get; } = Printable(title);

    /// <summary>Those of its figures, and of its CAD file.</summary>
    public DrawingUnits Units { get; } = DrawingUnits.OfReader;

    public double Lettering => lettering;

    public IReadOnlyList<Shape> Shapes => shapes;

    public void Add(Shape shape) =>
        shapes.Add(shape is Text text ? text with { Words = Printable(text.Words) } : shape);

    public void Draw(Contour contour) => shapes.AddRange(contour.Shapes());

    /// <summary>A cut face, outlined and hatched.</summary>
    public void Cut(Contour face, HatchStyle style)
    {
        Draw(face);
        foreach (var angle in style.AnglesDeg)
        {
            Add(new Hatch(face.Corners(), angle, style.Pitch * lettering));
        }
    }

    /// <summary>The two faces of a part that goes round the shaft.</summary>
    public void CutRing(Contour upperFace, HatchStyle style)
    {
        Cut(upperFace, style);
        Cut(upperFace.Below(), style);
    }

    /// <summary>The lower left and the upper right corner of all that is drawn so far.</summary>
    public (Point Low, Point High) Extent()
    {
        var points = shapes.SelectMany(shape => shape.Reach()).ToList();
        Point low = new(points.Min(point => point.X), points.Min(point => point.Y));
        Point high = new(points.Max(point => point.X), points.Max(point => point.Y));
        return (low, high);
    }

    /// <summary>The extent with a margin.</summary>
    public (Point Low, Point High) Paper()
    {
        var (low, high) = Extent();
        var margin = MarginInLetters * lettering;
        return (low.Moved(-margin, -margin), high.Moved(margin, margin));
    }

    /// <summary>The shapes of one layer, with each hatch as its lines.</summary>
    public IEnumerable<Shape> Strokes(Layer layer) => shapes.Where(shape => shape.Layer == layer).SelectMany(StrokesOf);

    private static IEnumerable<Shape> StrokesOf(Shape shape) => shape is Hatch hatch ? hatch.Lines() : new[] { shape };

    // A line break in a user's designation would end a value of the DXF, and XML has no control characters.
    private static string Printable(string words) =>
        string.Concat(words.Select(letter => char.IsControl(letter) || letter >= '\ufffe' ? ' ' : letter));
}

/// <summary>How a part is hatched, so that it stands apart from its neighbours.</summary>
/// <param name="Pitch">In heights of the lettering.</param>
internal sealed record HatchStyle(double Pitch, params double[] AnglesDeg)
{
    public static HatchStyle Housing { get; } = new(1.1, 45);
    public static HatchStyle Bearing { get; } = new(0.5, -45);
    public static HatchStyle Fitting { get; } = new(0.35, 45);
    public static HatchStyle Seal { get; } = new(0.35, 45, -45);
}
