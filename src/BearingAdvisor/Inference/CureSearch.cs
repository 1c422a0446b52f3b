using BearingAdvisor.Answers;
using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Inference;

/// <summary>A changed case that may hold.</summary>
/// <param name="Change">In words; it may quote the answer to the changed case.</param>
internal sealed record Proposal(string Kind, BearingCase Input, Func<Answer, string> Change);

/// <summary>
/// What would make a failed case pass. Nothing is offered that was not run, in the same consultation, and found to
/// hold.
/// </summary>
internal static class CureSearch
{
    public static bool Holds(Answer answer) => answer.Verdict is Verdict.Pass or Verdict.Marginal;

    /// <param name="kinds">For each kind of cure its proposals, nearest first.</param>
    public static List<Cure> Verify(
        Answer before,
        IEnumerable<IEnumerable<Proposal>> kinds,
        Func<BearingCase, Answer> consult
    )
    {
        var cures = OnAllCores.Map(kinds, proposals => FirstThatMends(before, proposals, consult));
        return [.. cures.OfType<Cure>()];
    }

    private static Cure? FirstThatMends(
        Answer before,
        IEnumerable<Proposal> proposals,
        Func<BearingCase, Answer> consult
    )
    {
        foreach (var proposal in proposals)
        {
            var after = consult(proposal.Input);
            if (after.Verdict is { } verdict && Mends(before, after))
            {
                return new(proposal.Kind, proposal.Change(after), verdict, proposal.Input);
            }
        }

        return null;
    }

    private static bool Mends(Answer before, Answer after)
    {
        // A shaft is often checked for strength before its speed is known. A cure cannot be asked to fill that gap.
        if (after is { Kind: AnswerKinds.Shaft, Verdict: Verdict.Incomplete })
        {
            var newGaps = UnmadeChecks(after).Except(UnmadeChecks(before));
            return !newGaps.Any();
        }

        return Holds(after);
    }

    private static IEnumerable<string> UnmadeChecks(Answer answer) =>
        answer
            .Checks.Where(check => check is { Verdict: Verdict.NotChecked, Governing: true })
            .Select(check => check.Id);
}
