using BearingAdvisor.General;
using BearingAdvisor.Mechanics;
using BearingAdvisor.Mechanics.Lubrication;
using BearingAdvisor.Mechanics.Rolling;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Rolling;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Lubrication;

/// <summary>The life with the film and the cleanliness taken into account.</summary>
/// <param name="Factor">a_ISO; over a cycle, the ratio of modified to basic life.</param>
/// <param name="Contamination">eC, at the slowest step.</param>
/// <param name="BestLifeH">With the temperature and cleanliness at their best, where they are only assumed.</param>
internal sealed record Modified(double Factor, double LifeH, double Contamination, double BestLifeH);

internal sealed class RateModifiedLife()
    : Calculation<Film, Modified>(
        id: "calculate.modified-life",
        method: "Lnm = a1·aISO·L10, with κ, eC and aISO worked out for each step of a cycle.",
        source: "iso-281",
        reads: "LoadFigures cleanliness best_case.film_temperature_C "
            + "best_case.contamination_factor duty.contamination_factor "
            + "duty.proven_additives bearing.Pu_kN bearing.C0_kN table.contamination"
    )
{
    protected override Modified? Compute(Film film, Findings findings)
    {
        if (
            RunningDuty.Of(findings).IsStanding
            || film.Viscosity is not { } viscosity
            || findings.Fact<LoadFigures>().LifeH is not { } life
            || findings.Fact<Bearing>().MeanDiameterMm is not { } meanDiameter
        )
        {
            return null;
        }

        var contamination = ContaminationByKappa(findings, meanDiameter);
        if (LifeFactor(findings, meanDiameter, viscosity, contamination) is not { } factor)
        {
            return null;
        }

        var cleanest = GivenLubrication.Of(findings).ContaminationFactor
            ?? findings.Settled(LubricationTopics.BestCaseContaminationFactor);
        var bestFactor = LifeFactor(findings, meanDiameter, BestViscosity(findings) ?? viscosity, _ => cleanest);
        return new(
            Factor: factor,
            LifeH: life * factor,
            Contamination: contamination(film.Kappa ?? 0),
            BestLifeH: life * (bestFactor ?? factor)
        );
    }

    protected override string Explain(Modified result, Findings findings) =>
        $"With eC = {Wording.Number(result.Contamination)} the film gives aISO = {Wording.Number(result.Factor)}, "
        + $"and a modified life of {Wording.Number(result.LifeH)} h.";

    private static Func<double, double> ContaminationByKappa(Findings findings, double meanDiameterMm)
    {
        if (GivenLubrication.Of(findings).ContaminationFactor is { } given)
        {
            return _ => given;
        }

        var cleanliness = findings.Text(LubricationTopics.Cleanliness);
        var level = findings
            .Fact<Catalog>()
            .CleanlinessLevels.FirstOrDefault(row => $"{row.Lubrication}, {row.Level}" == cleanliness);
        return kappa => level is null ? 0 : ModifiedLife.Contamination(level.C1, level.C2, kappa, meanDiameterMm);
    }

    /// <summary>Null where the viscosity does not rest on an assumed temperature.</summary>
    private static double? BestViscosity(Findings findings)
    {
        var given = GivenLubrication.Of(findings);
        if (given.OperatingViscosity is not null || given.OperatingTemperatureC is not null)
        {
            return null;
        }

        return RateFilm.ViscosityAt(
            findings.Settled(LubricationTopics.BestCaseFilmTemperatureC),
            findings.OptionalFact<Lubricant>()
        );
    }

    /// <summary>a_ISO over the cycle, each step weighed by its damage. Null where a step has no film.</summary>
    private static double? LifeFactor(
        Findings findings,
        double meanDiameterMm,
        double viscosity,
        Func<double, double> contamination
    )
    {
        var duty = RunningDuty.Of(findings);
        var hasProvenAdditives = GivenLubrication.Of(findings).HasProvenAdditives;
        var bearing = findings.Fact<Bearing>();
        if (ModifiedLife.FatigueLimitN(bearing, meanDiameterMm) is not { } fatigueLimit)
        {
            return null;
        }

        var basicDamage = 0.0;
        var modifiedDamage = 0.0;
        foreach (var step in duty.Steps.Where(step => step.Rpm > 0))
        {
            var load = BearingLoads.FactoredN(step, bearing, findings) ?? 0;
            var kappa = viscosity / Viscosity.Rated(step.Rpm, meanDiameterMm);
            var limitToLoad = load > 0 ? fatigueLimit / load : 0;
            var credited = hasProvenAdditives
                ? ModifiedLife.FactorWithAdditives(bearing, kappa, contamination, limitToLoad)
                : ModifiedLife.Factor(bearing, kappa, contamination(kappa) * limitToLoad);
            if (credited is not { } factor)
            {
                return null;
            }

            var damage = (step.Share ?? 0) * step.Rpm * Math.Pow(load, RatingLife.Exponent(bearing));
            basicDamage += damage;
            modifiedDamage += damage / factor;
        }

        return modifiedDamage > 0 ? basicDamage / modifiedDamage : null;
    }
}
