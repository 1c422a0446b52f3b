namespace BearingAdvisor.Mechanics.Plain;

/// <summary>
/// The film of one l/d at any eccentricity. It is solved where needed, at even steps of ln(ε/(1 − ε)), and followed by a cubic between them,
/// so that a heat balance or a design costs little more than one point. Not for several threads.
/// </summary>
internal sealed class FilmCurve(double lengthRatio)
{
    /// <summary>Beyond this the solver gives no answer.</summary>
    public const double MostEccentricity = 0.99;

    private const double First = -7,
        Step = 0.5;
    private const int Count = 26;

    private readonly FilmState?[] solved = new FilmState?[Count];

    /// <summary>Where the grid has been shown to be fine enough.</summary>
    public static bool Covers(double lengthRatio) => lengthRatio is >= 0.1 and <= 4;

    public FilmState At(double eccentricity) => Between(PlaceOf(eccentricity));

    /// <summary>Null when even the greatest eccentricity cannot carry the load.</summary>
    public FilmState? Carrying(double sommerfeld)
    {
        var (lighter, heavier) = (0, Count - 1);
        while (heavier - lighter > 1)
        {
            var middle = (lighter + heavier) / 2;
            (lighter, heavier) = Node(middle).Sommerfeld >= sommerfeld ? (middle, heavier) : (lighter, middle);
        }

        // Nearly concentric, ε falls and friction rises in step with S: Petroff's bearing.
        if (Node(lighter) is var light && sommerfeld / light.Sommerfeld is > 1 and var ratio)
        {
            return light with
            {
                Eccentricity = light.Eccentricity / ratio,
                Sommerfeld = sommerfeld,
                Friction = light.Friction * ratio,
                SideFlowRatio = light.SideFlowRatio / ratio,
            };
        }

        var (target, place) = (Math.Log(sommerfeld), (double)lighter);
        var slope = Math.Log(Node(heavier).Sommerfeld / Node(lighter).Sommerfeld);
        for (var i = 0; i < 5; i++)
        {
            place = Math.Clamp(
                place + (target - Math.Log(Blend(place, node => node.Sommerfeld))) / slope,
                lighter,
                heavier
            );
        }

        return place > PlaceOf(MostEccentricity) + 1e-3 ? null : Between(place);
    }

    private static double PlaceOf(double eccentricity) =>
        Math.Max(0, (Math.Log(eccentricity / (1 - eccentricity)) - First) / Step);

    private static double EccentricityAt(double place) => 1 / (1 + Math.Exp(-First - Step * place));

    private FilmState Node(int index) =>
        solved[index] ??= new ReynoldsSolver(lengthRatio, EccentricityAt(index)).State();

    private FilmState Between(double place) =>
        new(
            EccentricityAt(place),
            Blend(place, node => node.Sommerfeld),
            Blend(place, node => node.AttitudeDeg),
            Blend(place, node => node.Friction),
            Blend(place, node => node.Flow),
            Blend(place, node => node.SideFlowRatio),
            Blend(place, node => node.MeanToPeak)
        );

    // Lagrange's cubic through the logarithms at four neighbours.
    private double Blend(double place, Func<FilmState, double> figure)
    {
        var start = Math.Clamp((int)place - 1, 0, Count - 4);
        var t = place - start;
        double Log(int offset) => Math.Log(figure(Node(start + offset)));
        return Math.Exp(
            (
                t * (t - 1) * ((t - 2) * Log(3) - 3 * (t - 3) * Log(2))
                + (t - 2) * (t - 3) * (3 * t * Log(1) - (t - 1) * Log(0))
            ) / 6
        );
    }
}
