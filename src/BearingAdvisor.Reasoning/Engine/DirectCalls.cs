using System.Linq.Expressions;
using BearingAdvisor.Reasoning.RuleFiles;
using NRules.Extensibility;
using NRules.RuleModel;

namespace BearingAdvisor.Reasoning.Engine;

/// <summary>
/// Spares NRules the compiling of its expressions, which costs more than one answer gains from it. Each test, join and
/// action of a rule is one call to code that is compiled already, so that call is handed over in its place.
/// </summary>
internal sealed class DirectCalls : IExpressionCompiler
{
    public TDelegate Compile<TDelegate>(Expression<TDelegate> expression)
        where TDelegate : Delegate => CallIn(expression) as TDelegate ?? expression.Compile();

    private static Delegate? CallIn(LambdaExpression expression)
    {
        var body = expression.Body is BlockExpression block ? block.Result : expression.Body;
        var called = body is MethodCallExpression { Object: ConstantExpression constant } ? constant.Value : null;
        return called switch
        {
            FactTest test => Testing(test),
            Condition comparison => Joining(comparison),
            IRule rule => Firing(rule),
            _ => null,
        };
    }

    private static Func<IFact, bool> Testing(FactTest test) => fact => test.Passes(fact.Value!);

    private static Func<ITuple, IFact, bool> Joining(Condition comparison) =>
        (earlier, fact) =>
        {
            var matched = earlier.Facts.Prepend(fact);
            return comparison.HoldsAgainst(HolderOf(comparison.Field, matched), HolderOf(comparison.Other!, matched));
        };

    private static Action<IContext, object> Firing(IRule rule) =>
        (context, _) =>
        {
            var findings = context.Match.Facts.Select(fact => fact.Value).OfType<Findings>().First();
            rule.Fire(findings, context);
        };

    private static object HolderOf(Field field, IEnumerable<IFact> matched) =>
        matched.Select(fact => fact.Value!).First(field.IsHeldBy);
}
