using BearingAdvisor.Reasoning.RuleFiles;

namespace BearingAdvisor.Reasoning.Engine;

/// <summary>Conditions, and facts whose presence counts, whose outcomes are packed into bits.</summary>
internal sealed class OutcomeProbe(Condition[] conditions, Type[] facts)
{
    private static readonly OutcomeProbe OfNothing = new([], []);

    public int Words { get; } = Bits.WordsFor(conditions.Length + facts.Length);

    /// <summary>All that the network can see of these rules, apart from what the sieve has found to hold.</summary>
    public static OutcomeProbe OfUnsettled(PlacedRule[] rules, RuleSieve sieve)
    {
        var all = rules.SelectMany(placed => placed.Rule.When).ToList();

        // Conditions on one field stand together, so that the field is read once.
        var conditions = all.Where(condition => !sieve.IsSettled(condition))
            .Distinct()
            .OrderBy(condition => condition.Field.Name, StringComparer.Ordinal);

        // Of any other fact, the outcomes tell whether it is there, or the network does not ask.
        var presumedFacts = all.Where(condition => condition.Field.AlwaysHeld && condition.HoldsWhenAbsent)
            .Select(condition => condition.Field.FactType);
        var neededFacts = rules.Select(placed => placed.Rule.Needs);
        return new([.. conditions], [.. presumedFacts.Concat(neededFacts).OfType<Type>().Distinct()]);
    }

    /// <summary>The part that one firing of the rule can change.</summary>
    public OutcomeProbe ChangedBy(IRule rule)
    {
        var written = rule.Writes.ToArray();
        var changedConditions = Array.FindAll(conditions, condition =>
            written.Contains(condition.Field.Dependency) || written.Contains(condition.Other?.Dependency)
        );
        var changedFacts = Array.FindAll(facts, fact => written.Contains(fact.Name));
        return changedConditions.Length + changedFacts.Length == 0 ? OfNothing : new(changedConditions, changedFacts);
    }

    /// <summary>A bit for each outcome, written into the room that is given.</summary>
    public ReadOnlySpan<ulong> Outcomes(Findings findings, Span<ulong> room)
    {
        if (Words == 0)
        {
            return [];
        }

        var outcomes = room[..Words];
        outcomes.Clear();
        var place = 0;
        Field? lastRead = null;
        object? value = null;
        foreach (var condition in conditions)
        {
            if (condition.Field != lastRead)
            {
                lastRead = condition.Field;
                value = findings.Read(lastRead);
            }

            var otherValue = condition.Other is null ? null : findings.Read(condition.Other);
            if (condition.Test(value, otherValue))
            {
                Bits.Add(outcomes, place);
            }

            place++;
        }

        foreach (var fact in facts)
        {
            if (findings.FactOf(fact) is not null)
            {
                Bits.Add(outcomes, place);
            }

            place++;
        }

        return outcomes;
    }
}
