using BearingAdvisor.Answers;
using BearingAdvisor.Contacts;
using BearingAdvisor.General;
using BearingAdvisor.Inference;
using BearingAdvisor.Lubrication;
using BearingAdvisor.Mechanics;
using BearingAdvisor.Mechanics.Rolling;
using BearingAdvisor.Mountings;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Rolling;

namespace BearingAdvisor.Selection;

/// <summary>Runs the catalogue's bearings of the right bore through the rules, a session each.</summary>
internal sealed class CandidateSearch(KnowledgeBase known, Findings demands)
{
    private static readonly Topic[] Tiers =
    [
        CandidateTopics.RankHouse,
        RollingTopics.RankSurroundings,
        RollingTopics.RankPractice,
        RollingTopics.RankPartner,
        RollingTopics.RankRarity,
    ];

    private readonly Concession concession = Concession.Of(demands);
    private readonly List<Assessment> weighed = [];
    private readonly List<Assessment> screened = [];

    /// <summary>Goes tier by tier, as rarer bearings matter only while commoner ones leave too little choice.</summary>
    public List<Assessment> Weigh()
    {
        var range = new CandidateRange(known, demands);
        Weigh(range.First);
        if (!weighed.Exists(candidate => candidate.Passes))
        {
            Weigh(range.Further());
        }

        DetailTheLeaders();
        return weighed;
    }

    /// <summary>What became of each bearing of the right bore, types and range.</summary>
    public IEnumerable<Weighing> Weighings(Assessment? winner)
    {
        var preference = RankCandidates.Preference;
        var weighedNames = weighed.Select(candidate => candidate.Name).ToHashSet();
        var onlyScreened = screened.Where(candidate => !weighedNames.Contains(candidate.Name));
        var inFull = preference.Order(weighed).Select(candidate => preference.Weigh("bearing", candidate, winner));
        return inFull.Concat(onlyScreened.Select(candidate => WhyNotWeighed(candidate, winner)));
    }

    private static Weighing WhyNotWeighed(Assessment candidate, Assessment? winner)
    {
        if (candidate.Excluded)
        {
            var veto = Ground.Of(candidate.Findings, CandidateTopics.Excluded);
            return candidate.ToWeighing("bearing", "excluded", [veto]);
        }

        Ground[] grounds = winner is null ? [] : [RankCandidates.Preference.WhyBehind(candidate, winner)];
        return candidate.ToWeighing("bearing", "not-weighed", grounds) with { Bearing = null };
    }

    private void Weigh(List<Bearing> bearings)
    {
        var candidates = OnAllCores.Map(bearings, Screen);
        screened.AddRange(candidates);
        foreach (var tier in InTiers(candidates))
        {
            if (HasEnoughSizes())
            {
                break;
            }

            WeighTier(tier);
        }
    }

    private Assessment Screen(Bearing bearing) =>
        new(known.Rules.Run(RollingStages.Screening, demands, bearing, known.Catalog.LimitsOf(bearing)));

    private static IEnumerable<IEnumerable<Assessment>> InTiers(Assessment[] candidates)
    {
        var byTier = new Preference([.. Tiers.Select(Aspect.Ruled)]);
        var admitted = byTier.Order(candidates.Where(candidate => !candidate.Excluded));
        return admitted.GroupBy(candidate => string.Join(' ', Tiers.Select(candidate.Rank)));
    }

    private bool HasEnoughSizes()
    {
        var passingSizes = weighed.Where(candidate => candidate.Passes).DistinctBy(Shortlist.Size);
        return passingSizes.Count() >= ShortlistLength.EnoughSizes;
    }

    // Types are weighed in full, in order of preference, until a bearing passes. The rest can only be alternatives.
    private void WeighTier(IEnumerable<Assessment> tier)
    {
        List<IEnumerable<Assessment>> lessSuitableDesigns = [];
        foreach (var type in TypeOrder.Of(demands))
        {
            var ofType = tier.Where(candidate => Wording.Name(candidate.Bearing.Type) == type);
            if (weighed.Exists(candidate => candidate.Passes))
            {
                lessSuitableDesigns.AddRange(ofType.GroupBy(candidate => candidate.Bearing.Design));
            }
            else
            {
                weighed.AddRange(OnAllCores.Map(ofType, Assess));
            }
        }

        foreach (var assessed in OnAllCores.Map(lessSuitableDesigns, UpToFirstPass))
        {
            weighed.AddRange(assessed);
        }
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

    // For each less suitable design, the search stops at the first size that passes cleanly.
    private List<Assessment> UpToFirstPass(IEnumerable<Assessment> ofDesign)
    {
        List<Assessment> assessed = [];
        foreach (var size in ofDesign.GroupBy(Shortlist.Size))
        {
            assessed.AddRange(size.Select(Assess));
            if (assessed.Exists(candidate => candidate is { Passes: true, Verdict: Verdict.Pass }))
            {
                break;
            }
        }

        return assessed;
    }

    // A house check on the details, or the user's own lubrication, can fail a bearing, and so is weighed before the
    // choice. Defaults cannot fail it, and are left for the leaders.
    private Assessment Assess(Assessment candidate)
    {
        var rated = new Assessment(BearingRating.OfScreened(known, candidate.Findings, concession));
        if (!rated.Passes)
        {
            return rated;
        }

        if (
            known.Rules.HasHouseCheckIn(LubricationStages.Service)
            || known.Rules.HasHouseCheckIn(MountingStages.Drawing)
            || known.Rules.HasHouseCheckIn(ContactStages.Inside)
        )
        {
            return new(RollingCheck.Detail(known, rated.Findings)) { Rated = rated.Findings };
        }

        if (rated.Findings.Fact<BearingCase>().DescribesLubrication)
        {
            return new(LubricantChoice.Complete(known, rated.Findings)) { Rated = rated.Findings };
        }

        return rated;
    }
}
