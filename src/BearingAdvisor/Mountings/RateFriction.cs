using BearingAdvisor.General;
using BearingAdvisor.Lubrication;
using BearingAdvisor.Mechanics;
using BearingAdvisor.Mechanics.Rolling;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Rolling;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Mountings;

internal sealed class RateFriction()
    : Calculation<Film, FrictionLoss>(
        id: "calculate.friction",
        method: "SKF's model with the bearing's seals. For a series that it lacks, Palmgren's M0 + M1, "
            + "or else M = 0.5·μ·P·d with the type's highest μ.",
        source: "SKF-general-RU; schaeffler-hr1; ntn-2203",
        reads: "Heat Thermal bearing.dimension_series limits.friction_coefficient table.friction_skf table.friction"
    )
{
    protected override FrictionLoss? Compute(Film film, Findings findings)
    {
        var method = findings.OptionalFact<Heat>()?.Model?.Friction.Method;
        if (method is not null && findings.OptionalFact<Thermal>() is { } thermal)
        {
            return new(method, thermal.FrictionMomentNmm, thermal.PowerW);
        }

        // A bearing of unknown size has no heat balance, but its bore still gives an estimate.
        var steps = RunningDuty.Of(findings).Steps;
        var turningUnderLoad = steps.Where(step => step.Rpm > 0 && step.RadialLoadN + step.AxialLoadN > 0);
        return turningUnderLoad.Select(step => EstimateIn(step, findings)).MaxBy(loss => loss?.PowerW);
    }

    protected override string Explain(FrictionLoss result, Findings findings) =>
        $"By the {result.Method} method the friction moment is {Wording.Number(result.MomentNmm)} N·mm, "
        + $"and the loss {Wording.Number(result.PowerW)} W.";

    private static FrictionLoss? EstimateIn(DutyStep step, Findings findings)
    {
        var bearing = findings.Fact<Bearing>();
        var catalog = findings.Fact<Catalog>();
        return BearingFriction.EstimateNmm(bearing, catalog, step.RadialLoadN, step.AxialLoadN) is { } momentNmm
            ? new("coefficient", momentNmm, Friction.PowerW(momentNmm, step.Rpm))
            : null;
    }
}
