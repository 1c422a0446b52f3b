using BearingAdvisor.General;
using BearingAdvisor.Mechanics;
using BearingAdvisor.Mechanics.Lubrication;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Rolling;

namespace BearingAdvisor.Lubrication;

/// <summary>How often and how much to regrease, and how much to fill at first.</summary>
internal sealed record Greasing(double? IntervalH, double? Grams, double? FirstFillCm3);

internal sealed class PlanGreasing()
    : Calculation<LoadFigures, Greasing>(
        id: "calculate.greasing",
        method: "The interval by URB's formula, reduced for heat, load, dirt and attitude; 0.005·D·B grams each time; "
            + "the free volume at first.",
        source: "urb-011; SKF-2018; NSK-E1102e",
        reads: "greasing.type greasing.dirt greasing.attitude greasing.size greasing.longest_h film_temperature_C "
            + "lubrication.method duty.speed_rpm bearing.d_mm bearing.D_mm bearing.B_mm bearing.mass_kg"
    )
{
    protected override Greasing? Compute(LoadFigures load, Findings findings)
    {
        var bearing = findings.Fact<Bearing>();
        var isRegreased =
            findings.Text(RollingTopics.LubricationMethod) == "grease"
            && bearing.Sealing is not ("seal-2" or "shield-2");
        if (!isRegreased || bearing.BoreMm is not { } bore || load.LoadToRating is not { } loadToRating)
        {
            return null;
        }

        var duty = RunningDuty.Of(findings);
        var firstFillCm3 = FirstFillCm3(bearing, bore);
        if (duty.IsStanding)
        {
            return new(IntervalH: null, Grams: null, firstFillCm3);
        }

        return new(IntervalH(findings, duty.Rpm, bore, loadToRating), RefillGrams(bearing), firstFillCm3);
    }

    protected override string Explain(Greasing result, Findings findings) =>
        $"The first fill in cm³ is {Wording.Of(result.FirstFillCm3)}, "
        + $"each regreasing in grams {Wording.Of(result.Grams)} and the interval in hours "
        + $"{Wording.Of(result.IntervalH)}.";

    // The cap comes before the reductions, or a slow bearing would reach it in any surroundings.
    private static double? IntervalH(Findings findings, double rpm, double boreMm, double loadToRating)
    {
        var typeFactor = findings.Settled(LubricationTopics.GreasingType);
        if (GreaseService.BasicIntervalH(typeFactor, rpm, boreMm) is not { } basic)
        {
            return null;
        }

        var capped = Math.Min(basic, findings.Settled(LubricationTopics.GreasingLongestH));
        var service =
            findings.Settled(LubricationTopics.GreasingDirt)
            * findings.Settled(LubricationTopics.GreasingSize)
            * findings.Settled(RollingTopics.GreasingAttitude);
        var heat = GreaseService.HeatFactor(findings.Settled(RollingTopics.FilmTemperatureC));
        return capped * service * heat * GreaseService.LoadFactor(loadToRating);
    }

    private static double? RefillGrams(Bearing bearing) =>
        bearing is { OutsideMm: { } outside, WidthMm: { } width } ? GreaseService.RefillGrams(outside, width) : null;

    private static double? FirstFillCm3(Bearing bearing, double boreMm)
    {
        if (bearing is not { OutsideMm: { } outside, WidthMm: { } width, MassKg: { } mass })
        {
            return null;
        }

        var freeVolume = GreaseService.FreeVolumeCm3(boreMm, outside, width, mass);
        return freeVolume > 0 ? freeVolume : null;
    }
}
