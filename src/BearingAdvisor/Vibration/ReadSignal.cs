using System.Text.Json.Serialization;
using BearingAdvisor.Reasoning;
using static BearingAdvisor.Reasoning.Wording;

namespace BearingAdvisor.Vibration;

/// <summary>The strongest of the races' and the elements' lines, and the cage's. Strengths are amplitudes over the noise floor.</summary>
/// <param name="Lead">The strongest over the next of those three.</param>
internal sealed record Lines(
    string Strongest,
    double Strength,
    double Lead,
    string Next,
    [property: JsonPropertyName("frequency_Hz")] double FrequencyHz,
    double OffShaftHarmonic,
    double OffMains,
    double CageStrength,
    double ElementStrength
);

internal sealed class ReadSignal()
    : Calculation<SignalFigures, Lines>(
        "calculate.defect-lines",
        "The recording is whitened and split into bands. A line's strength is the geometric mean of its first three harmonics in the best band's envelope spectrum, leaving out the shaft's own.",
        "smith-randall-2015; snfa; project-rule",
        "signal.sha256 signal.analysed_s signal.measured_speed_rpm frequencies.origin frequencies.outer_race_Hz frequencies.inner_race_Hz frequencies.element_spin_Hz frequencies.cage_Hz"
    )
{
    protected override Lines? Compute(SignalFigures signal, Findings findings) =>
        signal.Lines.Where(line => line.Fault != "cage").OrderByDescending(line => line.Strength).ToList()
            is [var first, var next, ..]
            ? new(
                first.Fault,
                first.Strength,
                first.Strength / next.Strength,
                next.Fault,
                first.FrequencyHz,
                first.OffShaftHarmonic,
                first.OffMains,
                StrengthOf(signal, "cage"),
                StrengthOf(signal, "rolling-element")
            )
            : null;

    protected override string Explain(Lines result, Findings findings) =>
        $"The strongest line is that of the {result.Strongest}, at {Number(result.FrequencyHz)} Hz, with a strength of {Number(result.Strength)}; the cage's has {Number(result.CageStrength)}.";

    private static double StrengthOf(SignalFigures signal, string fault) =>
        signal.Lines.Single(line => line.Fault == fault).Strength;
}
