using BearingAdvisor.Inference;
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
    // A lubricant that ranks behind the winner on any of these is worse for the seat, and so is no substitute.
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

    /// <summary>The winner, and the lubricants that would serve the seat as well.</summary>
    public List<string> Substitutes()
    {
        if (Winner is not { } winner)
        {
            return [];
        }

        return [.. Ranked.Where(other => ServesAsWell(other, winner)).Select(other => other.Name)];
    }

    private static bool ServesAsWell(Assessment other, Assessment winner) =>
        other.Verdict <= winner.Verdict
        && other.Findings.Fact<Lubricant>().Kind == winner.Findings.Fact<Lubricant>().Kind
        && Array.TrueForAll(Essentials, topic => other.Rank(topic) <= winner.Rank(topic));
}
