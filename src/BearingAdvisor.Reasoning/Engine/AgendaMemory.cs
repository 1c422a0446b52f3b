using System.Collections.Concurrent;
using System.Runtime.InteropServices;

namespace BearingAdvisor.Reasoning.Engine;

/// <summary>
/// A cache of NRules for one group of rules, which only <see cref="HouseRules.RuleBook.Run"/> consults. The agenda
/// depends on nothing but which rules match. Where the same rules are relevant and the same ones match, as over forty
/// greases or a plant's like seats, it repeats. A new outcome calls for a session.
/// </summary>
internal sealed class AgendaMemory(RuleGroup group)
{
    // This bounds the memory of a server that runs for months. A full memory serves on, but learns no more.
    private const int MostTurns = 50_000;

    private readonly ConcurrentDictionary<string, AgendaTree> trees = new(StringComparer.Ordinal);
    private readonly RuleSieve sieve = new(group.Rules);
    private int turnCount;

    /// <summary>Gives the same findings as <see cref="RuleGroup.Run"/>.</summary>
    public Findings Run(Findings? earlier, object[] given)
    {
        var attempt = group.Begin(earlier, given);
        var tree = TreeFor(attempt);
        if (tree?.TryFollow(attempt) == true)
        {
            return attempt;
        }

        var findings = group.Begin(earlier, given);
        findings.Abandoned = attempt;
        if (tree is null || turnCount >= MostTurns)
        {
            group.Whole.Fire(findings);
        }
        else
        {
            Interlocked.Add(ref turnCount, tree.Learn(findings));
        }

        findings.Abandoned = null;
        return findings;
    }

    /// <summary>The agendas of the rules that are relevant here. Null if they are new to a full memory.</summary>
    private AgendaTree? TreeFor(Findings findings)
    {
        Span<ulong> setAside = stackalloc ulong[sieve.Words];
        sieve.Sift(findings, setAside);
        var key = MemoryMarshal.Cast<ulong, char>(setAside);
        if (trees.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(key, out var tree) || turnCount >= MostTurns)
        {
            return tree;
        }

        var relevant = RulesOutside(setAside);
        var probe = OutcomeProbe.OfUnsettled(relevant, sieve);
        return trees.GetOrAdd(new string(key), new AgendaTree(probe, group.NetworkFor(relevant)));
    }

    private PlacedRule[] RulesOutside(ReadOnlySpan<ulong> setAside)
    {
        List<PlacedRule> relevant = [];
        foreach (var placed in group.Rules)
        {
            if (!Bits.Holds(setAside, placed.Place))
            {
                relevant.Add(placed);
            }
        }

        return [.. relevant];
    }
}
