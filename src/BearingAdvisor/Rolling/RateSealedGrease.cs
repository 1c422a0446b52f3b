using BearingAdvisor.General;
using BearingAdvisor.Mechanics;
using BearingAdvisor.Mechanics.Lubrication;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Rolling;

/// <summary>The factory fill of a closed deep groove bearing, which cannot be renewed.</summary>
/// <param name="Kind">mineral, unless the user's lubricant is synthetic.</param>
internal sealed record SealedGrease(string Kind, double LifeH, double ReliableLifeH);

internal sealed class RateSealedGrease()
    : Calculation<SpeedLimits, SealedGrease>(
        "calculate.sealed-grease",
        "log t = 6.54 − 2.6·r − (0.025 − 0.012·r)·T if mineral, or 6.12 − 1.4·r − (0.018 − 0.006·r)·T if synthetic, with r the share of the speed limit; times a1 for the reliability.",
        "NSK-E1102e",
        "LoadFigures film_temperature_C greasing.attitude duty.speed_rpm duty.lubricant bearing.sealing"
    )
{
    private static readonly string[] SyntheticOils = ["PAO", "ester", "PFPE", "silicone", "synthetic"];

    protected override SealedGrease? Compute(SpeedLimits speed, Findings findings)
    {
        var duty = findings.Fact<BearingCase>();
        if (
            findings.Fact<Bearing>() is not { Type: BearingType.DeepGrooveBall, Sealing: "seal-2" or "shield-2" }
            || speed.GreaseRpm is not { } limit
            || duty.Rpm < 1
        )
        {
            return null;
        }

        var synthetic =
            LubricantFinder.Given(findings.Fact<Catalog>(), duty) is { Kind: "grease", BaseOil: { } oil }
            && Array.TrueForAll(oil.Split('+'), part => SyntheticOils.Contains(part, StringComparer.OrdinalIgnoreCase));
        var life =
            findings.Settled(RollingTopics.GreasingAttitude)
            * GreaseService.SealedLifeH(duty.Rpm / limit, findings.Settled(RollingTopics.FilmTemperatureC), synthetic);
        return new(synthetic ? "synthetic" : "mineral", life, life * findings.Fact<LoadFigures>().ReliabilityFactor);
    }

    protected override string Explain(SealedGrease result, Findings findings) =>
        $"A {result.Kind} grease in this closed bearing has a mean life of {Wording.Number(result.LifeH)} h.";
}
