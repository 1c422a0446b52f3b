using System.Linq.Expressions;
using System.Reflection;
using BearingAdvisor.Reasoning.RuleFiles;
using NRules.RuleModel;
using NRules.RuleModel.Builders;

namespace BearingAdvisor.Reasoning.Engine;

/// <summary>
/// Turns a rule from a file into an NRules rule: one pattern for each fact or conclusion that it tests.
/// </summary>
internal sealed class RuleTranslator
{
    private static readonly MethodInfo Passes = typeof(FactTest).GetMethod(nameof(FactTest.Passes))!;
    private static readonly MethodInfo HoldsAgainst = typeof(Condition).GetMethod(nameof(Condition.HoldsAgainst))!;
    private static readonly MethodInfo Fire = typeof(FileRule).GetMethod(nameof(FileRule.Fire))!;

    private readonly RuleBuilder builder = new();
    private readonly OrderedDictionary<string, PatternBuilder> patterns = [];

    public static IRuleDefinition Translate(FileRule rule, int salience) => new RuleTranslator().Build(rule, salience);

    private IRuleDefinition Build(FileRule rule, int salience)
    {
        builder.Name(rule.Id);
        builder.Priority(salience);
        var findings = builder.LeftHandSide().Pattern(typeof(Findings), "findings").Declaration.ToParameterExpression();
        foreach (var condition in rule.When)
        {
            Add(condition);
        }

        var context = Expression.Parameter(typeof(IContext), "context");
        var fire = Expression.Call(Expression.Constant(rule), Fire, findings, context);
        builder.RightHandSide().Action(Expression.Lambda<Action<IContext, Findings>>(fire, context, findings));
        return builder.Build();
    }

    private void Add(Condition condition)
    {
        if (!condition.Field.AlwaysHeld && condition.HoldsWhenAbsent)
        {
            AddNoContrary(condition);
        }
        else if (condition.Other is { } otherField)
        {
            AddJoin(condition, otherField);
        }
        else
        {
            Require(PatternFor(condition.Field), new FactTest.Meets(condition));
        }
    }

    // There may be no such fact or conclusion to match, so the rule asks that none contradicts the test.
    private void AddNoContrary(Condition condition)
    {
        var contrary = builder.LeftHandSide().Not().Pattern(condition.Field.FactType ?? typeof(Conclusion), "contrary");
        NarrowToTopic(contrary, condition.Field);
        Require(contrary, new FactTest.Contradicts(condition));
    }

    // A join goes on whichever of its two patterns comes later.
    private void AddJoin(Condition condition, Field otherField)
    {
        var pattern = PatternFor(condition.Field);
        var otherPattern = PatternFor(otherField);
        if (otherPattern == pattern)
        {
            Require(pattern, new FactTest.MeetsWithin(condition));
            return;
        }

        var holder = pattern.Declaration.ToParameterExpression();
        var otherHolder = otherPattern.Declaration.ToParameterExpression();
        var holds = Expression.Call(Expression.Constant(condition), HoldsAgainst, holder, otherHolder);

        var isOtherLater = patterns.IndexOf(otherField.Dependency) > patterns.IndexOf(condition.Field.Dependency);
        var later = isOtherLater ? otherPattern : pattern;
        later.Condition(Expression.Lambda(holds, holder, otherHolder));
    }

    private PatternBuilder PatternFor(Field field)
    {
        if (!patterns.TryGetValue(field.Dependency, out var pattern))
        {
            pattern = builder.LeftHandSide().Pattern(field.FactType ?? typeof(Conclusion), $"fact{patterns.Count}");
            NarrowToTopic(pattern, field);
            patterns[field.Dependency] = pattern;
        }

        return pattern;
    }

    private static void NarrowToTopic(PatternBuilder pattern, Field field)
    {
        if (field.FactType is not null)
        {
            return;
        }

        // The network tries sibling conditions one by one. Testing the length first leaves few topics to try.
        Require(pattern, new FactTest.HasTopicOfLength(field.Name.Length));
        Require(pattern, new FactTest.IsOnTopic(field.Topic));
    }

    private static void Require(PatternBuilder pattern, FactTest test)
    {
        var fact = pattern.Declaration.ToParameterExpression();
        pattern.Condition(Expression.Lambda(Expression.Call(Expression.Constant(test), Passes, fact), fact));
    }
}
