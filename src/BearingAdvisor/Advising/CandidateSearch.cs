using BearingAdvisor.Lubricating;
using BearingAdvisor.Mechanics.Rolling;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Advising;

/// <summary>Runs the catalogue's bearings of the right bore through the rules, a session each.</summary>
internal static class CandidateSearch
{
    private const int EnoughSizes = 4;

    /// <summary>Tier by tier, since a rarer bearing matters only while the commoner ones leave too little to choose from.</summary>
    public static List<Assessment> Weigh(Catalog catalog, Findings demands)
    {
        var (types, sealings, system) = (demands.List("type_order"), demands.List("sealings"), demands.Text("system"));
        var bearings = catalog.Search(new() { BoreMm = demands.Fact<Seat>().BoreMm, Maker = demands.Fact<BearingCase>().Maker })
            .Where(bearing => types.Contains(Wording.Name(bearing.Type)) && sealings.Contains(bearing.Sealing) && (system is null || Wording.Of(bearing.System) == system))
            .Select(bearing => bearing.IsAdjusted && demands.Text("matched_sets") is { } facing ? MatchedSet.Of(bearing, facing) : bearing);
        var tiers = OnAllCores.Map(bearings, bearing => new Assessment(RuleBase.Screening.Run(demands, bearing, catalog.LimitsOf(bearing))))
            .Where(screened => !screened.Excluded)
            .OrderBy(screened => screened.Rank("surroundings")).ThenBy(screened => screened.Rank("rarity"))
            .GroupBy(screened => $"{screened.Rank("surroundings")} {screened.Rank("rarity")}");
        List<Assessment> weighed = [];
        foreach (var tier in tiers.TakeWhile(_ => weighed.Where(candidate => candidate.Passes).DistinctBy(Shortlist.Size).Count() < EnoughSizes))
        {
            var byType = new Queue<List<Assessment>>(types.Select(type => tier.Where(screened => Wording.Name(screened.Bearing.Type) == type).ToList()));
            while (!weighed.Exists(candidate => candidate.Passes) && byType.TryDequeue(out var ofType))
            {
                weighed.AddRange(OnAllCores.Map(ofType, screened => Assess(catalog, screened)));
            }

            weighed.AddRange(OnAllCores.Map(byType.SelectMany(ofType => ofType.GroupBy(screened => screened.Bearing.Design)), ofType => UpToFirstPass(catalog, ofType)).SelectMany(assessed => assessed));
        }

        return weighed;
    }

    // Behind the winner a type is only an alternative, so its sizes are weighed, smallest first, until one passes cleanly.
    private static List<Assessment> UpToFirstPass(Catalog catalog, IEnumerable<Assessment> ofType)
    {
        List<Assessment> weighed = [];
        foreach (var size in ofType.GroupBy(Shortlist.Size).TakeWhile(_ => !weighed.Exists(candidate => candidate.Verdict == Verdict.Pass)))
        {
            weighed.AddRange(size.Select(screened => Assess(catalog, screened)));
        }

        return weighed;
    }

    // The user's own lubrication can fail a bearing, so it must be weighed before the choice; defaults cannot.
    private static Assessment Assess(Catalog catalog, Assessment screened)
    {
        var assessed = new Assessment(RuleBase.Rolling.Run(screened.Findings));
        return assessed.Passes && assessed.Findings.Fact<BearingCase>().DescribesLubrication ? new(LubricantChoice.Complete(catalog, assessed.Findings)) : assessed;
    }
}
