using System.Runtime.CompilerServices;

namespace BearingAdvisor.Mechanics.Plain;

/// <summary>
/// The steady, laminar, isoviscous film of a full journal bearing: ∂/∂θ(H³·∂P/∂θ) + (d/l)²·H³·∂²P/∂Z² = 6·dH/dθ with P
/// ≥ 0, θ running from the widest gap and H = 1 + ε·cos θ. Finite volumes cover half the length. Each pass solves the
/// cells under pressure exactly, and then admits those into which oil is being forced, until none is left: that is
/// Reynolds' cavitation condition.
/// </summary>
internal sealed class ReynoldsSolver
{
    // The numbers of cells. Throughout, i counts round the journal and j along it from the middle plane.
    private const int Around = 96;
    private const int Along = 12;

    // The stations lie closer together towards the end of the bearing, where the pressure falls fastest.
    private static readonly double[] Z =
    [
        .. Enumerable.Range(0, Along + 1).Select(j => Math.Sin(Math.PI * j / (2 * Along))),
    ];
    private static readonly double[] Width =
    [
        .. Enumerable.Range(0, Along).Select(j => (Z[j + 1] - Z[Math.Max(0, j - 1)]) / 2),
    ];

    private readonly double eccentricity;
    private readonly double[] angle;

    // These two hold between each angle and the next.
    private readonly double[] gap = new double[Around];
    private readonly double[] conductanceAround = new double[Around];

    // This holds at each angle.
    private readonly double[] conductanceAlong = new double[Around];

    // By angle, then by Z. The rows at 0 and 2π stay at no pressure.
    private readonly double[] pressure = new double[(Around + 1) * Along];
    private readonly bool[] pressed = new bool[(Around + 1) * Along];
    private int solvedCells;

    /// <param name="lengthRatio">l/d, which may be infinite.</param>
    public ReynoldsSolver(double lengthRatio, double eccentricity)
    {
        this.eccentricity = eccentricity;
        angle = AnglesFor(eccentricity);
        for (var i = 0; i < Around; i++)
        {
            gap[i] = GapAt((angle[i] + angle[i + 1]) / 2);
            conductanceAround[i] = Math.Pow(gap[i], 3) / (angle[i + 1] - angle[i]);
        }

        for (var i = 1; i < Around; i++)
        {
            conductanceAlong[i] = Math.Pow(GapAt(angle[i]), 3) * Arc(i) / (lengthRatio * lengthRatio);
        }

        // The cells under pressure only ever grow from those where the gap narrows, so this ends.
        Array.Fill(pressed, true, Along, (Around / 2 - 1) * Along);
        var system = new BandedSystem(pressure.Length, Along);
        var firstChanged = 0;
        while (firstChanged >= 0)
        {
            Solve(system, firstChanged);
            firstChanged = Admit();
        }
    }

    /// <summary>Integrates the pressure. Friction is f/ψ = π/(W·√(1 − ε²)) + (ε/2)·sin φ, W being the load.</summary>
    public FilmState State()
    {
        var alongCentres = 0.0;
        var acrossCentres = 0.0;
        var endLeak = 0.0;
        for (var i = 1; i < Around; i++)
        {
            alongCentres -= MeanPressure(i) * Math.Cos(angle[i]) * Arc(i);
            acrossCentres += MeanPressure(i) * Math.Sin(angle[i]) * Arc(i);
            endLeak += conductanceAlong[i] * pressure[(i + 1) * Along - 1] / (1 - Z[Along - 1]);
        }

        var load = double.Hypot(alongCentres, acrossCentres) / 2;
        var attitude = Math.Atan2(acrossCentres, alongCentres);
        var flow = Math.PI * (gap[0] - conductanceAround[0] * MeanPressure(1) / 6);
        var shear = Math.PI / (load * Math.Sqrt(1 - eccentricity * eccentricity));
        return new(
            eccentricity,
            Sommerfeld: 1 / (2 * Math.PI * load),
            AttitudeDeg: double.RadiansToDegrees(attitude),
            Friction: shear + eccentricity / 2 * Math.Sin(attitude),
            Flow: flow,
            SideFlowRatio: Math.PI / 6 * endLeak / flow,
            MeanToPeak: load / pressure.Max()
        );
    }

    /// <summary>The pressure in the middle plane, as a share of its peak, by degrees from the widest gap.</summary>
    public IEnumerable<(double AngleDeg, double Share)> Profile()
    {
        var peak = pressure.Max();
        return angle.Select((theta, i) => (double.RadiansToDegrees(theta), pressure[i * Along] / peak));
    }

    // The angles crowd round the narrowest gap as it closes.
    private static double[] AnglesFor(double eccentricity)
    {
        var crowding = Math.Pow((1 + eccentricity) / (1 - eccentricity), 0.25);
        var angles = new double[Around + 1];
        for (var i = 0; i <= Around; i++)
        {
            var evenHalfAngle = Math.PI * i / Around;
            angles[i] = 2 * Math.Atan2(crowding * Math.Sin(evenHalfAngle), Math.Cos(evenHalfAngle));
        }

        return angles;
    }

    private double GapAt(double theta) => 1 + eccentricity * Math.Cos(theta);

    private double Arc(int i) => (angle[i + 1] - angle[i - 1]) / 2;

    private double MeanPressure(int i)
    {
        var sum = 0.0;
        for (var j = 0; j < Along; j++)
        {
            sum += pressure[i * Along + j] * Width[j];
        }

        return sum;
    }

    /// <summary>The oil that the narrowing gap drags into a cell.</summary>
    private double Wedge(int i, int j) => 6 * (gap[i - 1] - gap[i]) * Width[j];

    /// <summary>The conductance from a cell towards the bearing's end. No oil crosses the middle plane.</summary>
    private double Outwards(int i, int j) => j < 0 ? 0 : conductanceAlong[i] / (Z[j + 1] - Z[j]);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Solve(BandedSystem system, int firstChanged)
    {
        var count = Array.LastIndexOf(pressed, true) + 1;
        for (var cell = Math.Min(firstChanged, solvedCells); cell < count; cell++)
        {
            if (!pressed[cell])
            {
                system.Eliminate(cell, diagonal: 1, previous: 0, farthest: 0, right: 0);
                continue;
            }

            var (i, j) = Math.DivRem(cell, Along);
            var diagonal =
                (conductanceAround[i - 1] + conductanceAround[i]) * Width[j] + Outwards(i, j - 1) + Outwards(i, j);
            var inner = pressed[cell - 1] ? -Outwards(i, j - 1) : 0;
            var upstream = pressed[cell - Along] ? -conductanceAround[i - 1] * Width[j] : 0;
            system.Eliminate(cell, diagonal, inner, upstream, Wedge(i, j));
        }

        solvedCells = count;
        system.Substitute(pressure.AsSpan(0, count));
    }

    /// <summary>Returns the first cell that was admitted, or -1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Admit()
    {
        var first = -1;
        for (var cell = (Around * Along) - 1; cell >= Along; cell--)
        {
            if (!pressed[cell] && Inflow(cell) > 0)
            {
                pressed[cell] = true;
                first = cell;
            }
        }

        return first;
    }

    /// <summary>The oil that is forced into a cell which has no pressure of its own.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Inflow(int cell)
    {
        var (i, j) = Math.DivRem(cell, Along);
        var fromUpstream = conductanceAround[i - 1] * pressure[cell - Along];
        var fromDownstream = conductanceAround[i] * pressure[cell + Along];
        var fromInner = Outwards(i, j - 1) * pressure[cell - 1];
        var fromOuter = j + 1 < Along ? Outwards(i, j) * pressure[cell + 1] : 0;
        return Wedge(i, j) + (fromUpstream + fromDownstream) * Width[j] + fromInner + fromOuter;
    }
}
