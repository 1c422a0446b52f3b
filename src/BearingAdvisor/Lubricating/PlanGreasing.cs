using BearingAdvisor.Mechanics;
using BearingAdvisor.Mechanics.Lubrication;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Rolling;

namespace BearingAdvisor.Lubricating;

/// <param name="SealedLifeH">Of a closed deep groove bearing, which cannot be regreased.</param>
internal sealed record Greasing(double? IntervalH, double? Grams, double? SealedLifeH);

internal sealed class PlanGreasing() : Calculation<LoadFigures, Greasing>(
    "calculate.greasing",
    "The interval by URB's formula, reduced for heat, load, dirt and attitude; or the grease life of a closed bearing by NSK's.",
    "urb-011; SKF-2018; NSK-E1102e",
    "greasing.type", "greasing.dirt", "greasing.attitude", "greasing.size", "greasing.longest_h")
{
    protected override Greasing? Compute(LoadFigures load, Findings findings)
    {
        var (bearing, rpm, celsius) = (findings.Fact<Bearing>(), findings.Fact<BearingCase>().Rpm, findings.Settled("film_temperature_C"));
        if (findings.Text("lubrication.method") != "grease" || rpm < 1 || bearing.BoreMm is not { } bore || load.LoadToRating is not { } loaded)
        {
            return null;
        }

        var attitude = findings.Settled("greasing.attitude");
        if (bearing.Sealing is "seal-2" or "shield-2")
        {
            return new(null, null, bearing.Type == BearingType.DeepGrooveBall && findings.Fact<SpeedLimits>().GreaseRpm is { } limit
                ? attitude * GreaseService.SealedLifeH(rpm / limit, celsius)
                : null);
        }

        var factor = findings.Settled("greasing.type") * findings.Settled("greasing.dirt") * findings.Settled("greasing.size") * attitude;
        return new(
            GreaseService.IntervalH(factor, rpm, bore, celsius, loaded) is { } hours ? Math.Min(hours, findings.Settled("greasing.longest_h")) : null,
            bearing is { OutsideMm: { } outside, WidthMm: { } width } ? GreaseService.RefillGrams(outside, width) : null,
            null);
    }

    protected override string Explain(Greasing result, Findings findings) => result.Grams is null
        ? $"The mean grease life in hours is {Wording.Of(result.SealedLifeH)}."
        : $"Each regreasing takes {Wording.Of(result.Grams)} g; the interval in hours is {Wording.Of(result.IntervalH)}.";
}
