using BearingAdvisor.Reasoning.RuleFiles;

namespace BearingAdvisor.Reasoning.Engine;

/// <summary>The settled conditions on one field, and the rules that each of them guards.</summary>
internal sealed class FieldSieve(Field tested, int words)
{
    // A choice has fewer words than this. A designation has more, and is tested afresh.
    private const int MostKnownTexts = 24;

    private readonly List<Guard> guards = [];
    private ulong[]? whenUnknown;
    private KnownText[] knownTexts = [];

    public Field Field => tested;

    public void Add(Condition condition, int place)
    {
        var guard = guards.Find(known => known.Condition == condition);
        if (guard is null)
        {
            guard = new(condition, new ulong[words]);
            guards.Add(guard);
        }

        Bits.Add(guard.Rules, place);
    }

    /// <summary>Adds to the set the rules that this value keeps from firing.</summary>
    public void Sift(object? value, Span<ulong> setAside)
    {
        if (value is null)
        {
            Bits.AddAll(setAside, whenUnknown ??= KeptFromFiringBy(null));
        }
        else if (value is string text && Recall(text) is { } rules)
        {
            Bits.AddAll(setAside, rules);
        }
        else
        {
            TestEach(value, setAside);
        }
    }

    // Two threads may add a text at once. One of them is then lost, and is added again when it next comes.
    private ulong[]? Recall(string text)
    {
        var texts = knownTexts;
        foreach (var known in texts)
        {
            if (known.Text == text)
            {
                return known.Rules;
            }
        }

        if (texts.Length == MostKnownTexts)
        {
            return null;
        }

        var rules = KeptFromFiringBy(text);
        knownTexts = [.. texts, new(text, rules)];
        return rules;
    }

    private ulong[] KeptFromFiringBy(object? value)
    {
        var rules = new ulong[words];
        TestEach(value, rules);
        return rules;
    }

    private void TestEach(object? value, Span<ulong> setAside)
    {
        foreach (var guard in guards)
        {
            if (!guard.Condition.Test(value, null))
            {
                Bits.AddAll(setAside, guard.Rules);
            }
        }
    }

    private sealed record Guard(Condition Condition, ulong[] Rules);

    private sealed record KnownText(string Text, ulong[] Rules);
}
