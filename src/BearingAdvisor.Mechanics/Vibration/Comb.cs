using MathNet.Numerics.Statistics;

namespace BearingAdvisor.Mechanics.Vibration;

/// <summary>A line and its harmonics in a spectrum.</summary>
/// <param name="Strength">
/// The geometric mean of the first three, as amplitude over the noise floor, so that one stray line counts for little.
/// </param>
internal sealed record Comb(double Hertz, double Strength, Spectrum Spectrum)
{
    public const int Harmonics = 3;

    // Noise dips this low by chance, and such a dip is no evidence against a line.
    private const double LeastPower = 0.3;

    // A line this near to a whole or half multiple of the shaft's speed may be one.
    private const double NearMultiple = 0.025;

    /// <summary>The strongest comb between two frequencies.</summary>
    public static Comb Best(Spectrum spectrum, double lowHz, double highHz)
    {
        var bestLogPower = double.NegativeInfinity;
        var bestHz = lowHz;

        // The step is so fine that even the last harmonic misses no bin.
        var stepHz = spectrum.StepHz / (Harmonics + 1);
        for (var line = lowHz; line <= highHz; line += stepHz)
        {
            var logPower = SumOfLogPowers(spectrum, line);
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

    /// <summary>
    /// If the line is the k-th multiple of the shaft's speed, or of half of it, the other multiples show too. This is
    /// their median amplitude over the line's strength, and 0 for a line that is near no such multiple.
    /// </summary>
    public double ShaftSiblings(double shaftHz)
    {
        double[] orders = [Hertz / shaftHz, 2 * Hertz / shaftHz];
        var multiples = orders
            .Where(order => Math.Round(order) >= 2 && Math.Abs(order / Math.Round(order) - 1) < NearMultiple)
            .Select(order => (int)Math.Round(order));
        return multiples.Select(MedianOfSiblings).DefaultIfEmpty(0).Max() / Strength;
    }

    private static double SumOfLogPowers(Spectrum spectrum, double line)
    {
        var sum = 0.0;
        for (var harmonic = 1; harmonic <= Harmonics; harmonic++)
        {
            sum += Math.Log(Math.Max(LeastPower, spectrum.At(harmonic * line)));
        }

        return sum;
    }

    private double MedianOfSiblings(int multiple) =>
        Enumerable
            .Range(1, Harmonics * multiple - 1)
            .Where(sibling => sibling % multiple != 0)
            .Select(sibling => Math.Sqrt(Spectrum.At(sibling * Hertz / multiple)))
            .Median();
}
