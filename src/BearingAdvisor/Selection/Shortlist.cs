using BearingAdvisor.Inference;
using BearingAdvisor.Rolling;

namespace BearingAdvisor.Selection;

/// <summary>Which of the other candidates are worth showing.</summary>
internal static class Shortlist
{
    /// <summary>The winner's type in other sizes or sealed, and the best of each other type. Another maker's twin is no alternative.</summary>
    public static List<Candidate> Alternatives(Choice choice, Assessment winner)
    {
        var others = choice
            .Ranked.Where(candidate => candidate.Passes && candidate.Bearing.Sealing is "open" or "seal-2")
            .Prepend(winner)
            .DistinctBy(candidate =>
                Size(candidate) + (Size(candidate) == Size(winner) ? candidate.Bearing.Sealing : null)
            )
            .Skip(1)
            .ToList();
        var sameType = others.Where(candidate => candidate.Bearing.Type == winner.Bearing.Type).Take(2);
        var otherTypes = others
            .Where(candidate => candidate.Bearing.Type != winner.Bearing.Type)
            .DistinctBy(candidate => candidate.Bearing.Type.ToString());
        return
        [
            .. sameType.Concat(otherTypes).Concat(others).Distinct().Take(ShortlistLength.Alternatives).Select(Entry),
        ];
    }

    /// <summary>The nearest misses among those that would have been preferred, or among all when nothing passes.</summary>
    public static List<Assessment> Rejected(Choice choice)
    {
        var winner = choice.Winner;
        var passing = choice.Ranked.Where(candidate => candidate.Passes).Select(Size).ToHashSet();
        var ahead = choice.Ranked.TakeWhile(candidate => candidate != winner).ToHashSet();
        return
        [
            .. choice
                .Ranked.Where(candidate => !passing.Contains(Size(candidate)))
                .Where(candidate =>
                    ahead.Contains(candidate)
                    || (
                        candidate.Bearing.Type == winner?.Bearing.Type
                        && candidate.Bearing.OutsideMm < winner.Bearing.OutsideMm
                    )
                )
                .OrderBy(candidate => winner is null ? 0 : candidate.Rank(RollingTopics.RankRarity))
                .ThenBy(candidate => candidate.Shortfall)
                .DistinctBy(Size)
                .Take(ShortlistLength.Rejected),
        ];
    }

    public static Candidate Entry(Assessment bearing) =>
        bearing.ToCandidate(bearing.Findings.Fact<LoadFigures>().BasicLifeH);

    /// <summary>A text, since grouping by a tuple or an enum needs generic code that is compiled at start-up.</summary>
    public static string Size(Assessment candidate) =>
        $"{candidate.Bearing.Type} {candidate.Bearing.OutsideMm} {candidate.Bearing.WidthMm}";
}
