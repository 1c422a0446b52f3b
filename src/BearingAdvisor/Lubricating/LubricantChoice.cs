using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Lubricating;

internal sealed record RunnerUp(string? Name);

/// <summary>A lubricant that is tried, as against one that the user gave.</summary>
internal sealed record Offer(bool UsedByPartner);

/// <summary>Takes a bearing that has been through its checks on to its lubricant, modified life and upkeep.</summary>
internal static class LubricantChoice
{
    private static readonly string[] Aspects = ["house", "partner", "origin", "special", "contact", "changeover", "consistency", "additives", "film"];

    public static Findings Complete(Catalog catalog, Findings bearing)
    {
        if (bearing.OptionalFact<RunnerUp>() is not null)
        {
            return bearing;
        }

        if (LubricantFinder.Given(catalog, bearing.Fact<BearingCase>()) is { } given)
        {
            return RuleBase.Service.Run(RuleBase.Lubricant.Run(bearing, given), new RunnerUp(null));
        }

        var (wanted, partner) = (bearing.Text("lubricant_wanted"), bearing.Fact<BearingCase>().PartnerLubricant);
        var ranked = OnAllCores.Map(catalog.Lubricants.Where(lubricant => lubricant.Kind == wanted), lubricant => RuleBase.Lubricant.Run(bearing, lubricant, new Offer(lubricant.Name == partner)))
            .Where(tried => tried.Text("unsuitable") is null).OrderBy(Place, RankOrder.LowestFirst).ToList();
        return RuleBase.Service.Run(ranked.FirstOrDefault() ?? RuleBase.FilmOnly.Run(bearing), new RunnerUp(ranked.ElementAtOrDefault(1)?.Fact<Lubricant>().Name));
    }

    // Where no lubricant gives a full film the thickest is best; otherwise the table's order stands, general purpose and thin oils first.
    private static double[] Place(Findings tried) =>
        [.. Aspects.Select(aspect => tried.Number("lubricant_rank." + aspect) ?? 0), tried.Text("thicker_is_better") is null ? 0 : -tried.Fact<Film>().Kappa ?? 0];
}
