using BearingAdvisor.Reasoning.RuleFiles;

namespace BearingAdvisor.Reasoning.Engine;

/// <summary>Conditions, and facts whose presence counts, whose outcomes are packed into a key.</summary>
internal sealed class OutcomeProbe(Condition[] conditions, Type[] facts)
{
    private const int BitsPerChar = 16;
    private const int IdChars = 2;

    public int KeyLength => IdChars + 1 + (conditions.Length + facts.Length) / BitsPerChar;

    /// <summary>All that the network of these rules can see.</summary>
    public static OutcomeProbe OfAll(IReadOnlyList<IRule> rules)
    {
        var fileRules = rules.OfType<FileRule>().ToList();

        // Conditions on one field stand together, so that the field is read once.
        var conditions = fileRules
            .SelectMany(rule => rule.When)
            .DistinctBy(condition => condition.Field.Name + ":" + condition.Text)
            .OrderBy(condition => condition.Field.Name, StringComparer.Ordinal);
        var testedFacts = fileRules.SelectMany(rule => rule.Tested).Select(field => field.FactType);
        var neededFacts = rules.Select(rule => rule.Needs);
        return new([.. conditions], [.. testedFacts.Concat(neededFacts).OfType<Type>().Distinct()]);
    }

    /// <summary>The part that one firing of the rule can change.</summary>
    public OutcomeProbe ChangedBy(IRule rule)
    {
        var written = rule.Writes.ToArray();
        var changedConditions = Array.FindAll(conditions, condition =>
            written.Contains(condition.Field.Dependency) || written.Contains(condition.Other?.Dependency)
        );
        return new(changedConditions, Array.FindAll(facts, fact => written.Contains(fact.Name)));
    }

    /// <summary>The id of the turn before, and then a bit for each outcome.</summary>
    public ReadOnlySpan<char> Key(int turnId, Findings findings, Span<char> room)
    {
        var key = room[..KeyLength];
        key.Clear();
        key[0] = (char)turnId;
        key[1] = (char)(turnId >> BitsPerChar);

        var bit = IdChars * BitsPerChar;
        string? lastRead = null;
        object? value = null;
        foreach (var condition in conditions)
        {
            if (condition.Field.Name != lastRead)
            {
                lastRead = condition.Field.Name;
                value = findings.Read(condition.Field);
            }

            var otherValue = condition.Other is null ? null : findings.Read(condition.Other);
            SetBit(key, bit++, condition.Test(value, otherValue));
        }

        foreach (var fact in facts)
        {
            SetBit(key, bit++, findings.FactOf(fact) is not null);
        }

        return key;
    }

    private static void SetBit(Span<char> key, int bit, bool isSet)
    {
        if (isSet)
        {
            key[bit / BitsPerChar] |= (char)(1 << (bit % BitsPerChar));
        }
    }
}
