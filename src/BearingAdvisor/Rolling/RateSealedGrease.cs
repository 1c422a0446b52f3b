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
        id: "calculate.sealed-grease",
        method: "log t = 6.54 − 2.6·r − (0.025 − 0.012·r)·T if mineral, "
            + "or 6.12 − 1.4·r − (0.018 − 0.006·r)·T if synthetic, with r the share of the speed limit; "
            + "times a1 for the reliability.",
        source: "NSK-E1102e",
        reads: "LoadFigures film_temperature_C greasing.attitude duty.speed_rpm duty.lubricant bearing.sealing"
    )
{
    protected override SealedGrease? Compute(SpeedLimits speed, Findings findings)
    {
        var isClosedDeepGroove =
            findings.Fact<Bearing>() is { Type: BearingType.DeepGrooveBall, Sealing: "seal-2" or "shield-2" };
        if (!isClosedDeepGroove || speed.GreaseRpm is not { } limitRpm)
        {
            return null;
        }

        var duty = RunningDuty.Of(findings);
        if (duty.IsStanding)
        {
            return null;
        }

        var fill = LubricantFinder.Given(findings.Fact<Catalog>(), GivenLubrication.Of(findings));
        var isSynthetic = fill is { Kind: "grease", BaseOil: { } baseOil } && SyntheticOils.Include(baseOil);
        var temperatureC = findings.Settled(RollingTopics.FilmTemperatureC);
        var basicLifeH = GreaseService.SealedLifeH(duty.Rpm / limitRpm, temperatureC, isSynthetic);
        var lifeH = findings.Settled(RollingTopics.GreasingAttitude) * basicLifeH;
        var reliableLifeH = lifeH * findings.Fact<LoadFigures>().ReliabilityFactor;
        return new(isSynthetic ? "synthetic" : "mineral", lifeH, reliableLifeH);
    }

    protected override string Explain(SealedGrease result, Findings findings) =>
        $"A {result.Kind} grease in this closed bearing has a mean life of {Wording.Number(result.LifeH)} h.";
}
