using BearingAdvisor.Inference;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Lubrication;

/// <summary>Tries the catalogue's lubricants on one rated bearing, a session each.</summary>
/// <param name="partner">The lubricant of the shaft's other bearing.</param>
/// <param name="before">This bearing's trial with no partner, whose sessions are used again.</param>
internal sealed class LubricantSearch(
    KnowledgeBase known,
    Findings bearing,
    string? partner = null,
    LubricantTrial? before = null
)
{
    private readonly bool bearingFailsAnyway = bearing.Standing > Verdict.Marginal;

    /// <param name="kinds">grease, oil or both.</param>
    public LubricantTrial Try(IReadOnlyList<string> kinds)
    {
        var screened = known.Catalog.Lubricants.Where(lubricant => kinds.Contains(lubricant.Kind)).Select(Screen);
        var tiers = screened.GroupBy(LubricantRanking.TierOf).OrderBy(tier => tier.Key);

        List<Assessment> tried = [];
        List<Assessment> untried = [];
        foreach (var tier in tiers)
        {
            if (IsNeedless(tier.First(), tried))
            {
                untried.AddRange(tier);
            }
            else
            {
                tried.AddRange(tier.Select(Assess));
            }
        }

        var ranked = LubricantRanking.Preference.Order(tried.Where(Suits));
        return new(tried, ranked, untried);
    }

    private Assessment Screen(Lubricant lubricant)
    {
        var offer = new Offer(UsedByPartner: lubricant.Name == partner);
        return new(known.Rules.Run(LubricationStages.Screening, bearing, lubricant, offer), lubricant.Name);
    }

    private Assessment Assess(Assessment screened)
    {
        var earlier = before?.Tried.FirstOrDefault(lubricant => lubricant.Name == screened.Name);
        if (earlier is not null && screened.Name != partner)
        {
            return earlier;
        }

        return new(known.Rules.Run(LubricationStages.Lubricant, screened.Findings), screened.Name);
    }

    private bool Suits(Assessment lubricant) =>
        !lubricant.Findings.Holds(LubricationTopics.Unsuitable)
        && (bearingFailsAnyway || lubricant.Verdict <= Verdict.Marginal);

    private bool SuitsWithoutCaution(Assessment lubricant) =>
        Suits(lubricant) && lubricant.Findings.Number(LubricationTopics.LubricantRankCaution) is null;

    // Once a winner and a runner-up are found, a special grease cannot matter, unless a house rule may prefer it.
    // Ordinary ones are always tried, as one of them may serve a whole plant.
    private bool IsNeedless(Assessment screened, List<Assessment> tried)
    {
        var isSpecial = screened.Rank(LubricationTopics.LubricantRankSpecial) > 0;
        return isSpecial
            && !known.Rules.IsChanged
            && tried.Count(SuitsWithoutCaution) >= ShortlistLength.EnoughLubricants;
    }
}
