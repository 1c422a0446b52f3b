namespace BearingAdvisor.Mechanics.Plain;

/// <summary>
/// The film of one l/d at any eccentricity. It is solved where needed, at even steps of ln(ε/(1 − ε)), and followed by
/// a cubic between them, so that a heat balance or a design costs little more than one point. Not for several threads.
/// </summary>
internal sealed class FilmCurve(double lengthRatio)
{
    /// <summary>Beyond this the solver gives no answer.</summary>
    public const double MostEccentricity = 0.99;

    // The nodes lie at ln(ε/(1 − ε)) = −7, −6.5 and so on. A "place" counts along them, and may fall between two.
    private const double FirstLogit = -7;
    private const double LogitStep = 0.5;
    private const int Count = 26;
    private const int SecantSteps = 5;
    private const double PlaceTolerance = 1e-3;

    private readonly FilmState?[] solved = new FilmState?[Count];

    /// <summary>Where the grid has been shown to be fine enough.</summary>
    public static bool Covers(double lengthRatio) => lengthRatio is >= 0.1 and <= 4;

    public FilmState At(double eccentricity) => Between(PlaceOf(eccentricity));

    /// <summary>Null when even the greatest eccentricity cannot carry the load.</summary>
    public FilmState? Carrying(double sommerfeld)
    {
        var lighter = LastNodeLighterThan(sommerfeld);
        var light = Node(lighter);
        if (sommerfeld / light.Sommerfeld > 1)
        {
            return NearlyConcentric(light, sommerfeld);
        }

        var place = PlaceAfter(lighter, sommerfeld);
        return place > PlaceOf(MostEccentricity) + PlaceTolerance ? null : Between(place);
    }

    // Nearly concentric, ε falls and friction rises in step with S, as in Petroff's bearing.
    private static FilmState NearlyConcentric(FilmState lightest, double sommerfeld)
    {
        var ratio = sommerfeld / lightest.Sommerfeld;
        return lightest with
        {
            Eccentricity = lightest.Eccentricity / ratio,
            Sommerfeld = sommerfeld,
            Friction = lightest.Friction * ratio,
            SideFlowRatio = lightest.SideFlowRatio / ratio,
        };
    }

    private static double PlaceOf(double eccentricity) =>
        Math.Max(0, (Math.Log(eccentricity / (1 - eccentricity)) - FirstLogit) / LogitStep);

    private static double EccentricityAt(double place) => 1 / (1 + Math.Exp(-FirstLogit - LogitStep * place));

    // A lighter load has a larger S. Bisection leaves most nodes unsolved.
    private int LastNodeLighterThan(double sommerfeld)
    {
        var lighter = 0;
        var heavier = Count - 1;
        while (heavier - lighter > 1)
        {
            var middle = (lighter + heavier) / 2;
            if (Node(middle).Sommerfeld >= sommerfeld)
            {
                lighter = middle;
            }
            else
            {
                heavier = middle;
            }
        }

        return lighter;
    }

    // ln S is nearly straight between two nodes, so a few steps along their chord find the place.
    private double PlaceAfter(int lighter, double sommerfeld)
    {
        var heavier = lighter + 1;
        var target = Math.Log(sommerfeld);
        var slope = Math.Log(Node(heavier).Sommerfeld / Node(lighter).Sommerfeld);
        double place = lighter;
        for (var i = 0; i < SecantSteps; i++)
        {
            var miss = target - Math.Log(Blend(place, node => node.Sommerfeld));
            place = Math.Clamp(place + miss / slope, lighter, heavier);
        }

        return place;
    }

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
        var ofUpperTwo = t * (t - 1) * ((t - 2) * Log(3) - 3 * (t - 3) * Log(2));
        var ofLowerTwo = (t - 2) * (t - 3) * (3 * t * Log(1) - (t - 1) * Log(0));
        return Math.Exp((ofUpperTwo + ofLowerTwo) / 6);

        double Log(int offset) => Math.Log(figure(Node(start + offset)));
    }
}
