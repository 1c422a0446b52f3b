using BearingAdvisor.Answers;
using BearingAdvisor.General;
using BearingAdvisor.Inference;
using BearingAdvisor.Knowledge;
using BearingAdvisor.Lubrication;
using BearingAdvisor.Mechanics.Rolling;
using BearingAdvisor.Mountings;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Rolling;

namespace BearingAdvisor.Selection;

/// <summary>Runs the catalogue's bearings of the right bore through the rules, a session each.</summary>
internal sealed class CandidateSearch(KnowledgeBase known, Findings demands)
{
    private const int EnoughSizes = 4;

    private static readonly Topic[] Tiers =
    [
        CandidateTopics.RankHouse,
        RollingTopics.RankSurroundings,
        RollingTopics.RankRarity,
    ];

    private readonly Concession concession = Concession.Of(demands);
    private readonly List<Assessment> weighed = [];
    private Assessment[] screened = [];

    /// <summary>Tier by tier, since a rarer bearing matters only while the commoner ones leave too little to choose from.</summary>
    public List<Assessment> Weigh()
    {
        var (types, sealings, system) = (
            demands.List(GeneralTopics.TypeOrder),
            demands.List(GeneralTopics.Sealings),
            demands.Text(RollingTopics.System)
        );
        var bearings = known
            .Catalog.WithBore(demands.Fact<Seat>().BoreMm)
            .Where(bearing =>
                bearing.Maker == (demands.Fact<BearingCase>().Maker ?? bearing.Maker)
                && types.Contains(Wording.Name(bearing.Type))
                && sealings.Contains(bearing.Sealing)
                && (system is null || Wording.Of(bearing.System) == system)
            )
            .Select(bearing =>
                bearing.IsAdjusted && demands.Text(GeneralTopics.MatchedSets) is { } facing
                    ? MatchedSet.Of(bearing, facing)
                    : bearing
            );
        screened = OnAllCores.Map(bearings, bearing => new Assessment(
            known.Rules.Run(RollingStages.Screening, demands, bearing, known.Catalog.LimitsOf(bearing))
        ));
        var tiers = new Preference([.. Tiers.Select(Aspect.Ruled)])
            .Order(screened.Where(candidate => !candidate.Excluded))
            .GroupBy(candidate => string.Join(' ', Tiers.Select(candidate.Rank)));
        foreach (
            var tier in tiers.TakeWhile(_ =>
                weighed.Where(candidate => candidate.Passes).DistinctBy(Shortlist.Size).Count() < EnoughSizes
            )
        )
        {
            var byType = new Queue<List<Assessment>>(
                types.Select(type => tier.Where(candidate => Wording.Name(candidate.Bearing.Type) == type).ToList())
            );
            while (!weighed.Exists(candidate => candidate.Passes) && byType.TryDequeue(out var ofType))
            {
                weighed.AddRange(OnAllCores.Map(ofType, Assess));
            }

            weighed.AddRange(
                OnAllCores
                    .Map(
                        byType.SelectMany(ofType => ofType.GroupBy(candidate => candidate.Bearing.Design)),
                        UpToFirstPass
                    )
                    .SelectMany(assessed => assessed)
            );
        }

        DetailTheLeaders();
        return weighed;
    }

    /// <summary>What became of each bearing of the right bore, types and range.</summary>
    public IEnumerable<Weighing> Weighings(Assessment? winner)
    {
        var inFull = weighed.Select(candidate => candidate.Name).ToHashSet();
        Weighing Unweighed(Assessment candidate) =>
            candidate.Excluded
                ? candidate.ToWeighing("bearing", "excluded", [Ground.Of(candidate.Findings, CandidateTopics.Excluded)])
                : candidate.ToWeighing(
                    "bearing",
                    "not-weighed",
                    winner is null ? [] : [RankCandidates.Preference.WhyBehind(candidate, winner)]
                ) with
                {
                    Bearing = null,
                };
        return RankCandidates
            .Preference.Order(weighed)
            .Select(candidate => RankCandidates.Preference.Weigh("bearing", candidate, winner))
            .Concat(screened.Where(candidate => !inFull.Contains(candidate.Name)).Select(Unweighed));
    }

    // Lubricant, seals and fits can only add cautions. So the candidates are detailed in order of preference, until
    // the best so far stands ahead of the next even as that one looks without its details.
    private void DetailTheLeaders()
    {
        var preference = RankCandidates.Preference;
        Assessment? best = null;
        foreach (var candidate in preference.Order(weighed.Where(candidate => candidate.Passes)))
        {
            if (best is not null && preference.Prefers(best, candidate))
            {
                return;
            }

            var detailed = new Assessment(RollingCheck.Detail(known, candidate.Findings))
            {
                Rated = candidate.Rated ?? candidate.Findings,
            };
            weighed[weighed.IndexOf(candidate)] = detailed;
            if (detailed.Passes && (best is null || preference.Prefers(detailed, best)))
            {
                best = detailed;
            }
        }
    }

    // Behind the winner a type is only an alternative, so its sizes are weighed, smallest first, until one passes cleanly.
    private List<Assessment> UpToFirstPass(IEnumerable<Assessment> ofType)
    {
        List<Assessment> assessed = [];
        foreach (
            var size in ofType
                .GroupBy(Shortlist.Size)
                .TakeWhile(_ => !assessed.Exists(candidate => candidate is { Passes: true, Verdict: Verdict.Pass }))
        )
        {
            assessed.AddRange(size.Select(Assess));
        }

        return assessed;
    }

    // The user's own lubrication, or a house check on the details, can fail a bearing, and so must be weighed before the choice; defaults cannot.
    private Assessment Assess(Assessment candidate) =>
        new Assessment(known.Rules.Run(RollingStages.Rating, candidate.Findings, concession)) switch
        {
            { Passes: true } rated
                when known.Rules.HasHouseCheckIn(LubricationStages.Service)
                    || known.Rules.HasHouseCheckIn(MountingStages.Drawing) => new(
                RollingCheck.Detail(known, rated.Findings)
            )
            {
                Rated = rated.Findings,
            },
            { Passes: true } rated when rated.Findings.Fact<BearingCase>().DescribesLubrication => new(
                LubricantChoice.Complete(known, rated.Findings)
            )
            {
                Rated = rated.Findings,
            },
            var rated => rated,
        };
}
