using BearingAdvisor.Mechanics;
using BearingAdvisor.Mechanics.Lubrication;
using BearingAdvisor.Mechanics.Rolling;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Rolling;

namespace BearingAdvisor.Lubricating;

/// <summary>The factory fill of a closed deep groove bearing, which cannot be renewed.</summary>
internal sealed record SealedGrease(double LifeH, double ReliabilityFactor)
{
    public double ReliableLifeH => ReliabilityFactor * LifeH;
}

internal sealed class RateSealedGrease() : Calculation<SpeedLimits, SealedGrease>(
    "calculate.sealed-grease",
    "log t = 6.54 − 2.6·r − (0.025 − 0.012·r)·T, with r the share of the speed limit; times a1 for the reliability.",
    "NSK-E1102e",
    "film_temperature_C greasing.attitude reliability_percent duty.speed_rpm bearing.sealing")
{
    protected override SealedGrease? Compute(SpeedLimits speed, Findings findings) =>
        findings.Fact<Bearing>() is { Type: BearingType.DeepGrooveBall, Sealing: "seal-2" or "shield-2" } && speed.GreaseRpm is { } limit && findings.Fact<BearingCase>().Rpm is >= 1 and var rpm
            ? new(findings.Settled("greasing.attitude") * GreaseService.SealedLifeH(rpm / limit, findings.Settled("film_temperature_C")), RatingLife.ReliabilityFactor(findings.Settled("reliability_percent")))
            : null;

    protected override string Explain(SealedGrease result, Findings findings) => $"A mineral grease in this closed bearing has a mean life of {Wording.Number(result.LifeH)} h.";
}
