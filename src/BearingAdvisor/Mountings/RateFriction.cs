using BearingAdvisor.Lubrication;
using BearingAdvisor.Mechanics;
using BearingAdvisor.Mechanics.Rolling;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Rolling;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Mountings;

internal sealed class RateFriction()
    : Calculation<Film, FrictionLoss>(
        "calculate.friction",
        "Palmgren's M0 + M1 where the viscosity and the series' factors are known, else M = 0.5·μ·P·d with the type's highest μ.",
        "schaeffler-hr1; ntn-2203",
        "lubrication.method duty.radial_load_N duty.axial_load_N duty.speed_rpm duty.duty bearing.d_mm bearing.D_mm bearing.C0_kN bearing.dimension_series limits.friction_coefficient table.friction"
    )
{
    protected override FrictionLoss? Compute(Film film, Findings findings)
    {
        var (bearing, catalog) = (findings.Fact<Bearing>(), findings.Fact<Catalog>());
        var factors = catalog.FrictionOf(bearing);
        var wet = findings.Text(RollingTopics.LubricationMethod) is not ("grease" or "oil-mist");

        double? Palmgren(DutyStep step) =>
            factors is not null
            && film.Viscosity is { } viscosity
            && bearing.MeanDiameterMm is { } mean
            && 1000 * bearing.StaticRatingKn / catalog.Loads.Static(bearing, step.RadialLoadN, step.AxialLoadN)
                is { } safety
                ? (bearing.Arrangement is null ? 1 : 2)
                    * Friction.OfLubricant(wet ? factors.InOilBath : factors.WithGrease, viscosity, step.Rpm, mean)
                    + Friction.OfLoad(
                        factors,
                        safety,
                        Friction.DecisiveLoadN(
                            bearing,
                            catalog.Loads.Factors(bearing, step.AxialLoadN),
                            step.RadialLoadN,
                            step.AxialLoadN
                        ),
                        mean
                    )
                : null;

        double? Estimate(DutyStep step) =>
            findings.Fact<TypeLimits>().FrictionCoefficient is { } coefficient
            && bearing.BoreMm is { } bore
            && catalog.Loads.Dynamic(bearing, step.RadialLoadN, step.AxialLoadN) is { } load
                ? Friction.Estimate(coefficient, load, bore)
                : null;

        FrictionLoss? Loss(string method, double? moment, DutyStep step) =>
            moment is { } known ? new(method, known, Friction.PowerW(known, step.Rpm)) : null;

        return findings
            .Fact<BearingCase>()
            .Steps.Where(step => step.Rpm > 0 && step.RadialLoadN + step.AxialLoadN > 0)
            .Select(step => Loss("palmgren", Palmgren(step), step) ?? Loss("coefficient", Estimate(step), step))
            .MaxBy(loss => loss?.PowerW);
    }

    protected override string Explain(FrictionLoss result, Findings findings) =>
        $"By the {result.Method} method the friction moment is {Wording.Number(result.MomentNmm)} N·mm, and the loss {Wording.Number(result.PowerW)} W.";
}
