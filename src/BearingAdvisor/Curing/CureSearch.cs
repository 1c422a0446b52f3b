using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Curing;

/// <summary>A changed case that may hold.</summary>
/// <param name="Change">In words; it may quote the answer to the changed case.</param>
internal sealed record Proposal(string Kind, BearingCase Input, Func<Answer, string> Change);

/// <summary>What would make a failed case pass. Nothing is offered that was not run, in the same consultation, and found to hold.</summary>
internal static class CureSearch
{
    public static bool Holds(Answer answer) => answer.Verdict is Verdict.Pass or Verdict.Marginal;

    /// <param name="kinds">For each kind of cure its proposals, nearest first.</param>
    public static List<Cure> Verify(IEnumerable<IEnumerable<Proposal>> kinds, Func<BearingCase, Answer> consult)
    {
        Cure? Try(Proposal proposal) => consult(proposal.Input) is { Verdict: { } verdict } answer && Holds(answer) ? new(proposal.Kind, proposal.Change(answer), verdict, proposal.Input) : null;
        return [.. OnAllCores.Map(kinds, proposals => proposals.Select(Try).FirstOrDefault(cure => cure is not null)).OfType<Cure>()];
    }
}
