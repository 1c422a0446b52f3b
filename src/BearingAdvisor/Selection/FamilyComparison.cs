using BearingAdvisor.Lubrication;
using BearingAdvisor.Mechanics;
using BearingAdvisor.Reasoning;
using static BearingAdvisor.Reasoning.Wording;

namespace BearingAdvisor.Selection;

/// <summary>The best bearing of a family in the few figures by which the two families can be compared.</summary>
internal static class FamilyComparison
{
    public static FamilyBest Summary(Answer answer)
    {
        var verdict = answer.Verdict ?? default;
        var results = answer.Results;
        return results.Bearing is { } bearing ? Rolling(bearing, verdict, results) : Plain(verdict, results);
    }

    private static FamilyBest Rolling(Bearing bearing, Verdict verdict, Results results)
    {
        double?[] lives = [results.BasicLifeH, results.ModifiedLifeH, results.GreaseLifeH];
        var lifeH = lives.Min();
        var greaseEndsLife = results.GreaseLifeH is not null && lifeH == results.GreaseLifeH;
        var method = results.Lubrication?.Method.Replace('-', ' ');
        return new(
            Family.Rolling,
            bearing.Name,
            verdict,
            bearing.BoreMm,
            bearing.OutsideMm,
            bearing.WidthMm,
            results.Friction?.PowerW,
            lifeH,
            greaseEndsLife ? "its grease" : "fatigue",
            $"{method}; {RollingUpkeep(results)}"
        );
    }

    private static string RollingUpkeep(Results results)
    {
        var upkeep = Upkeep.InWords(results);
        if (upkeep.Length > 0)
        {
            return upkeep;
        }

        return results.GreaseLifeH is null ? "watch the supply" : "greased for life";
    }

    private static FamilyBest Plain(Verdict verdict, Results results)
    {
        var boreMm = results.Radial?.DiameterMm ?? results.Thrust?.InnerDiameterMm;
        var frictionW = (results.Radial?.FrictionPowerW ?? 0) + (results.Thrust?.FrictionPowerW ?? 0);
        var hasFluidFilm = results.Construction?.FrictionRegime == "fluid";
        return new(
            Family.Plain,
            results.Liner?.Name ?? "",
            verdict,
            boreMm,
            null,
            results.Radial?.LengthMm,
            frictionW,
            results.Wear?.LifeH,
            hasFluidFilm ? "wear at starts and stops" : "wear",
            PlainUpkeep(results)
        );
    }

    private static string PlainUpkeep(Results results) =>
        results switch
        {
            { Construction.FrictionRegime: "fluid", Film: { } film } =>
                $"{film.Oil} by {Name(film.Supply)}, {Of(film.SupplyLMin)} l/min",
            { Construction.Lubricant: "none" } => "none",
            _ => $"{results.Construction?.Lubricant}, without a break",
        };
}
