using System.Linq.Expressions;
using System.Reflection;
using BearingAdvisor.Reasoning.RuleFiles;
using NRules.RuleModel;
using NRules.RuleModel.Builders;

namespace BearingAdvisor.Reasoning.Engine;

/// <summary>Turns a rule from a file into an NRules rule: one pattern for each fact or conclusion that it tests.</summary>
internal sealed class RuleTranslator
{
    private static readonly MethodInfo Holds = typeof(Condition).GetMethod(nameof(Condition.Holds))!;
    private static readonly MethodInfo HoldsAgainst = typeof(Condition).GetMethod(nameof(Condition.HoldsAgainst))!;
    private static readonly MethodInfo Conclude = typeof(Findings).GetMethod(
        nameof(Findings.Conclude),
        BindingFlags.Instance | BindingFlags.NonPublic
    )!;
    private static readonly PropertyInfo Topic = typeof(Conclusion).GetProperty(nameof(Conclusion.Topic))!;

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
        builder
            .RightHandSide()
            .Action(
                Expression.Lambda<Action<IContext, Findings>>(
                    Expression.Call(findings, Conclude, context, Expression.Constant(rule)),
                    context,
                    findings
                )
            );
        return builder.Build();
    }

    private void Add(Condition condition)
    {
        if (!condition.Field.AlwaysHeld && condition.HoldsWhenAbsent)
        {
            // There may be no such fact or conclusion to match, so ask that none contradicts the test.
            var contrary = OnTopic(
                builder.LeftHandSide().Not().Pattern(condition.Field.FactType ?? typeof(Conclusion), "contrary"),
                condition.Field
            );
            var found = contrary.Declaration.ToParameterExpression();
            contrary.Condition(
                Expression.Lambda(Expression.Not(Expression.Call(Expression.Constant(condition), Holds, found)), found)
            );
            return;
        }

        var pattern = PatternFor(condition.Field);
        var holder = pattern.Declaration.ToParameterExpression();
        if (condition.Other is null)
        {
            pattern.Condition(
                Expression.Lambda(Expression.Call(Expression.Constant(condition), Holds, holder), holder)
            );
            return;
        }

        // A join goes on whichever of its two patterns comes later.
        var otherPattern = PatternFor(condition.Other);
        var other = otherPattern == pattern ? holder : otherPattern.Declaration.ToParameterExpression();
        var later =
            patterns.IndexOf(condition.Other.Dependency) > patterns.IndexOf(condition.Field.Dependency)
                ? otherPattern
                : pattern;
        later.Condition(
            Expression.Lambda(
                Expression.Call(Expression.Constant(condition), HoldsAgainst, holder, other),
                other == holder ? [holder] : [holder, other]
            )
        );
    }

    private PatternBuilder PatternFor(Field field)
    {
        if (!patterns.TryGetValue(field.Dependency, out var pattern))
        {
            pattern = builder.LeftHandSide().Pattern(field.FactType ?? typeof(Conclusion), $"fact{patterns.Count}");
            patterns[field.Dependency] = OnTopic(pattern, field);
        }

        return pattern;
    }

    private static PatternBuilder OnTopic(PatternBuilder pattern, Field field)
    {
        if (field.FactType is null)
        {
            var conclusion = pattern.Declaration.ToParameterExpression();

            // The network tries sibling conditions one by one; sorting by length first leaves a conclusion few topics to try.
            pattern.Condition(
                Expression.Lambda(
                    Expression.Equal(
                        Expression.Property(Expression.Property(conclusion, Topic), nameof(string.Length)),
                        Expression.Constant(field.Name.Length)
                    ),
                    conclusion
                )
            );
            pattern.Condition(
                Expression.Lambda(
                    Expression.Equal(Expression.Property(conclusion, Topic), Expression.Constant(field.Name)),
                    conclusion
                )
            );
        }

        return pattern;
    }
}
