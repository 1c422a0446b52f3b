using BearingAdvisor.Inference;
using BearingAdvisor.Rolling;

namespace BearingAdvisor.Selection;

/// <summary>Which of the other candidates are worth showing.</summary>
internal static class Shortlist
{
    /// <summary>
    /// The winner's type in other sizes or sealed, and the best of each other type. Another maker's twin is no
    /// alternative.
    /// </summary>
    public static List<Candidate> Alternatives(Choice choice, Assessment winner)
    {
        var winningSize = Size(winner);
        var winningType = winner.Bearing.Type;
        string Variety(Assessment candidate)
        {
            var size = Size(candidate);
            return size == winningSize ? size + candidate.Bearing.Sealing : size;
        }

        var passing = choice.Ranked.Where(candidate =>
            candidate.Passes && candidate.Bearing.Sealing is "open" or "seal-2"
        );

        // The winner leads the list only so that its twins are dropped.
        var others = passing.Prepend(winner).DistinctBy(Variety).Skip(1).ToList();
        var ofSameType = others
            .Where(candidate => candidate.Bearing.Type == winningType)
            .Take(ShortlistLength.AlternativesOfSameType);
        var bestOfOtherTypes = others
            .Where(candidate => candidate.Bearing.Type != winningType)
            .DistinctBy(candidate => candidate.Bearing.Type.ToString());
        var inOrder = ofSameType.Concat(bestOfOtherTypes).Concat(others).Distinct();
        return [.. inOrder.Take(ShortlistLength.Alternatives).Select(Entry)];
    }

    /// <summary>
    /// The nearest misses among those that would have been preferred, or among all when nothing passes.
    /// </summary>
    public static List<Assessment> Rejected(Choice choice)
    {
        var winner = choice.Winner;
        var passingSizes = choice.Ranked.Where(candidate => candidate.Passes).Select(Size).ToHashSet();
        var aheadOfWinner = choice.Ranked.TakeWhile(candidate => candidate != winner).ToHashSet();
        bool IsSmallerOfWinningType(Assessment candidate) =>
            candidate.Bearing.Type == winner?.Bearing.Type && candidate.Bearing.OutsideMm < winner.Bearing.OutsideMm;

        var misses = choice
            .Ranked.Where(candidate => !passingSizes.Contains(Size(candidate)))
            .Where(candidate => aheadOfWinner.Contains(candidate) || IsSmallerOfWinningType(candidate));
        var nearestFirst = misses
            .OrderBy(candidate => winner is null ? 0 : candidate.Rank(RollingTopics.RankRarity))
            .ThenBy(candidate => candidate.Shortfall);
        return [.. nearestFirst.DistinctBy(Size).Take(ShortlistLength.Rejected)];
    }

    public static Candidate Entry(Assessment bearing) =>
        bearing.ToCandidate(bearing.Findings.Fact<LoadFigures>().BasicLifeH);

    /// <summary>A text, since grouping by a tuple or an enum needs generic code that is compiled at start-up.</summary>
    public static string Size(Assessment candidate) =>
        $"{candidate.Bearing.Type} {candidate.Bearing.OutsideMm} {candidate.Bearing.WidthMm}";
}
