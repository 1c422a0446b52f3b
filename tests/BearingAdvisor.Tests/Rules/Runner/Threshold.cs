using System.Globalization;
using BearingAdvisor.Answers;
using BearingAdvisor.Reasoning.RuleFiles;

namespace BearingAdvisor.Tests.Rules.Runner;

/// <summary>One bound of a condition. A comparison has one, and a range has two.</summary>
internal sealed record Threshold(FileRule Rule, Condition Condition, bool IsLower)
{
    /// <summary>Null where the bound is another field.</summary>
    public double? Value => IsLower ? Condition.Interval?.Low : Condition.Interval?.High;

    public string Name
    {
        get
        {
            var side = IsLower ? "from" : "to";
            var bound = Value?.ToString(CultureInfo.InvariantCulture) ?? Condition.Other?.Name;
            return $"{Rule.Id}: {Condition.Field.Name} {side} {bound}";
        }
    }

    private bool IsOfRange => Condition.Text[0] is '(' or '[';

    public static IEnumerable<Threshold> Of(FileRule rule)
    {
        foreach (var condition in rule.When.Where(condition => condition.IsNumeric))
        {
            if (condition.Text[0] != '<')
            {
                yield return new(rule, condition, IsLower: true);
            }

            if (condition.Text[0] != '>')
            {
                yield return new(rule, condition, IsLower: false);
            }
        }
    }

    /// <summary>Whether, on these values, this bound and nothing else keeps the rule from firing.</summary>
    public bool AloneHoldsBack(Scope scope)
    {
        var unmet = Rule.When.Where(condition => !Holds(condition, scope)).ToList();
        if (unmet.Count != 1 || !ReferenceEquals(unmet[0], Condition))
        {
            return false;
        }

        if (!IsOfRange)
        {
            return true;
        }

        var middle = (Condition.Interval!.Low + Condition.Interval.High) / 2;
        return ValueOf(Condition.Field, scope) is double value && (value < middle) == IsLower;
    }

    private static bool Holds(Condition condition, Scope scope) =>
        condition.Test(ValueOf(condition.Field, scope), ValueOf(condition.Other, scope));

    private static object? ValueOf(Field? field, Scope scope) =>
        field is null ? null : scope.Values.GetValueOrDefault(field.Name);
}
