using BearingAdvisor.Advising;
using BearingAdvisor.Auditing;
using BearingAdvisor.Knowledge;
using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Lubricating;

/// <summary>The lubricants that were tried on a bearing, and those of them that suit, best first.</summary>
internal sealed record LubricantTrial(IReadOnlyList<Assessment> Tried, IReadOnlyList<Assessment> Ranked, IReadOnlyList<Assessment> Untried)
{
    // One that stands behind the winner on any of these would be a worse lubricant for the seat, and not only another.
    private static readonly string[] Essentials = ["lubricant_rank.house", "lubricant_rank.special", "lubricant_rank.changeover", "lubricant_rank.contact", "lubricant_rank.consistency", "lubricant_rank.additives"];

    public List<string> Substitutes() => [.. Ranked.Where(other => other.Verdict <= Ranked[0].Verdict && other.Findings.Fact<Storage.Lubricant>().Kind == Ranked[0].Findings.Fact<Storage.Lubricant>().Kind
        && Array.TrueForAll(Essentials, topic => (other.Findings.Number(topic) ?? 0) <= (Ranked[0].Findings.Number(topic) ?? 0))).Select(other => other.Name)];
}

/// <summary>A lubricant that is tried, as against one that the user gave.</summary>
internal sealed record Offer(bool UsedByPartner);

/// <summary>Takes a bearing that has been through its checks on to its lubricant, modified life and upkeep.</summary>
internal static class LubricantChoice
{
    private const string Special = "lubricant_rank.special";

    private static readonly string[] Tiers = ["lubricant_rank.partner", "lubricant_rank.origin", Special];
    private static readonly string[] Aspects = ["lubricant_rank.house", .. Tiers, "lubricant_rank.contact", "lubricant_rank.changeover", "lubricant_rank.consistency", "lubricant_rank.additives", "lubricant_rank.film"];

    // Where no lubricant gives a full film the thickest is best; otherwise the table's order stands, general purpose and thin oils first.
    private static readonly Preference Preference = new(
    [
        .. Aspects.Select(Aspect.Ruled),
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
            return known.Rules.Run(Stages.Service, known.Rules.Run(Stages.Lubricant, known.Rules.Run(Stages.LubricantScreening, bearing, given)), new LubricantTrial([], [], []));
        }

        var (wanted, failsAnyway) = (bearing.List("lubricant_wanted"), bearing.Verdict > Verdict.Marginal);
        bool Suits(Assessment one) => one.Findings.Text("unsuitable") != "yes" && (failsAnyway || one.Verdict <= Verdict.Marginal);
        var tiers = known.Catalog.Lubricants.Where(lubricant => wanted.Contains(lubricant.Kind))
            .Select(lubricant => new Assessment(known.Rules.Run(Stages.LubricantScreening, bearing, lubricant, new Offer(lubricant.Name == partner)), lubricant.Name))
            .GroupBy(screened => Tiers.Aggregate(0.0, (rank, topic) => 1000 * rank + (screened.Findings.Number(topic) ?? 0))).OrderBy(tier => tier.Key);

        // Once a winner and a runner-up are found, a special grease cannot matter, unless a house rule may prefer it. Ordinary ones may still serve a whole plant.
        var (tried, untried) = (new List<Assessment>(), new List<Assessment>());
        foreach (var tier in tiers)
        {
            var needless = tier.First().Findings.Number(Special) > 0 && !known.Rules.IsChanged && tried.Count(Suits) >= 2;
            (needless ? untried : tried).AddRange(needless ? tier : tier.Select(screened =>
                before?.Tried.FirstOrDefault(one => one.Name == screened.Name && one.Name != partner) ?? new(known.Rules.Run(Stages.Lubricant, screened.Findings), screened.Name)));
        }

        var ranked = Preference.Order(tried.Where(Suits));
        return known.Rules.Run(Stages.Service, ranked.FirstOrDefault()?.Findings ?? known.Rules.Run(Stages.FilmOnly, bearing), new LubricantTrial(tried, ranked, untried));
    }

    public static IEnumerable<Weighing> Weighings(Findings complete)
    {
        var (tried, ranked, untried) = complete.Fact<LubricantTrial>();
        var winner = ranked is [var first, ..] ? first : null;

        // A lubricant's findings hold the bearing's faults too, which the winner shares and which are not its doing.
        HashSet<string?> shared = [.. winner?.Faults.Select(check => check.Rule) ?? []];
        return
        [
            .. tried.Except(ranked.Skip(1)).Select(one => Preference.Weigh("lubricant", one, winner, "unsuitable"))
                .Select(weighing => weighing with { Grounds = [.. weighing.Grounds.Where(ground => !shared.Contains(ground.Rule))] }),
            .. ranked.Skip(1).GroupBy(one => Preference.WhyBehind(one, ranked[0])).Select(alike => Together(alike, "outranked", alike.Key)),
            .. untried.GroupBy(one => one.Findings.Number("lubricant_rank.origin") ?? 0).Select(alike => Together(alike, "not-weighed", Preference.WhyBehind(alike.First(), ranked[0]))),
        ];
    }

    private static Weighing Together(IEnumerable<Assessment> alike, string outcome, Ground ground)
    {
        List<string> others = [.. alike.Skip(1).Select(one => one.Name)];
        return Weighing.Of("lubricant", alike.First(), outcome, [ground]) with { Alike = others.Count > 0 ? others : null };
    }
}
