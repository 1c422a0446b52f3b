using System.Collections.Concurrent;
using BearingAdvisor.Reasoning.RuleFiles;

namespace BearingAdvisor.Reasoning.Engine;

/// <summary>
/// Which rule NRules fired next, by how every condition had come out until then. The network sees nothing else of the facts, so where all outcomes repeat, as
/// over forty greases or a plant's many like seats, its agenda does too. The memory matches nothing itself: the first outcome that it has not met calls for a session.
/// </summary>
internal sealed class AgendaMemory
{
    private const int MostTurns = 50_000;

    private readonly ConcurrentDictionary<string, Turn> turns = new(StringComparer.Ordinal);
    private readonly Probe start;
    private readonly Turn first;
    private readonly Dictionary<IRule, Probe> after = new(ReferenceEqualityComparer.Instance);
    private int count;

    public AgendaMemory(IReadOnlyList<IRule> rules)
    {
        var conditions = rules
            .OfType<FileRule>()
            .SelectMany(rule => rule.When)
            .DistinctBy(condition => condition.Field.Name + ":" + condition.Text)
            .OrderBy(condition => condition.Field.Name, StringComparer.Ordinal)
            .ToArray();
        start = new(
            conditions,
            [
                .. rules
                    .OfType<FileRule>()
                    .SelectMany(rule => rule.Tested)
                    .Select(field => field.FactType)
                    .Concat(rules.Select(rule => rule.Needs))
                    .OfType<Type>()
                    .Distinct(),
            ]
        );
        first = new("", 0, null, start);
        foreach (var rule in rules)
        {
            var written = rule.Writes.ToArray();
            after[rule] = new(
                Array.FindAll(conditions, condition =>
                    written.Contains(condition.Field.Dependency) || written.Contains(condition.Other?.Dependency)
                ),
                Array.FindAll(start.Facts, fact => written.Contains(fact.Name))
            );
        }
    }

    /// <summary>False, with the findings half made, if the outcomes lead off every known path.</summary>
    public bool Follow(Findings findings)
    {
        Span<char> key = stackalloc char[start.KeyLength];
        var turn = first;
        while ((turn = After(turn, turn.Then.Key(turn.Id, findings, key))) is { Next: { } rule })
        {
            rule.Fire(findings, null);
        }

        return turn is not null;
    }

    /// <summary>Watches the session that fires on these findings.</summary>
    public void Learn(Findings findings, Action fire)
    {
        string KeyNow(int id, Probe probe) => new(probe.Key(id, findings, new char[probe.KeyLength]));
        var key = KeyNow(0, start);
        Turn? Add(IRule? next) =>
            count >= MostTurns
                ? null
                : turns.GetOrAdd(key, _ =>
                    new(key, Interlocked.Increment(ref count), next, next is null ? start : after[next])
                );
        findings.Watcher = rule => key = Add(rule) is { } turn ? KeyNow(turn.Id, turn.Then) : "";
        fire();
        findings.Watcher = null;
        Add(null);
    }

    private Turn? After(Turn turn, ReadOnlySpan<char> key) =>
        turn.Likely is { } likely && key.SequenceEqual(likely.Key) ? likely
        : turns.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(key, out var found) ? turn.Likely = found
        : null;

    private sealed record Turn(string Key, int Id, IRule? Next, Probe Then)
    {
        /// <summary>The turn that followed it last. Most have only one, and this spares them the lookup.</summary>
        public Turn? Likely { get; set; }
    }

    /// <summary>The conditions, and the facts whose presence counts, that one firing can change.</summary>
    private sealed record Probe(Condition[] Conditions, Type[] Facts)
    {
        public int KeyLength => 3 + (Conditions.Length + Facts.Length) / 16;

        /// <summary>The turn before, then a bit for each outcome.</summary>
        public ReadOnlySpan<char> Key(int id, Findings findings, Span<char> room)
        {
            var key = room[..KeyLength];
            key.Clear();
            (key[0], key[1]) = ((char)id, (char)(id >> 16));
            var (bit, field, value) = (32, (Field?)null, (object?)null);
            foreach (var condition in Conditions)
            {
                (field, value) = (
                    condition.Field,
                    field?.Name == condition.Field.Name ? value : findings.Read(condition.Field)
                );
                key[bit / 16] |= (char)(
                    (condition.Test(value, condition.Other is null ? null : findings.Read(condition.Other)) ? 1 : 0)
                    << (bit++ % 16)
                );
            }

            foreach (var fact in Facts)
            {
                key[bit / 16] |= (char)((findings.FactOf(fact) is null ? 0 : 1) << (bit++ % 16));
            }

            return key;
        }
    }
}
