using BearingAdvisor.Reasoning.RuleFiles;

namespace BearingAdvisor.Reasoning.Engine;

/// <summary>
/// Sets aside the rules that are about another case, such as a fan's when a gearbox is asked about. It looks only at
/// what is settled before a session, which is whatever no rule of the group writes.
/// </summary>
internal sealed class RuleSieve
{
    private readonly HashSet<string> written;
    private readonly FactSieve[] facts;
    private readonly FieldSieve[] topics;

    public RuleSieve(PlacedRule[] rules)
    {
        written = [.. rules.SelectMany(placed => placed.Rule.Writes)];
        Words = Bits.WordsFor(rules.Length);

        Dictionary<string, FieldSieve> byField = [];
        foreach (var placed in rules)
        {
            foreach (var condition in placed.Rule.When.Where(IsSettled))
            {
                if (!byField.TryGetValue(condition.Field.Name, out var sieve))
                {
                    sieve = new(condition.Field, Words);
                    byField[condition.Field.Name] = sieve;
                }

                sieve.Add(condition, placed.Place);
            }
        }

        var byFact = byField.Values.ToLookup(sieve => sieve.Field.FactType);
        topics = [.. byFact[null]];
        facts =
        [
            .. byFact
                .Where(fields => fields.Key is not null)
                .Select(fields => new FactSieve(fields.Key!, [.. fields], Words)),
        ];
    }

    /// <summary>The length of a set of this group's rules, as <see cref="Bits"/> keeps it.</summary>
    public int Words { get; }

    /// <summary>It compares a field with no other, and no session of the group can change that field.</summary>
    public bool IsSettled(Condition condition) =>
        condition.Other is null && !written.Contains(condition.Field.Dependency);

    /// <summary>Adds to the set each rule that a settled condition keeps from firing.</summary>
    public void Sift(Findings findings, Span<ulong> setAside)
    {
        foreach (var fact in facts)
        {
            fact.Sift(findings, setAside);
        }

        foreach (var topic in topics)
        {
            topic.Sift(findings.Read(topic.Field), setAside);
        }
    }
}
