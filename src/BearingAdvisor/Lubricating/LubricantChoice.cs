using BearingAdvisor.Advising;
using BearingAdvisor.Auditing;
using BearingAdvisor.Knowledge;
using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Lubricating;

/// <summary>The lubricants that were tried on a bearing, and those of them that suit, best first.</summary>
internal sealed record LubricantTrial(IReadOnlyList<Assessment> Tried, IReadOnlyList<Assessment> Ranked);

/// <summary>A lubricant that is tried, as against one that the user gave.</summary>
internal sealed record Offer(bool UsedByPartner);

/// <summary>Takes a bearing that has been through its checks on to its lubricant, modified life and upkeep.</summary>
internal static class LubricantChoice
{
    private static readonly string[] Aspects = ["house", "partner", "origin", "special", "contact", "changeover", "consistency", "additives", "film"];

    // Where no lubricant gives a full film the thickest is best; otherwise the table's order stands, general purpose and thin oils first.
    private static readonly Preference Preference = new(
    [
        .. Aspects.Select(aspect => Aspect.Ruled("lubricant_rank." + aspect)),
        Aspect.Plain(tried => tried.Findings.Text("thicker_is_better") is null ? 0 : -tried.Findings.Fact<Film>().Kappa ?? 0, (_, winner) => $"Neither gives a full film, and {winner.Name} is the thicker."),
    ]);

    /// <param name="partner">The lubricant of the shaft's other bearing, which is preferred if it suits.</param>
    /// <param name="before">This bearing's trial with no partner, of which only the partner's lubricant needs another session.</param>
    public static Findings Complete(KnowledgeBase known, Findings bearing, string? partner = null, LubricantTrial? before = null)
    {
        if (bearing.OptionalFact<LubricantTrial>() is not null)
        {
            return bearing;
        }

        if (LubricantFinder.Given(known.Catalog, bearing.Fact<BearingCase>()) is { } given)
        {
            return known.Rules.Run(Stages.Service, known.Rules.Run(Stages.Lubricant, bearing, given), new LubricantTrial([], []));
        }

        var (wanted, failsAnyway) = (bearing.List("lubricant_wanted"), bearing.Verdict > Verdict.Marginal);
        var tried = OnAllCores.Map(
            known.Catalog.Lubricants.Where(lubricant => wanted.Contains(lubricant.Kind)),
            lubricant => before?.Tried.FirstOrDefault(one => one.Name == lubricant.Name && one.Name != partner)
                ?? new Assessment(known.Rules.Run(Stages.Lubricant, bearing, lubricant, new Offer(lubricant.Name == partner)), lubricant.Name));
        var ranked = Preference.Order(tried.Where(one => one.Findings.Text("unsuitable") != "yes" && (failsAnyway || one.Verdict <= Verdict.Marginal)));
        return known.Rules.Run(Stages.Service, ranked.FirstOrDefault()?.Findings ?? known.Rules.Run(Stages.FilmOnly, bearing), new LubricantTrial(tried, ranked));
    }

    public static IEnumerable<Weighing> Weighings(Findings complete)
    {
        var (tried, ranked) = complete.Fact<LubricantTrial>();
        var winner = ranked is [var first, ..] ? first : null;

        // A lubricant's findings hold the bearing's faults too, which the winner shares and which are not its doing.
        HashSet<string?> shared = [.. winner?.Faults.Select(check => check.Rule) ?? []];
        return tried
            .Select(one => winner is not null && one != winner && ranked.Contains(one)
                ? Weighing.Of("lubricant", one, "outranked", [Preference.WhyBehind(one, winner)])
                : Preference.Weigh("lubricant", one, winner, "unsuitable"))
            .Select(weighing => weighing.Outcome == "outranked" ? weighing : weighing with { Grounds = [.. weighing.Grounds.Where(ground => !shared.Contains(ground.Rule))] });
    }
}
