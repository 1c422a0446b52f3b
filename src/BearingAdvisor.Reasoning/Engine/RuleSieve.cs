using BearingAdvisor.Reasoning.RuleFiles;

namespace BearingAdvisor.Reasoning.Engine;

/// <summary>
/// Sets aside the rules that are about another case, such as a fan's when a gearbox is asked about. It looks only at
/// what is settled before a session, which is whatever no rule of the group writes.
/// </summary>
internal sealed class RuleSieve
{
    private readonly HashSet<string> written;
    private readonly FieldSieve[] fields;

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

        // The fields of one fact stand together, so that the fact is looked up once.
        fields = [.. byField.Values.OrderBy(sieve => sieve.Field.Name, StringComparer.Ordinal)];
    }

    /// <summary>The length of a set of this group's rules, as <see cref="Bits"/> keeps it.</summary>
    public int Words { get; }

    /// <summary>It compares a field with no other, and no session of the group can change that field.</summary>
    public bool IsSettled(Condition condition) => condition.Other is null && !written.Contains(condition.Field.Dependency);

    /// <summary>Adds to the set each rule that a settled condition keeps from firing.</summary>
    public void Sift(Findings findings, Span<ulong> setAside)
    {
        Type? factType = null;
        object? fact = null;
        foreach (var sieve in fields)
        {
            var field = sieve.Field;
            if (field.FactType is null)
            {
                sieve.Sift(findings.Read(field), setAside);
                continue;
            }

            if (!ReferenceEquals(field.FactType, factType))
            {
                factType = field.FactType;
                fact = findings.FactOf(factType);
            }

            sieve.Sift(field.ReadFrom(fact), setAside);
        }
    }
}
