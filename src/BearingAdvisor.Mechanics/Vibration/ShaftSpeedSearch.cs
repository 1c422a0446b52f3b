namespace BearingAdvisor.Mechanics.Vibration;

/// <summary>
/// Finds the true speed near the one given, from the shaft's first three harmonics in the signal and its envelope.
/// Higher ones would let an inner race's sidebands pass for the shaft.
/// </summary>
internal sealed class ShaftSpeedSearch(double givenHz, Spectrum direct, Spectrum envelope)
{
    private const double NearShare = 0.022;
    private const double FarShare = 0.09;

    // The mean of ln(1 + power) is 0.6 in noise.
    private const double LeastEvidence = 1.5;

    // A speed further off is believed only for a line 20 times above the floor, with clearly more evidence.
    private const double LeastFarPower = 400;
    private const double LeastFarLead = 1.3;

    private static readonly double[] HarmonicWeights = [2, 1, 1];

    /// <summary>Null when the shaft's harmonics do not show.</summary>
    public double? Hertz()
    {
        var nearHz = BestWithin(NearShare);
        var farHz = BestWithin(FarShare);
        if (direct.At(farHz) >= LeastFarPower && EvidenceAt(farHz) > LeastFarLead * EvidenceAt(nearHz))
        {
            return farHz;
        }

        return EvidenceAt(nearHz) >= LeastEvidence ? nearHz : null;
    }

    private double BestWithin(double share)
    {
        var stepHz = direct.StepHz / 4;
        var steps = (int)(share * givenHz / stepHz);
        return Enumerable.Range(-steps, 2 * steps + 1).Select(step => givenHz + step * stepHz).MaxBy(EvidenceAt);
    }

    private double EvidenceAt(double hertz)
    {
        double InBoth(double line) => (Math.Log(1 + direct.At(line)) + Math.Log(1 + envelope.At(line))) / 2;
        var weighted = HarmonicWeights.Select((weight, index) => weight * InBoth((index + 1) * hertz));
        return weighted.Sum() / HarmonicWeights.Sum();
    }
}
