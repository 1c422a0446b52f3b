namespace BearingAdvisor.Presentation.Drawings;

/// <summary>The outline of a part, edge by edge. An edge with no layer named is schematic.</summary>
internal sealed class Contour(Point start)
{
    private readonly List<Edge> edges = [];

    public Contour(double x, double y)
        : this(new Point(x, y)) { }

    private Point End => edges.Count == 0 ? start : edges[^1].To;

    /// <summary>A closed schematic outline.</summary>
    public static Contour Through(IReadOnlyList<Point> corners)
    {
        Contour contour = new(corners[0]);
        foreach (var corner in corners.Skip(1))
        {
            contour.To(corner.X, corner.Y);
        }

        return contour.Close();
    }

    public static Contour Box(double left, double bottom, double right, double top) =>
        Through([new(left, bottom), new(right, bottom), new(right, top), new(left, top)]);

    public Contour To(double x, double y, Layer? layer = null) => Add(new(x, y), layer, centre: null);

    public Contour ToX(double x, Layer? layer = null) => To(x, End.Y, layer);

    public Contour ToY(double y, Layer? layer = null) => To(End.X, y, layer);

    /// <summary>The shorter way round the centre.</summary>
    public Contour Round(Point centre, double x, double y, Layer? layer = null) => Add(new(x, y), layer, centre);

    public Contour Close(Layer? layer = null) => Add(start, layer, centre: null);

    /// <param name="place">It may shift, turn and mirror, but must not stretch an outline that has arcs.</param>
    public Contour Placed(Func<Point, Point> place)
    {
        Contour placed = new(place(start));
        foreach (var edge in edges)
        {
            placed.Add(place(edge.To), edge.Layer, edge.Centre is { } centre ? place(centre) : null);
        }

        return placed;
    }

    /// <summary>Its mirror image in the shaft's axis.</summary>
    public Contour Below() => Placed(point => point with { Y = -point.Y });

    public IEnumerable<Shape> Shapes()
    {
        foreach (var edge in edges)
        {
            yield return edge.Centre is { } centre
                ? Arc.Between(edge.Layer, edge.From, edge.To, centre)
                : new Line(edge.Layer, edge.From, edge.To);
        }
    }

    public List<Point> Corners() => [start, .. edges.SelectMany(CornersOf)];

    private static IEnumerable<Point> CornersOf(Edge edge) =>
        edge.Centre is { } centre ? Arc.Along(edge.From, edge.To, centre) : [edge.To];

    private Contour Add(Point to, Layer? layer, Point? centre)
    {
        if (to != End)
        {
            edges.Add(new(End, to, layer ?? Layer.Schematic, centre));
        }

        return this;
    }

    private sealed record Edge(Point From, Point To, Layer Layer, Point? Centre);
}
