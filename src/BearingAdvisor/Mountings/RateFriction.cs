using BearingAdvisor.Lubrication;
using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Mountings;

internal sealed class RateFriction()
    : Calculation<Thermal, FrictionLoss>(
        id: "calculate.friction",
        method: "SKF's model with the bearing's seals. For a series that it lacks, Palmgren's M0 + M1, "
            + "or else M = 0.5·μ·P·d with the type's highest μ.",
        source: "SKF-general-RU; schaeffler-hr1; ntn-2203",
        reads: "Heat bearing.dimension_series limits.friction_coefficient table.friction_skf table.friction"
    )
{
    protected override FrictionLoss? Compute(Thermal thermal, Findings findings) =>
        findings.Fact<Heat>().Model?.Friction.Method is { } method
            ? new(method, thermal.FrictionMomentNmm, thermal.PowerW)
            : null;

    protected override string Explain(FrictionLoss result, Findings findings) =>
        $"By the {result.Method} method the friction moment is {Wording.Number(result.MomentNmm)} N·mm, "
        + $"and the loss {Wording.Number(result.PowerW)} W.";
}
