using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Inference;

/// <summary>A changed case that may hold.</summary>
/// <param name="Change">In words; it may quote the answer to the changed case.</param>
internal sealed record Proposal(string Kind, BearingCase Input, Func<Answer, string> Change);

/// <summary>What would make a failed case pass. Nothing is offered that was not run, in the same consultation, and found to hold.</summary>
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
        // A shaft is often checked for strength before its speed is known, and a cure cannot be asked to fill that gap.
        static IEnumerable<string> Unknown(Answer answer) =>
            answer
                .Checks.Where(check => check is { Verdict: Verdict.NotChecked, Governing: true })
                .Select(check => check.Id);
        bool Mends(Answer answer) =>
            Holds(answer)
            || (
                answer is { Kind: "shaft", Verdict: Verdict.Incomplete }
                && !Unknown(answer).Except(Unknown(before)).Any()
            );
        Cure? Try(Proposal proposal) =>
            consult(proposal.Input) is { Verdict: { } verdict } answer && Mends(answer)
                ? new(proposal.Kind, proposal.Change(answer), verdict, proposal.Input)
                : null;
        return
        [
            .. OnAllCores
                .Map(kinds, proposals => proposals.Select(Try).FirstOrDefault(cure => cure is not null))
                .OfType<Cure>(),
        ];
    }
}
