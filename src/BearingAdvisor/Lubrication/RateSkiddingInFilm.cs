using System.Text.Json.Serialization;
using BearingAdvisor.General;
using BearingAdvisor.Mechanics;
using BearingAdvisor.Mechanics.Rolling;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Rolling;

namespace BearingAdvisor.Lubrication;

/// <summary>The least load of a ball bearing, now that its lubricant and temperature are known.</summary>
internal sealed record SkiddingInFilm([property: JsonPropertyName("minimum_load_N")] double MinimumLoadN);

internal sealed class RateSkiddingInFilm()
    : Calculation<Skidding, SkiddingInFilm>(
        id: "calculate.minimum-load-in-film",
        method: "The maker's minimum load once more, with the viscosity of the film.",
        source: "SKF-2018",
        reads: "film.viscosity duty.speed_rpm bearing.kr"
    )
{
    protected override SkiddingInFilm? Compute(Skidding estimate, Findings findings)
    {
        if (findings.Fact<Film>().Viscosity is not { } viscosity || viscosity == estimate.Viscosity)
        {
            return null;
        }

        var leastN = MinimumLoad.OfBallN(findings.Fact<Bearing>(), viscosity, RunningDuty.Of(findings).Rpm);
        return leastN is null ? null : new(leastN.Value);
    }

    protected override string Explain(SkiddingInFilm result, Findings findings) =>
        $"In this film the balls need {Wording.Number(result.MinimumLoadN)} N to roll.";
}
