namespace BearingAdvisor.Mechanics.Vibration;

/// <summary>A line and its harmonics in a spectrum.</summary>
/// <param name="Strength">The geometric mean of the first three, as amplitude over the noise floor, so that one stray line counts for little.</param>
internal sealed record Comb(double Hertz, double Strength, Spectrum Spectrum)
{
    private const int Harmonics = 3;

    // Noise dips this low by chance, and such a dip is no evidence against a line.
    private const double LeastPower = 0.3;

    /// <summary>The strongest comb within a share of a frequency.</summary>
    /// <param name="shaftHz">If given, a harmonic that falls on one of the shaft's counts as noise, since a sound machine has those too.</param>
    public static Comb Best(Spectrum spectrum, double hertz, double tolerance, double? shaftHz)
    {
        var (best, at) = (double.NegativeInfinity, hertz);
        for (
            var line = hertz * (1 - tolerance);
            line <= hertz * (1 + tolerance);
            line += spectrum.StepHz / (Harmonics + 1)
        )
        {
            var sum = 0.0;
            for (var harmonic = line; harmonic < (Harmonics + 0.5) * line; harmonic += line)
            {
                sum +=
                    shaftHz is { } shaft && IsOfShaft(spectrum, harmonic, shaft)
                        ? 0
                        : Math.Log(Math.Max(LeastPower, spectrum.At(harmonic)));
            }

            (best, at) = sum > best ? (sum, line) : (best, at);
        }

        return new(at, Math.Exp(best / Harmonics / 2), spectrum);
    }

    // On a harmonic of the shaft, or within the skirt that a strong one spreads, which falls with the square of the distance.
    private static bool IsOfShaft(Spectrum spectrum, double hertz, double shaftHz)
    {
        var off = Math.IEEERemainder(hertz, shaftHz);
        var cells = Math.Abs(off) / spectrum.ResolutionHz;
        return cells < 0.75
            || (
                hertz - off > 0
                && spectrum.At(hertz) > 1
                && spectrum.At(hertz) < 2 * spectrum.At(hertz - off) / (cells * cells)
            );
    }

    /// <summary>The highest amplitude within one cell of a frequency.</summary>
    public double Near(double hertz) =>
        Math.Sqrt(Enumerable.Range(-2, 5).Max(step => Spectrum.At(Math.Abs(hertz + step * Spectrum.ResolutionHz / 4))));
}
