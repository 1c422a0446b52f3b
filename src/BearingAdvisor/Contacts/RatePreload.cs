using BearingAdvisor.General;
using BearingAdvisor.Lubrication;
using BearingAdvisor.Mechanics;
using BearingAdvisor.Mechanics.Contact;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Rolling;
using BearingAdvisor.Storage;
using static BearingAdvisor.Reasoning.Wording;

namespace BearingAdvisor.Contacts;

/// <summary>The preload of one seat, as given or as the rules advise it, and its cost.</summary>
internal sealed class RatePreload()
    : Calculation<LoadZone, Preload>(
        id: "calculate.preload",
        method: "A spring adds to the thrust, and costs (P without/P with)^p of the life. A rigid preload costs the "
            + "ratio of the reference lives. The heat is the difference in friction at the running temperature.",
        source: "SKF-2018; iso-16281; project-rule",
        reads: "advised_preload. duty.preload_N Heat Thermal LoadFigures"
    )
{
    protected override Preload? Compute(LoadZone zone, Findings findings)
    {
        var duty = RunningDuty.Of(findings);
        var bearing = findings.Fact<Bearing>();
        if (duty.RigidPreloadN > 0)
        {
            // Its stiffness is among the figures of the contact already.
            return Rigid(duty.RigidPreloadN, zone, findings) with { IsGiven = true, AxialStiffnessNUm = null };
        }

        if (duty.SpringN > 0)
        {
            return Spring(duty.SpringN, findings) with { IsGiven = true };
        }

        var advised = bearing.IsOpposedSet ? AdvisedRigid(zone, findings) : AdvisedSpring(zone, findings);
        return advised is null ? null : advised with { LifeH = advised.LifeShare * findings.Fact<LoadFigures>().LifeH };
    }

    protected override string Explain(Preload result, Findings findings) =>
        $"A {result.Kind} preload of {Of(result.ForceN)} N leaves {Of(result.LifeShare)} of the life, "
        + $"and adds {Of(result.PowerW)} W.";

    private static Preload? AdvisedRigid(LoadZone zone, Findings findings)
    {
        var forceN = PreloadSize.RigidN(findings.Fact<Bearing>(), RunningDuty.Of(findings).AxialN, findings);
        return forceN is null ? null : Rigid(forceN.Value, zone, findings);
    }

    private static Preload? AdvisedSpring(LoadZone zone, Findings findings)
    {
        var bearing = findings.Fact<Bearing>();
        var byBoreN = findings.Number(ContactTopics.LeastPerMm) * bearing.BoreMm;
        var byRatingN = findings.Number(ContactTopics.ShareOfRating) * RowLayout.RowRatingN(bearing);
        if ((byBoreN ?? byRatingN) is not { } forceN)
        {
            return null;
        }

        return Spring(Math.Max(forceN, zone.LackingThrustN ?? 0), findings) with
        {
            MostForceN = findings.Number(ContactTopics.MostPerMm) * bearing.BoreMm,
        };
    }

    private static Preload Spring(double forceN, Findings findings)
    {
        var duty = RunningDuty.Of(findings);
        var bareN = duty.AxialN - duty.SpringN;
        var catalog = findings.Fact<Catalog>();
        return new()
        {
            Kind = "spring",
            ForceN = forceN,
            LifeShare = PreloadSize.LifeShare(findings.Fact<Bearing>(), duty.RadialN, bareN, bareN + forceN, catalog),
            PowerW = PowerW(forceN - duty.SpringN, rigidN: 0, findings) - PowerW(-duty.SpringN, rigidN: 0, findings),
        };
    }

    private static Preload Rigid(double forceN, LoadZone zone, Findings findings)
    {
        LoadDistribution? Under(double preloadN) =>
            zone.Duty is { } duty ? zone.Model?.Solve(duty with { PreloadN = preloadN }) : null;

        var preloaded = Under(forceN);
        var lifeShare = preloaded?.LifeMrev() / Under(0)?.LifeMrev();
        return new()
        {
            Kind = "rigid",
            ForceN = forceN,
            LiftOffN = preloaded?.LiftOffN,
            AxialStiffnessNUm = preloaded?.AxialStiffnessNMm / 1000,
            LifeShare = lifeShare > 1 ? 1 : lifeShare,
            PowerW = PowerW(addedThrustN: 0, forceN, findings) - PowerW(addedThrustN: 0, rigidN: 0, findings),
        };
    }

    private static double? PowerW(double addedThrustN, double rigidN, Findings findings)
    {
        if (findings.OptionalFact<Heat>()?.Model is not { } model || findings.OptionalFact<Thermal>() is not { } heat)
        {
            return null;
        }

        return model.Friction.Preloaded(addedThrustN, rigidN).PowerW(model.ViscosityAt(heat.TemperatureC));
    }
}
