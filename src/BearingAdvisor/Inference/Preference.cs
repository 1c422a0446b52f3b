using BearingAdvisor.Answers;
using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Inference;

/// <summary>An order of candidates, in which the first aspect that differs decides.</summary>
internal sealed class Preference(params Aspect[] aspects)
{
    private static readonly Comparer<double[]> LowestFirst = Comparer<double[]>.Create(
        (left, right) => left.AsSpan().SequenceCompareTo(right)
    );

    public List<Assessment> Order(IEnumerable<Assessment> candidates) => [.. candidates.OrderBy(Ranks, LowestFirst)];

    public bool Prefers(Assessment one, Assessment other) => LowestFirst.Compare(Ranks(one), Ranks(other)) < 0;

    public Ground WhyBehind(Assessment loser, Assessment winner)
    {
        var deciding = Array.Find(aspects, aspect => aspect.Rank(loser) != aspect.Rank(winner));
        if (deciding is null)
        {
            return new($"It ties with {winner.Name}, which stands first in the catalogue.");
        }

        return deciding.WhyBehind(loser, winner);
    }

    /// <summary>What became of a candidate that was put through every check.</summary>
    /// <param name="veto">The topic by which a rule drops a candidate, if not the usual one.</param>
    public Weighing Weigh(string kind, Assessment candidate, Assessment? winner, Topic? veto = null)
    {
        if (candidate == winner)
        {
            return candidate.ToWeighing(kind, "chosen", []);
        }

        veto ??= CandidateTopics.Excluded;
        var faults = candidate.Faults.Select(GroundOf);
        if (candidate.Findings.Holds(veto))
        {
            var grounds = faults.Prepend(Ground.Of(candidate.Findings, veto)).DistinctBy(ground => ground.Rule);
            return candidate.ToWeighing(kind, "excluded", [.. grounds]);
        }

        if (candidate.Passes && winner is not null)
        {
            return candidate.ToWeighing(kind, "outranked", [WhyBehind(candidate, winner), .. faults]);
        }

        return candidate.ToWeighing(kind, "failed", [.. faults]);
    }

    private static Ground GroundOf(Check check) => new(check.Because, check.Rule, check.Value, check.Limit, check.Unit);

    private double[] Ranks(Assessment candidate) => Array.ConvertAll(aspects, aspect => aspect.Rank(candidate));
}
