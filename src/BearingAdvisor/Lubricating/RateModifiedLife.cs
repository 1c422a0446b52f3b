using BearingAdvisor.Mechanics;
using BearingAdvisor.Mechanics.Lubrication;
using BearingAdvisor.Mechanics.Rolling;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Rolling;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Lubricating;

/// <param name="Factor">a_ISO; over a cycle, the ratio of modified to basic life.</param>
/// <param name="Contamination">eC, at the slowest step.</param>
internal sealed record Modified(double Factor, double LifeH, double Contamination);

internal sealed class RateModifiedLife() : Calculation<Film, Modified>(
    "calculate.modified-life",
    "Lnm = a1·aISO·L10, with κ, eC and aISO worked out for each step of a cycle.",
    "iso-281",
    "LoadFigures cleanliness duty.contamination_factor duty.proven_additives bearing.Pu_kN bearing.C0_kN table.contamination")
{
    protected override Modified? Compute(Film film, Findings findings)
    {
        var (duty, bearing, catalog) = (findings.Fact<BearingCase>(), findings.Fact<Bearing>(), findings.Fact<Catalog>());
        if (film.Viscosity is not { } viscosity || findings.Fact<LoadFigures>().LifeH is not { } life || duty.Rpm < 1
            || bearing.MeanDiameterMm is not { } mean || ModifiedLife.FatigueLimitN(bearing, mean) is not { } fatigueLimit)
        {
            return null;
        }

        var level = catalog.CleanlinessLevels.FirstOrDefault(row => $"{row.Lubrication}, {row.Level}" == findings.Text("cleanliness"));
        double Contamination(double kappa) => duty.ContaminationFactor ?? (level is null ? 0 : ModifiedLife.Contamination(level.C1, level.C2, kappa, mean));
        double basicDamage = 0, modifiedDamage = 0;
        foreach (var step in duty.Steps.Where(step => step.Rpm > 0))
        {
            var load = RateLoad.FactoredLoad(step, bearing, findings) ?? 0;
            var kappa = viscosity / Viscosity.Rated(step.Rpm, mean);
            var limitToLoad = load > 0 ? fatigueLimit / load : 0;
            var credited = duty.ProvenAdditives == true
                ? ModifiedLife.FactorWithAdditives(bearing, kappa, Contamination, limitToLoad)
                : ModifiedLife.Factor(bearing, kappa, Contamination(kappa) * limitToLoad);
            if (credited is not { } factor)
            {
                return null;
            }

            var damage = (step.Share ?? 0) * step.Rpm * Math.Pow(load, RatingLife.Exponent(bearing));
            basicDamage += damage;
            modifiedDamage += damage / factor;
        }

        return modifiedDamage > 0 ? new(basicDamage / modifiedDamage, life * basicDamage / modifiedDamage, Contamination(film.Kappa ?? 0)) : null;
    }

    protected override string Explain(Modified result, Findings findings) =>
        $"With eC = {Wording.Number(result.Contamination)} the film gives aISO = {Wording.Number(result.Factor)}, and a modified life of {Wording.Number(result.LifeH)} h.";
}
