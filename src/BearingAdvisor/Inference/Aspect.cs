using BearingAdvisor.Answers;
using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Inference;

/// <summary>One respect in which candidates are compared, lowest first.</summary>
/// <param name="WhyBehind">From the loser and the winner.</param>
internal sealed record Aspect(Func<Assessment, double> Rank, Func<Assessment, Assessment, Ground> WhyBehind)
{
    /// <summary>A rank that rules conclude. A candidate with no rank counts as 0.</summary>
    public static Aspect Ruled(Topic topic) =>
        new(candidate => candidate.Rank(topic), (loser, winner) => RuledGround(topic, loser, winner));

    /// <summary>A rank that is read off the candidate, with the words for a loser and the winner.</summary>
    public static Aspect Measured(Func<Assessment, double> rank, Func<Assessment, Assessment, string> words) =>
        new(rank, (loser, winner) => new(words(loser, winner)));

    // Either a rule marked the loser down, or one marked the winner up.
    private static Ground RuledGround(Topic topic, Assessment loser, Assessment winner)
    {
        var marked = loser.Findings.Number(topic) is null ? winner : loser;
        return Ground.Of(marked.Findings, topic);
    }
}
