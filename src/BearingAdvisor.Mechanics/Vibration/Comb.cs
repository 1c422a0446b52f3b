namespace BearingAdvisor.Mechanics.Vibration;

/// <summary>A line and its harmonics in a spectrum.</summary>
/// <param name="Strength">
/// The geometric mean of the first three, as amplitude over the noise floor, so that one stray line counts for little.
/// </param>
internal sealed record Comb(double Hertz, double Strength, Spectrum Spectrum)
{
    private const int Harmonics = 3;

    // Noise dips this low by chance, and such a dip is no evidence against a line.
    private const double LeastPower = 0.3;

    // Lines that are closer than this many cells of resolution cannot be told apart.
    private const double SameLineCells = 0.75;

    /// <summary>The strongest comb within a share of a frequency.</summary>
    /// <param name="shaftHz">
    /// If given, a harmonic that falls on one of the shaft's counts as noise, since a sound machine has those too.
    /// </param>
    public static Comb Best(Spectrum spectrum, double hertz, double tolerance, double? shaftHz)
    {
        var bestLogPower = double.NegativeInfinity;
        var bestHz = hertz;

        // The step is so fine that even the last harmonic misses no bin.
        var stepHz = spectrum.StepHz / (Harmonics + 1);
        for (var line = hertz * (1 - tolerance); line <= hertz * (1 + tolerance); line += stepHz)
        {
            var logPower = SumOfLogPowers(spectrum, line, shaftHz);
            if (logPower > bestLogPower)
            {
                bestLogPower = logPower;
                bestHz = line;
            }
        }

        return new(bestHz, Math.Exp(bestLogPower / Harmonics / 2), spectrum);
    }

    /// <summary>The highest amplitude within one cell of a frequency.</summary>
    public double Near(double hertz)
    {
        var quarterCells = Enumerable.Range(-2, 5);
        return Math.Sqrt(quarterCells.Max(step => Spectrum.At(Math.Abs(hertz + step * Spectrum.ResolutionHz / 4))));
    }

    private static double SumOfLogPowers(Spectrum spectrum, double line, double? shaftHz)
    {
        var sum = 0.0;
        for (var harmonic = line; harmonic < (Harmonics + 0.5) * line; harmonic += line)
        {
            var isOfShaft = shaftHz is { } shaft && IsOfShaft(spectrum, harmonic, shaft);
            if (!isOfShaft)
            {
                sum += Math.Log(Math.Max(LeastPower, spectrum.At(harmonic)));
            }
        }

        return sum;
    }

    private static bool IsOfShaft(Spectrum spectrum, double hertz, double shaftHz)
    {
        var offsetHz = Math.IEEERemainder(hertz, shaftHz);
        var cells = Math.Abs(offsetHz) / spectrum.ResolutionHz;
        if (cells < SameLineCells)
        {
            return true;
        }

        // A strong harmonic of the shaft spreads a skirt, which falls with the square of the distance.
        var harmonicHz = hertz - offsetHz;
        var power = spectrum.At(hertz);
        return harmonicHz > 0 && power > 1 && power < 2 * spectrum.At(harmonicHz) / (cells * cells);
    }
}
