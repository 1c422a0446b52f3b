using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Vibration;

internal sealed class ReadSignal()
    : Calculation<SignalFigures, StrongestLines>(
        id: "calculate.defect-lines",
        method: "The recording is whitened and split into bands. A line's strength is the geometric mean of its first "
            + "three harmonics in the best band's envelope spectrum. A line that is deep enough, "
            + "and neither the shaft's nor the mains', comes before a stronger one that is not.",
        source: "smith-randall-2015; snfa; project-rule",
        reads: "line. signal.sha256 signal.analysed_s signal.measured_speed_rpm frequencies.origin "
            + "frequencies.outer_race_Hz frequencies.inner_race_Hz frequencies.element_spin_Hz frequencies.cage_Hz"
    )
{
    private const string Clear = "clear";

    protected override StrongestLines? Compute(SignalFigures signal, Findings findings)
    {
        var rivals = signal.Lines.Where(line => line.Fault != DefectNames.Cage);
        var namingStrength = findings.Settled(VibrationTopics.LineStrength);
        var ranked = rivals
            .OrderByDescending(line => line.Strength >= namingStrength && StandingOf(line, findings) == Clear)
            .ThenByDescending(line => line.Strength)
            .ToList();
        if (ranked is not [var first, var next, ..])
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
        )
        {
            Standing = StandingOf(first, findings),
            Depth = first.Depth,
            ElementStanding = StandingOf(
                signal.Lines.Single(line => line.Fault == DefectNames.RollingElement),
                findings
            ),
        };
    }

    protected override string Explain(StrongestLines result, Findings findings) =>
        $"The strongest line is that of the {result.Strongest}, at {Wording.Number(result.FrequencyHz)} Hz, "
        + $"with a strength of {Wording.Number(result.Strength)}; "
        + $"the cage's has {Wording.Number(result.CageStrength)}.";

    private static string StandingOf(DefectLine line, Findings findings)
    {
        if (line.Strength < findings.Settled(VibrationTopics.LineStrength))
        {
            return "weak";
        }

        if (line.OffMains < findings.Settled(VibrationTopics.LineOffMains))
        {
            return "mains";
        }

        if (line.ShaftSiblings >= findings.Settled(VibrationTopics.LineSiblings))
        {
            return "shaft";
        }

        return line.Depth < findings.Settled(VibrationTopics.LineDepth) ? "shallow" : Clear;
    }

    private static double StrengthOf(SignalFigures signal, string fault) =>
        signal.Lines.Single(line => line.Fault == fault).Strength;
}
