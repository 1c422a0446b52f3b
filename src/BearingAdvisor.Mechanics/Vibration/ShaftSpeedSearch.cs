namespace BearingAdvisor.Mechanics.Vibration;

/// <summary>
/// Finds the true speed near the one given, from the shaft's harmonics in the signal and its envelope.
/// </summary>
internal static class ShaftSpeedSearch
{
    public const int Harmonics = 8;

    // The mean of ln(1 + power) over the shaft's harmonics is 0.6 in noise, and the best of a search about 0.8.
    private const double LeastEvidence = 1.3;

    /// <summary>Null when the shaft's harmonics do not show.</summary>
    public static double? Hertz(double givenHz, double[] defectOrders, Spectrum direct, Spectrum envelope)
    {
        var harmonics = HarmonicsClearOf(defectOrders);
        var lowestHz = givenHz * (1 - 1.1 * DefectSearch.SpeedTolerance);
        var highestHz = givenHz * (1 + 1.1 * DefectSearch.SpeedTolerance);
        var stepHz = envelope.ResolutionHz / (6 * Harmonics);
        var bestEvidence = 0.0;
        var bestHz = givenHz;
        for (var hertz = lowestHz; hertz <= highestHz; hertz += stepHz)
        {
            var evidence = harmonics.Average(harmonic => LogPowerInBoth(harmonic * hertz)) / 2;
            if (evidence > bestEvidence)
            {
                bestEvidence = evidence;
                bestHz = hertz;
            }
        }

        return bestEvidence >= LeastEvidence ? bestHz : null;

        double LogPowerInBoth(double hertz) => Math.Log(1 + direct.At(hertz)) + Math.Log(1 + envelope.At(hertz));
    }

    // A strong defect line close to a harmonic would draw the estimate onto itself, and then be dismissed as the
    // shaft's. The first harmonic is always kept.
    private static int[] HarmonicsClearOf(double[] defectOrders)
    {
        var clear = Enumerable
            .Range(1, 2 * Harmonics)
            .Where(harmonic => harmonic == 1 || !defectOrders.Any(order => IsNearMultiple(harmonic, order)));
        return [.. clear.Take(Harmonics)];
    }

    private static bool IsNearMultiple(int harmonic, double order) =>
        Math.Abs(Math.IEEERemainder(harmonic, order)) < DefectSearch.SpeedTolerance * harmonic;
}
