using System.Runtime.CompilerServices;

namespace BearingAdvisor.Mechanics.Plain;

/// <summary>A film without dimensions, in Raimondi and Boyd's variables.</summary>
/// <param name="Sommerfeld">S = η·N/(p·ψ²), N in turns a second.</param>
/// <param name="Friction">f/ψ.</param>
/// <param name="Flow">Q/(r·c·N·l).</param>
/// <param name="MeanToPeak">p/pmax.</param>
internal sealed record FilmState(
    double Eccentricity,
    double Sommerfeld,
    double AttitudeDeg,
    double Friction,
    double Flow,
    double SideFlowRatio,
    double MeanToPeak
);

/// <summary>
/// The steady, laminar, isoviscous film of a full journal bearing: ∂/∂θ(H³·∂P/∂θ) + (d/l)²·H³·∂²P/∂Z² = 6·dH/dθ with P ≥ 0,
/// θ running from the widest gap and H = 1 + ε·cos θ. Finite volumes cover half the length. Each pass solves the cells under pressure
/// exactly, and then admits those into which oil is being forced, until none is left: that is Reynolds' cavitation condition.
/// </summary>
internal sealed class ReynoldsSolver
{
    private const int Around = 96;
    private const int Along = 12;

    // Closer together towards the end of the bearing, where the pressure falls fastest.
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

    // Between each angle and the next: the gap, and the conductance. Then, at each angle, the conductance along the axis.
    private readonly double[] gap = new double[Around];
    private readonly double[] around = new double[Around];
    private readonly double[] along = new double[Around];

    // By angle, then by Z. The rows at 0 and 2π stay at no pressure.
    private readonly double[] pressure = new double[(Around + 1) * Along];
    private readonly bool[] pressed = new bool[(Around + 1) * Along];
    private int solvedCells;

    /// <param name="lengthRatio">l/d, which may be infinite.</param>
    public ReynoldsSolver(double lengthRatio, double eccentricity)
    {
        // The angles crowd round the narrowest gap as it closes.
        var crowding = Math.Pow((1 + eccentricity) / (1 - eccentricity), 0.25);
        this.eccentricity = eccentricity;
        angle =
        [
            .. Enumerable
                .Range(0, Around + 1)
                .Select(i => 2 * Math.Atan2(crowding * Math.Sin(Math.PI * i / Around), Math.Cos(Math.PI * i / Around))),
        ];
        for (var i = 0; i < Around; i++)
        {
            gap[i] = 1 + eccentricity * Math.Cos((angle[i] + angle[i + 1]) / 2);
            around[i] = Math.Pow(gap[i], 3) / (angle[i + 1] - angle[i]);
            along[i] =
                i == 0 ? 0 : Math.Pow(1 + eccentricity * Math.Cos(angle[i]), 3) * Span(i) / (lengthRatio * lengthRatio);
        }

        // The cells under pressure only ever grow from those where the gap narrows, so this ends.
        Array.Fill(pressed, true, Along, (Around / 2 - 1) * Along);
        var system = new BandedSystem(pressure.Length, Along);
        for (var changedFrom = 0; changedFrom >= 0; changedFrom = Admit())
        {
            Solve(system, changedFrom);
        }
    }

    public FilmState State()
    {
        var (radial, across, leak) = (0.0, 0.0, 0.0);
        for (var i = 1; i < Around; i++)
        {
            radial -= Mean(i) * Math.Cos(angle[i]) * Span(i);
            across += Mean(i) * Math.Sin(angle[i]) * Span(i);
            leak += along[i] * pressure[(i + 1) * Along - 1] / (1 - Z[Along - 1]);
        }

        var (load, attitude) = (double.Hypot(radial, across) / 2, Math.Atan2(across, radial));
        var flow = Math.PI * (gap[0] - around[0] * Mean(1) / 6);
        var friction =
            Math.PI / (load * Math.Sqrt(1 - eccentricity * eccentricity)) + eccentricity / 2 * Math.Sin(attitude);
        return new(
            eccentricity,
            1 / (2 * Math.PI * load),
            double.RadiansToDegrees(attitude),
            friction,
            flow,
            Math.PI / 6 * leak / flow,
            load / pressure.Max()
        );
    }

    /// <summary>The pressure in the middle plane, as a share of its peak, by degrees from the widest gap.</summary>
    public IEnumerable<(double AngleDeg, double Share)> Profile() =>
        pressure.Max() is var peak
            ? angle.Select((theta, i) => (double.RadiansToDegrees(theta), pressure[i * Along] / peak))
            : [];

    private double Span(int i) => (angle[i + 1] - angle[i - 1]) / 2;

    private double Mean(int i)
    {
        var sum = 0.0;
        for (var j = 0; j < Along; j++)
        {
            sum += pressure[i * Along + j] * Width[j];
        }

        return sum;
    }

    private double Wedge(int i, int j) => 6 * (gap[i - 1] - gap[i]) * Width[j];

    private double Outwards(int i, int j) => j < 0 ? 0 : along[i] / (Z[j + 1] - Z[j]);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Solve(BandedSystem system, int changedFrom)
    {
        var count = Array.LastIndexOf(pressed, true) + 1;
        for (var cell = Math.Min(changedFrom, solvedCells); cell < count; cell++)
        {
            var (i, j) = Math.DivRem(cell, Along);
            if (pressed[cell])
            {
                var diagonal = (around[i - 1] + around[i]) * Width[j] + Outwards(i, j - 1) + Outwards(i, j);
                system.Eliminate(
                    cell,
                    diagonal,
                    pressed[cell - 1] ? -Outwards(i, j - 1) : 0,
                    pressed[cell - Along] ? -around[i - 1] * Width[j] : 0,
                    Wedge(i, j)
                );
            }
            else
            {
                system.Eliminate(cell, 1, 0, 0, 0);
            }
        }

        system.Substitute(pressure.AsSpan(0, solvedCells = count));
    }

    /// <summary>Returns the first cell that was admitted, or -1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Admit()
    {
        var first = -1;
        for (var cell = (Around * Along) - 1; cell >= Along; cell--)
        {
            var (i, j) = Math.DivRem(cell, Along);
            if (
                !pressed[cell]
                && Wedge(i, j)
                    + (around[i - 1] * pressure[cell - Along] + around[i] * pressure[cell + Along]) * Width[j]
                    + Outwards(i, j - 1) * pressure[cell - 1]
                    + (j + 1 < Along ? Outwards(i, j) * pressure[cell + 1] : 0)
                    > 0
            )
            {
                (pressed[cell], first) = (true, cell);
            }
        }

        return first;
    }
}
