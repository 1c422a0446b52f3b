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
        method: "Palmgren's M0 + M1 where the viscosity and the series' factors are known, "
            + "else M = 0.5·μ·P·d with the type's highest μ.",
        source: "schaeffler-hr1; ntn-2203",
        reads: "lubrication.method duty.radial_load_N duty.axial_load_N duty.speed_rpm duty.duty bearing.d_mm "
            + "bearing.D_mm bearing.C0_kN bearing.dimension_series limits.friction_coefficient table.friction"
    )
{
    /// <summary>The loss in the step that loses the most power.</summary>
    protected override FrictionLoss? Compute(Film film, Findings findings)
    {
        var steps = RunningDuty.Of(findings).Steps;
        var turningUnderLoad = steps.Where(step => step.Rpm > 0 && step.RadialLoadN + step.AxialLoadN > 0);
        return turningUnderLoad.Select(step => LossIn(step, film, findings)).MaxBy(loss => loss?.PowerW);
    }

    protected override string Explain(FrictionLoss result, Findings findings) =>
        $"By the {result.Method} method the friction moment is {Wording.Number(result.MomentNmm)} N·mm, "
        + $"and the loss {Wording.Number(result.PowerW)} W.";

    private static FrictionLoss? LossIn(DutyStep step, Film film, Findings findings)
    {
        if (PalmgrenMomentNmm(step, film, findings) is { } moment)
        {
            return new("palmgren", moment, Friction.PowerW(moment, step.Rpm));
        }

        if (EstimatedMomentNmm(step, findings) is { } estimate)
        {
            return new("coefficient", estimate, Friction.PowerW(estimate, step.Rpm));
        }

        return null;
    }

    private static double? PalmgrenMomentNmm(DutyStep step, Film film, Findings findings)
    {
        var bearing = findings.Fact<Bearing>();
        var catalog = findings.Fact<Catalog>();
        var factors = catalog.FrictionOf(bearing);
        if (factors is null || film.Viscosity is not { } viscosity || bearing.MeanDiameterMm is not { } meanDiameter)
        {
            return null;
        }

        var staticRatingN = 1000 * bearing.StaticRatingKn;
        var staticLoadN = catalog.Loads.Static(bearing, step.RadialLoadN, step.AxialLoadN);
        if (staticRatingN / staticLoadN is not { } staticSafety)
        {
            return null;
        }

        var churnsOil = findings.Text(RollingTopics.LubricationMethod) is not ("grease" or "oil-mist");
        var lubricantFactor = churnsOil ? factors.InOilBath : factors.WithGrease;
        var bearingsInSet = bearing.Arrangement is null ? 1 : 2;
        var ofLubricant = bearingsInSet * Friction.OfLubricant(lubricantFactor, viscosity, step.Rpm, meanDiameter);

        var loadFactors = catalog.Loads.Factors(bearing, step.AxialLoadN);
        var decisiveLoadN = Friction.DecisiveLoadN(bearing, loadFactors, step.RadialLoadN, step.AxialLoadN);
        return ofLubricant + Friction.OfLoad(factors, staticSafety, decisiveLoadN, meanDiameter);
    }

    private static double? EstimatedMomentNmm(DutyStep step, Findings findings)
    {
        var bearing = findings.Fact<Bearing>();
        if (findings.Fact<TypeLimits>().FrictionCoefficient is not { } coefficient || bearing.BoreMm is not { } bore)
        {
            return null;
        }

        var loadN = findings.Fact<Catalog>().Loads.Dynamic(bearing, step.RadialLoadN, step.AxialLoadN);
        return loadN is { } load ? Friction.Estimate(coefficient, load, bore) : null;
    }
}
