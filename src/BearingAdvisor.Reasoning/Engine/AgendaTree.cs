using System.Collections.Concurrent;

namespace BearingAdvisor.Reasoning.Engine;

/// <summary>Which rule NRules fired next, by how every condition had come out until then.</summary>
internal sealed class AgendaTree
{
    // This bounds the memory of a server that runs for months. A full tree serves on, but learns no more.
    private const int MostTurns = 50_000;

    private readonly ConcurrentDictionary<string, Turn> turns = new(StringComparer.Ordinal);
    private readonly Dictionary<IRule, OutcomeProbe> probeAfter = new(ReferenceEqualityComparer.Instance);
    private readonly Turn root;
    private int turnCount;

    public AgendaTree(IReadOnlyList<IRule> rules)
    {
        root = new("", 0, null, OutcomeProbe.OfAll(rules));
        foreach (var rule in rules)
        {
            probeAfter[rule] = root.Probe.ChangedBy(rule);
        }
    }

    /// <summary>False, with the findings half made, if the outcomes lead off every known path.</summary>
    public bool TryFollow(Findings findings)
    {
        Span<char> room = stackalloc char[root.Probe.KeyLength];
        var turn = root;
        while (true)
        {
            turn = TurnAfter(turn, turn.Probe.Key(turn.Id, findings, room));
            if (turn is null)
            {
                return false;
            }

            if (turn.Rule is null)
            {
                return true;
            }

            turn.Rule.Fire(findings, null);
        }
    }

    /// <summary>Runs a session on the findings, and records the path that it takes.</summary>
    public void Learn(Findings findings, RuleGroup group)
    {
        var key = KeyAfter(root, findings);
        findings.Watcher = rule =>
        {
            var turn = Record(key, rule);
            key = turn is null ? "" : KeyAfter(turn, findings);
        };
        group.Fire(findings);
        findings.Watcher = null;
        Record(key, null);
    }

    private static string KeyAfter(Turn turn, Findings findings) =>
        new(turn.Probe.Key(turn.Id, findings, new char[turn.Probe.KeyLength]));

    private Turn? Record(string key, IRule? rule)
    {
        if (turnCount >= MostTurns)
        {
            return null;
        }

        var probe = rule is null ? root.Probe : probeAfter[rule];
        return turns.GetOrAdd(key, _ => new(key, Interlocked.Increment(ref turnCount), rule, probe));
    }

    private Turn? TurnAfter(Turn turn, ReadOnlySpan<char> key)
    {
        if (turn.LikelyNext is { } likely && key.SequenceEqual(likely.Key))
        {
            return likely;
        }

        if (turns.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(key, out var found))
        {
            turn.LikelyNext = found;
        }

        return found;
    }

    /// <param name="Rule">The rule that fires; null where the agenda is empty.</param>
    /// <param name="Probe">What to look at once it has fired.</param>
    private sealed record Turn(string Key, int Id, IRule? Rule, OutcomeProbe Probe)
    {
        /// <summary>The turn that followed it last. Most have only one, and this spares them the lookup.</summary>
        public Turn? LikelyNext { get; set; }
    }
}
