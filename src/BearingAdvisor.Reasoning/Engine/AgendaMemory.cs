namespace BearingAdvisor.Reasoning.Engine;

/// <summary>
/// A cache of NRules for one group of rules, which only <see cref="HouseRules.RuleBook.Run"/> consults. The network
/// sees nothing of the facts but how each condition comes out. Where all outcomes repeat, as over forty greases or a
/// plant's like seats, its agenda repeats too. The memory matches nothing itself: a new outcome calls for a session.
/// </summary>
internal sealed class AgendaMemory(RuleGroup group)
{
    private AgendaTree? agendas;
    private int runs;

    /// <summary>Gives the same findings as <see cref="RuleGroup.Run"/>.</summary>
    public Findings Run(Findings? earlier, object[] given)
    {
        // A stage that runs only once is spared the building of its tree.
        if (agendas is null && Interlocked.Increment(ref runs) == 1)
        {
            return group.Run(earlier, given);
        }

        var known = agendas ?? LazyInitializer.EnsureInitialized(ref agendas, NewTree);
        var attempt = group.Begin(earlier, given);
        if (known.TryFollow(attempt))
        {
            return attempt;
        }

        var findings = group.Begin(earlier, given);
        findings.Abandoned = attempt;
        known.Learn(findings, group);
        findings.Abandoned = null;
        return findings;
    }

    private AgendaTree NewTree() => new(group.Rules);
}
