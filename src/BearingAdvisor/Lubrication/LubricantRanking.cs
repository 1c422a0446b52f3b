using BearingAdvisor.Inference;
using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Lubrication;

/// <summary>The order in which lubricants are tried and preferred.</summary>
internal static class LubricantRanking
{
    // Each rank is far below this, so the ranks of a tier can be written as the digits of one number.
    private const double TierBase = 1000;

    private static readonly Topic[] Tiers =
    [
        LubricationTopics.LubricantRankPartner,
        LubricationTopics.LubricantRankOrigin,
        LubricationTopics.LubricantRankPractice,
        LubricationTopics.LubricantRankSpecial,
    ];

    // After these aspects the table's order stands, general purpose and thin oils first.
    public static Preference Preference { get; } =
        new([
            Aspect.Ruled(LubricationTopics.LubricantRankHouse),
            Aspect.Ruled(LubricationTopics.LubricantRankCaution),
            Aspect.Measured(
                tried => KappaIf(tried, LubricationTopics.ThinnerIsBetter),
                (_, winner) => $"Both are too thick, and {winner.Name} is the thinner."
            ),
            .. Tiers.Select(Aspect.Ruled),
            Aspect.Ruled(LubricationTopics.LubricantRankContact),
            Aspect.Ruled(LubricationTopics.LubricantRankChangeover),
            Aspect.Ruled(LubricationTopics.LubricantRankConsistency),
            Aspect.Ruled(LubricationTopics.LubricantRankAdditives),
            Aspect.Ruled(LubricationTopics.LubricantRankFilm),
            Aspect.Measured(
                tried => -KappaIf(tried, LubricationTopics.ThickerIsBetter),
                (_, winner) => $"Neither gives a full film, and {winner.Name} is the thicker."
            ),
        ]);

    /// <summary>Lubricants are tried a tier at a time, the lowest first.</summary>
    public static double TierOf(Assessment screened)
    {
        var tier = 0.0;
        foreach (var topic in Tiers)
        {
            tier = TierBase * tier + screened.Rank(topic);
        }

        return tier;
    }

    /// <summary>κ where the rules say that it matters in this way, and otherwise 0.</summary>
    private static double KappaIf(Assessment tried, Topic topic)
    {
        if (tried.Findings.Text(topic) is null)
        {
            return 0;
        }

        return tried.Findings.Fact<Film>().Kappa ?? 0;
    }
}
