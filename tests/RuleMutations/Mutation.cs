using BearingAdvisor.Knowledge;
using BearingAdvisor.Reasoning.RuleFiles;
using BearingAdvisor.Tests.Rules.Runner;
using static System.FormattableString;

namespace RuleMutations;

internal enum Kind
{
    Thresholds,
    Values,
    Ranks,
    Limits,
    Margins,
}

/// <summary>A rule with one of its numbers made a fifth larger.</summary>
internal sealed record Mutation(Kind Kind, string Name, FileRule Original, FileRule Changed)
{
    private const double Factor = 1.2;

    /// <summary>Zeros are left out, as the factor would not change them.</summary>
    public static IEnumerable<Mutation> Of(FileRule rule) =>
        [
            .. Threshold.Of(rule).Where(threshold => threshold.Value is not (null or 0)).Select(OfThreshold),
            .. rule.Then.SelectMany(outcome => OfOutcome(rule, outcome.Topic.Name, outcome.Value)),
        ];

    private static Mutation OfThreshold(Threshold threshold)
    {
        var rule = threshold.Rule;
        var moved = Moved(threshold.Condition, threshold.IsLower);
        var when = Array.ConvertAll(rule.When, old => ReferenceEquals(old, threshold.Condition) ? moved : old);
        return new(Kind.Thresholds, threshold.Name, rule, rule with { When = when });
    }

    private static Condition Moved(Condition condition, bool atLowerBound)
    {
        var old = condition.Interval!;
        var moved = atLowerBound ? old with { Low = Factor * old.Low } : old with { High = Factor * old.High };
        if (moved.Low >= moved.High)
        {
            return condition with { Text = "never", Test = (_, _) => false };
        }

        var text = moved switch
        {
            { Low: double.NegativeInfinity } => Invariant($"{(moved.IncludesHigh ? "<=" : "<")} {moved.High}"),
            { High: double.PositiveInfinity } => Invariant($"{(moved.IncludesLow ? ">=" : ">")} {moved.Low}"),
            _ => moved.ToString(),
        };
        return Condition.Parse(condition.Field, text, Facts.Vocabulary);
    }

    private static IEnumerable<Mutation> OfOutcome(FileRule rule, string topic, object outcome)
    {
        Mutation With(Kind kind, string what, double old, object changed)
        {
            var then = Array.ConvertAll(rule.Then, one => one.Topic.Name == topic ? one with { Value = changed } : one);
            return new(kind, Invariant($"{rule.Id}: {what} {old}"), rule, rule with { Then = then });
        }

        if (outcome is double value and not 0)
        {
            var kind = topic.Split('.')[0] is "rank" or "lubricant_rank" ? Kind.Ranks : Kind.Values;
            yield return With(kind, topic, value, Factor * value);
        }

        if (outcome is not LimitCheck check)
        {
            yield break;
        }

        if (check.Limit is double limit and not 0)
        {
            yield return With(Kind.Limits, $"{topic} limit", limit, check with { Limit = Factor * limit });
        }

        if (check.MarginalWithin > 0)
        {
            var wider = check with { MarginalWithin = Factor * check.MarginalWithin };
            yield return With(Kind.Margins, $"{topic} marginal within", check.MarginalWithin, wider);
        }
    }
}
