using BearingAdvisor.Reasoning.RuleFiles;

namespace BearingAdvisor.Reasoning.Engine;

/// <summary>Whether some rules match, and whether some facts are there, packed into bits.</summary>
/// <param name="byRule">A rule has one bit, as the agenda is the same whichever of its conditions fails.</param>
internal sealed class OutcomeProbe(Condition[][] byRule, Type[] facts)
{
    private static readonly OutcomeProbe OfNothing = new([], []);

    public int Words { get; } = Bits.WordsFor(byRule.Length + facts.Length);

    /// <summary>All that the network can see of these rules, apart from what the sieve has found to hold.</summary>
    public static OutcomeProbe OfUnsettled(PlacedRule[] rules, RuleSieve sieve)
    {
        Condition[] Unsettled(PlacedRule placed) =>
            Array.FindAll(placed.Rule.When, condition => !sieve.IsSettled(condition));

        // Rules that start with one field stand together, so that the field is read once.
        var byRule = rules
            .Select(Unsettled)
            .Where(conditions => conditions.Length > 0)
            .OrderBy(conditions => conditions[0].Field.Name, StringComparer.Ordinal);

        // Of any other fact, the outcomes tell whether it is there, or the network does not ask.
        var presumedFacts = rules
            .SelectMany(placed => placed.Rule.When)
            .Where(condition => condition.Field.AlwaysHeld && condition.HoldsWhenAbsent)
            .Select(condition => condition.Field.FactType);
        var neededFacts = rules.Select(placed => placed.Rule.Needs);
        return new([.. byRule], [.. presumedFacts.Concat(neededFacts).OfType<Type>().Distinct()]);
    }

    /// <summary>The part that one firing of the rule can change.</summary>
    public OutcomeProbe ChangedBy(IRule rule)
    {
        var written = rule.Writes.ToArray();
        bool IsChanged(Condition condition) =>
            written.Contains(condition.Field.Dependency) || written.Contains(condition.Other?.Dependency);

        var changedRules = Array.FindAll(byRule, conditions => Array.Exists(conditions, IsChanged));
        var changedFacts = Array.FindAll(facts, fact => written.Contains(fact.Name));
        return changedRules.Length + changedFacts.Length == 0 ? OfNothing : new(changedRules, changedFacts);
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
        var reading = new Reading(findings);
        foreach (var conditions in byRule)
        {
            if (reading.MeetsAll(conditions))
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

    private struct Reading(Findings findings)
    {
        private Field? lastRead;
        private object? value;

        public bool MeetsAll(Condition[] conditions)
        {
            foreach (var condition in conditions)
            {
                if (!ReferenceEquals(condition.Field, lastRead))
                {
                    lastRead = condition.Field;
                    value = findings.Read(lastRead);
                }

                var otherValue = condition.Other is null ? null : findings.Read(condition.Other);
                if (!condition.Test(value, otherValue))
                {
                    return false;
                }
            }

            return true;
        }
    }
}
