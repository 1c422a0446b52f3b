using BearingAdvisor.Answers;
using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Inference;

/// <summary>One respect in which candidates are compared, lowest first.</summary>
/// <param name="WhyBehind">From the loser and the winner.</param>
internal sealed record Aspect(Func<Assessment, double> Rank, Func<Assessment, Assessment, Ground> WhyBehind)
{
    /// <summary>A rank that rules conclude. No rank counts as 0, so either the loser was marked down or the winner up.</summary>
    public static Aspect Ruled(Topic topic) =>
        new(
            candidate => candidate.Findings.Number(topic) ?? 0,
            (loser, winner) => Ground.Of((loser.Findings.Number(topic) is null ? winner : loser).Findings, topic)
        );

    public static Aspect Plain(Func<Assessment, double> rank, Func<Assessment, Assessment, string> words) =>
        new(rank, (loser, winner) => new(words(loser, winner)));
}

/// <summary>An order of candidates, in which the first aspect that differs decides.</summary>
internal sealed class Preference(params Aspect[] aspects)
{
    private static readonly Comparer<double[]> LowestFirst = Comparer<double[]>.Create(
        (left, right) => left.AsSpan().SequenceCompareTo(right)
    );

    public List<Assessment> Order(IEnumerable<Assessment> candidates) => [.. candidates.OrderBy(Ranks, LowestFirst)];

    public bool Prefers(Assessment one, Assessment other) => LowestFirst.Compare(Ranks(one), Ranks(other)) < 0;

    public Ground WhyBehind(Assessment loser, Assessment winner) =>
        Array.Find(aspects, aspect => aspect.Rank(loser) != aspect.Rank(winner))?.WhyBehind(loser, winner)
        ?? new($"It ties with {winner.Name}, which stands first in the catalogue.");

    /// <summary>What became of a candidate that was put through every check.</summary>
    /// <param name="veto">The topic by which a rule drops a candidate, if not the usual one.</param>
    public Weighing Weigh(string kind, Assessment candidate, Assessment? winner, Topic? veto = null)
    {
        veto ??= CandidateTopics.Excluded;
        var faults = candidate.Faults.Select(check => new Ground(
            check.Because,
            check.Rule,
            check.Value,
            check.Limit,
            check.Unit
        ));
        var (outcome, grounds) = candidate switch
        {
            _ when candidate == winner => ("chosen", []),
            _ when candidate.Findings.Holds(veto) => (
                "excluded",
                faults.Prepend(Ground.Of(candidate.Findings, veto)).DistinctBy(ground => ground.Rule)
            ),
            { Passes: true } when winner is not null => ("outranked", faults.Prepend(WhyBehind(candidate, winner))),
            _ => ("failed", faults),
        };
        return candidate.ToWeighing(kind, outcome, [.. grounds]);
    }

    private double[] Ranks(Assessment candidate) => Array.ConvertAll(aspects, aspect => aspect.Rank(candidate));
}
