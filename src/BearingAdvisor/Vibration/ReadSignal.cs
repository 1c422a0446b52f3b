using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Vibration;

internal sealed class ReadSignal()
    : Calculation<SignalFigures, StrongestLines>(
        id: "calculate.defect-lines",
        method: "The recording is whitened and split into bands. A line's strength is "
            + "the geometric mean of its first three "
            + "harmonics in the best band's envelope spectrum, leaving out the shaft's own.",
        source: "smith-randall-2015; snfa; project-rule",
        reads: "signal.sha256 signal.analysed_s signal.measured_speed_rpm frequencies.origin frequencies.outer_race_Hz "
            + "frequencies.inner_race_Hz frequencies.element_spin_Hz frequencies.cage_Hz"
    )
{
    protected override StrongestLines? Compute(SignalFigures signal, Findings findings)
    {
        var rivals = signal.Lines.Where(line => line.Fault != DefectNames.Cage);
        if (rivals.OrderByDescending(line => line.Strength).ToList() is not [var first, var next, ..])
        {
            return null;
        }

        return new(
            Strongest: first.Fault,
            first.Strength,
            Lead: first.Strength / next.Strength,
            Next: next.Fault,
            first.FrequencyHz,
            first.OffShaftHarmonic,
            first.OffMains,
            CageStrength: StrengthOf(signal, DefectNames.Cage),
            ElementStrength: StrengthOf(signal, DefectNames.RollingElement)
        );
    }

    protected override string Explain(StrongestLines result, Findings findings) =>
        $"The strongest line is that of the {result.Strongest}, at {Wording.Number(result.FrequencyHz)} Hz, "
        + $"with a strength of {Wording.Number(result.Strength)}; "
        + $"the cage's has {Wording.Number(result.CageStrength)}.";

    private static double StrengthOf(SignalFigures signal, string fault) =>
        signal.Lines.Single(line => line.Fault == fault).Strength;
}
