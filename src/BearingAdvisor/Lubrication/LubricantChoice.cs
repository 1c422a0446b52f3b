using BearingAdvisor.Answers;
using BearingAdvisor.General;
using BearingAdvisor.Inference;
using BearingAdvisor.Knowledge;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Lubrication;

/// <summary>The lubricants that were tried on a bearing, and those of them that suit, best first.</summary>
internal sealed record LubricantTrial(
    IReadOnlyList<Assessment> Tried,
    IReadOnlyList<Assessment> Ranked,
    IReadOnlyList<Assessment> Untried
)
{
    // One that stands behind the winner on any of these would be a worse lubricant for the seat, and not only another.
    private static readonly Topic[] Essentials =
    [
        LubricationTopics.LubricantRankHouse,
        LubricationTopics.LubricantRankCaution,
        LubricationTopics.LubricantRankSpecial,
        LubricationTopics.LubricantRankChangeover,
        LubricationTopics.LubricantRankContact,
        LubricationTopics.LubricantRankConsistency,
        LubricationTopics.LubricantRankAdditives,
    ];

    public Assessment? Winner => Ranked.Count > 0 ? Ranked[0] : null;

    public List<string> Substitutes() =>
        [
            .. Ranked
                .Where(other =>
                    other.Verdict <= Ranked[0].Verdict
                    && other.Findings.Fact<Lubricant>().Kind == Ranked[0].Findings.Fact<Lubricant>().Kind
                    && Array.TrueForAll(Essentials, topic =>
                        (other.Findings.Number(topic) ?? 0) <= (Ranked[0].Findings.Number(topic) ?? 0)
                    )
                )
                .Select(other => other.Name),
        ];
}

/// <summary>A lubricant that is tried, as against one that the user gave.</summary>
internal sealed record Offer(bool UsedByPartner);

/// <summary>The lubricant that would be advised in place of the one that the user gave.</summary>
internal sealed record Rival(string Name, bool GivesThickerFilm);

/// <summary>Takes a bearing that has been through its checks on to its lubricant, modified life and upkeep.</summary>
internal static class LubricantChoice
{
    private static readonly Topic[] Tiers =
    [
        LubricationTopics.LubricantRankPartner,
        LubricationTopics.LubricantRankOrigin,
        LubricationTopics.LubricantRankSpecial,
    ];

    // After these aspects the table's order stands, general purpose and thin oils first.
    private static readonly Preference Preference = new([
        Aspect.Ruled(LubricationTopics.LubricantRankHouse),
        Aspect.Ruled(LubricationTopics.LubricantRankCaution),
        Aspect.Plain(
            tried => KappaIf(tried, LubricationTopics.ThinnerIsBetter),
            (_, winner) => $"Both are too thick, and {winner.Name} is the thinner."
        ),
        .. Tiers.Select(Aspect.Ruled),
        Aspect.Ruled(LubricationTopics.LubricantRankContact),
        Aspect.Ruled(LubricationTopics.LubricantRankChangeover),
        Aspect.Ruled(LubricationTopics.LubricantRankConsistency),
        Aspect.Ruled(LubricationTopics.LubricantRankAdditives),
        Aspect.Ruled(LubricationTopics.LubricantRankFilm),
        Aspect.Plain(
            tried => -KappaIf(tried, LubricationTopics.ThickerIsBetter),
            (_, winner) => $"Neither gives a full film, and {winner.Name} is the thicker."
        ),
    ]);

    /// <param name="partner">The lubricant of the shaft's other bearing, which is preferred if it suits.</param>
    /// <param name="before">This bearing's trial with no partner, of which only the partner's lubricant needs another session.</param>
    public static Findings Complete(
        KnowledgeBase known,
        Findings bearing,
        string? partner = null,
        LubricantTrial? before = null
    )
    {
        if (bearing.OptionalFact<LubricantTrial>() is not null)
        {
            return bearing;
        }

        if (LubricantFinder.Given(known.Catalog, bearing.Fact<BearingCase>()) is { } given)
        {
            return WithGiven(known, bearing, given);
        }

        var trial = Try(known, bearing, bearing.List(LubricationTopics.LubricantWanted), partner, before);
        var lubricated = trial.Winner?.Findings ?? known.Rules.Run(LubricationStages.FilmOnly, bearing);
        return known.Rules.Run(LubricationStages.Service, lubricated, trial);
    }

    public static IEnumerable<Weighing> Weighings(Findings complete)
    {
        var (tried, ranked, untried) = complete.Fact<LubricantTrial>();
        var winner = ranked is [var first, ..] ? first : null;

        // A lubricant's findings hold the bearing's faults too, which the winner shares and which are not its doing.
        HashSet<string?> shared = [.. winner?.Faults.Select(check => check.Rule) ?? []];
        return
        [
            .. tried
                .Except(ranked.Skip(1))
                .Select(one => Preference.Weigh("lubricant", one, winner, LubricationTopics.Unsuitable))
                .Select(weighing =>
                    weighing with
                    {
                        Grounds = [.. weighing.Grounds.Where(ground => !shared.Contains(ground.Rule))],
                    }
                ),
            .. ranked
                .Skip(1)
                .GroupBy(one => Preference.WhyBehind(one, ranked[0]))
                .Select(alike => Together(alike, "outranked", alike.Key)),
            .. untried
                .GroupBy(one => one.Findings.Number(LubricationTopics.LubricantRankOrigin) ?? 0)
                .Select(alike => Together(alike, "not-weighed", Preference.WhyBehind(alike.First(), ranked[0]))),
        ];
    }

    private static Weighing Together(IEnumerable<Assessment> alike, string outcome, Ground ground)
    {
        List<string> others = [.. alike.Skip(1).Select(one => one.Name)];
        return alike.First().ToWeighing("lubricant", outcome, [ground]) with
        {
            Alike = others.Count > 0 ? others : null,
        };
    }

    private static Findings WithGiven(KnowledgeBase known, Findings bearing, Lubricant given)
    {
        var screened = known.Rules.Run(LubricationStages.Screening, bearing, given);
        var lubricated = known.Rules.Run(LubricationStages.Lubricant, screened);
        var noTrial = new LubricantTrial([], [], []);
        if (
            !lubricated.Holds(LubricationTopics.RivalWanted)
            || Try(known, bearing, [given.Kind]).Winner is not { } advised
        )
        {
            return known.Rules.Run(LubricationStages.Service, lubricated, noTrial);
        }

        // An advised grease of unknown viscosity gives no ground to excuse a film that is known to be thin.
        var givenIsAsThick = lubricated.Fact<Film>().Kappa >= advised.Findings.Fact<Film>().Kappa;
        return known.Rules.Run(
            LubricationStages.Service,
            lubricated,
            noTrial,
            new Rival(advised.Name, !givenIsAsThick)
        );
    }

    private static LubricantTrial Try(
        KnowledgeBase known,
        Findings bearing,
        IReadOnlyList<string> kinds,
        string? partner = null,
        LubricantTrial? before = null
    )
    {
        var failsAnyway = bearing.Standing > Verdict.Marginal;
        var tiers = known
            .Catalog.Lubricants.Where(lubricant => kinds.Contains(lubricant.Kind))
            .Select(Screen)
            .GroupBy(TierOf)
            .OrderBy(tier => tier.Key);

        List<Assessment> tried = [];
        List<Assessment> untried = [];
        foreach (var tier in tiers)
        {
            if (IsNeedless(tier.First()))
            {
                untried.AddRange(tier);
            }
            else
            {
                tried.AddRange(tier.Select(Assess));
            }
        }

        return new(tried, Preference.Order(tried.Where(Suits)), untried);

        Assessment Screen(Lubricant lubricant)
        {
            var offer = new Offer(lubricant.Name == partner);
            return new(known.Rules.Run(LubricationStages.Screening, bearing, lubricant, offer), lubricant.Name);
        }

        Assessment Assess(Assessment screened) =>
            before?.Tried.FirstOrDefault(one => one.Name == screened.Name && one.Name != partner)
            ?? new(known.Rules.Run(LubricationStages.Lubricant, screened.Findings), screened.Name);

        bool Suits(Assessment one) =>
            !one.Findings.Holds(LubricationTopics.Unsuitable) && (failsAnyway || one.Verdict <= Verdict.Marginal);

        // Once a winner and a runner-up are found, a special grease cannot matter, unless a house rule may prefer it.
        // Ordinary ones may still serve a whole plant.
        bool IsNeedless(Assessment screened) =>
            screened.Findings.Number(LubricationTopics.LubricantRankSpecial) > 0
            && !known.Rules.IsChanged
            && tried.Count(one => Suits(one) && one.Findings.Number(LubricationTopics.LubricantRankCaution) is null)
                >= 2;
    }

    private static double TierOf(Assessment screened) =>
        Tiers.Aggregate(0.0, (rank, topic) => 1000 * rank + (screened.Findings.Number(topic) ?? 0));

    private static double KappaIf(Assessment tried, Topic topic) =>
        tried.Findings.Text(topic) is null ? 0 : tried.Findings.Fact<Film>().Kappa ?? 0;
}
