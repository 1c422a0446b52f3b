using BearingAdvisor.Mechanics;
using BearingAdvisor.Mechanics.Lubrication;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Rolling;

namespace BearingAdvisor.Lubricating;

internal sealed record Greasing(double? IntervalH, double? Grams, double? FirstFillCm3);

internal sealed class PlanGreasing() : Calculation<LoadFigures, Greasing>(
    "calculate.greasing",
    "The interval by URB's formula, reduced for heat, load, dirt and attitude; 0.005·D·B grams each time; the free volume at first.",
    "urb-011; SKF-2018; NSK-E1102e",
    "greasing.type greasing.dirt greasing.attitude greasing.size greasing.longest_h film_temperature_C lubrication.method duty.speed_rpm bearing.d_mm bearing.D_mm bearing.B_mm bearing.mass_kg")
{
    protected override Greasing? Compute(LoadFigures load, Findings findings)
    {
        var (bearing, rpm, celsius) = (findings.Fact<Bearing>(), findings.Fact<BearingCase>().Rpm, findings.Settled("film_temperature_C"));
        if (findings.Text("lubrication.method") != "grease" || bearing.Sealing is "seal-2" or "shield-2" || bearing.BoreMm is not { } bore || load.LoadToRating is not { } loaded)
        {
            return null;
        }

        var factor = findings.Settled("greasing.type") * findings.Settled("greasing.dirt") * findings.Settled("greasing.size") * findings.Settled("greasing.attitude");
        var free = bearing is { OutsideMm: { } across, WidthMm: { } wide, MassKg: { } mass } ? GreaseService.FreeVolumeCm3(bore, across, wide, mass) : 0;
        return new(
            rpm >= 1 && GreaseService.IntervalH(factor, rpm, bore, celsius, loaded) is { } hours ? Math.Min(hours, findings.Settled("greasing.longest_h")) : null,
            rpm >= 1 && bearing is { OutsideMm: { } outside, WidthMm: { } width } ? GreaseService.RefillGrams(outside, width) : null,
            free > 0 ? free : null);
    }

    protected override string Explain(Greasing result, Findings findings) =>
        $"The first fill in cm³ is {Wording.Of(result.FirstFillCm3)}, each regreasing in grams {Wording.Of(result.Grams)} and the interval in hours {Wording.Of(result.IntervalH)}.";
}
