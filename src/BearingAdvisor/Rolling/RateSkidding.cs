using System.Text.Json.Serialization;
using BearingAdvisor.General;
using BearingAdvisor.Mechanics;
using BearingAdvisor.Mechanics.Rolling;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Rolling;

/// <summary>The least radial load at which the balls of a bearing roll, by its maker's factor kr.</summary>
internal sealed record Skidding([property: JsonPropertyName("minimum_load_N")] double MinimumLoadN, double Viscosity);

internal sealed class RateSkidding()
    : Calculation<LoadFigures, Skidding>(
        id: "calculate.minimum-load",
        method: "Frm = kr·(ν·n/1000)^(2/3)·(dm/100)² kN, "
            + "with the viscosity of the given lubricant or a standard grease.",
        source: "SKF-2018",
        reads: "film_temperature_C standard_fill duty.speed_rpm duty.lubricant "
            + "duty.operating_viscosity_mm2_s bearing.kr"
    )
{
    protected override Skidding? Compute(LoadFigures load, Findings findings)
    {
        var bearing = findings.Fact<Bearing>();
        var duty = RunningDuty.Of(findings);
        if (bearing is not { IsBall: true, IsThrust: false, Kr: not null } || duty.IsStanding)
        {
            return null;
        }

        var lubricant = LubricantFinder.Given(findings.Fact<Catalog>(), GivenLubrication.Of(findings));
        var celsius = findings.Settled(RollingTopics.FilmTemperatureC);
        if (HeatModel.Of(findings, lubricant, isOiled: false)?.ViscosityAt(celsius) is not { } viscosity)
        {
            return null;
        }

        return MinimumLoad.OfBallN(bearing, viscosity, duty.Rpm) is { } leastN ? new(leastN, viscosity) : null;
    }

    protected override string Explain(Skidding result, Findings findings) =>
        $"At {Wording.Number(result.Viscosity)} mm²/s the balls need {Wording.Number(result.MinimumLoadN)} N to roll.";
}
