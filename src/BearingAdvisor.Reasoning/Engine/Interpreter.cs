using System.Linq.Expressions;
using System.Reflection;
using BearingAdvisor.Reasoning.RuleFiles;
using NRules.Extensibility;
using NRules.RuleModel;

namespace BearingAdvisor.Reasoning.Engine;

/// <summary>
/// Has NRules interpret its expressions, since compiling each to IL costs more than one answer gains from it. Most
/// actions and joins never run, so even their interpreting is deferred until they do.
/// </summary>
internal sealed class Interpreter : IExpressionCompiler
{
    private static readonly Dictionary<Type, Func<LambdaExpression, Delegate>?> Deferrers = [];

    public TDelegate Compile<TDelegate>(Expression<TDelegate> expression)
        where TDelegate : Delegate
    {
        if (DirectCall(expression) is TDelegate direct)
        {
            return direct;
        }

        var deferred = DeferrerOf(typeof(TDelegate))?.Invoke(expression) as TDelegate;
        return deferred ?? expression.Compile(preferInterpretation: true);
    }

    // Nearly every test and action of a rule file is one call to code that is compiled already.
    private static Delegate? DirectCall(LambdaExpression expression)
    {
        var body = expression.Body is BlockExpression block ? block.Result : expression.Body;
        return body switch
        {
            MethodCallExpression { Object: ConstantExpression { Value: FactTest test } } => Testing(test),
            MethodCallExpression { Arguments: [_, ConstantExpression { Value: FileRule rule }] } => Firing(rule),
            _ => null,
        };
    }

    private static Func<IFact, bool> Testing(FactTest test) => fact => test.Passes(fact.Value!);

    // The findings are the first fact that every rule of a file matches.
    private static Action<IContext, object> Firing(FileRule rule) =>
        (context, _) => rule.Fire((Findings)context.Match.Facts.First().Value!, context);

    private static Func<LambdaExpression, Delegate>? DeferrerOf(Type delegateType)
    {
        lock (Deferrers)
        {
            if (!Deferrers.TryGetValue(delegateType, out var deferrer))
            {
                deferrer = MakeDeferrer(delegateType);
                Deferrers[delegateType] = deferrer;
            }

            return deferrer;
        }
    }

    private static Func<LambdaExpression, Delegate>? MakeDeferrer(Type delegateType)
    {
        if (!delegateType.IsGenericType || MethodFor(delegateType.GetGenericTypeDefinition()) is not { } name)
        {
            return null;
        }

        var method = typeof(Interpreter).GetMethod(name, BindingFlags.NonPublic | BindingFlags.Static);
        return method
            ?.MakeGenericMethod(delegateType.GenericTypeArguments)
            .CreateDelegate<Func<LambdaExpression, Delegate>>();
    }

    private static string? MethodFor(Type shape)
    {
        if (shape == typeof(Action<,>))
        {
            return nameof(DeferAction);
        }

        if (shape == typeof(Func<,>))
        {
            return nameof(DeferTest);
        }

        return shape == typeof(Func<,,>) ? nameof(DeferJoin) : null;
    }

    private static Action<T1, T2> DeferAction<T1, T2>(LambdaExpression expression)
    {
        Action<T1, T2>? action = null;
        return (first, second) =>
        {
            action ??= (Action<T1, T2>)expression.Compile(preferInterpretation: true);
            action(first, second);
        };
    }

    private static Func<T, TResult> DeferTest<T, TResult>(LambdaExpression expression)
    {
        Func<T, TResult>? test = null;
        return fact =>
        {
            test ??= (Func<T, TResult>)expression.Compile(preferInterpretation: true);
            return test(fact);
        };
    }

    private static Func<T1, T2, TResult> DeferJoin<T1, T2, TResult>(LambdaExpression expression)
    {
        Func<T1, T2, TResult>? join = null;
        return (first, second) =>
        {
            join ??= (Func<T1, T2, TResult>)expression.Compile(preferInterpretation: true);
            return join(first, second);
        };
    }
}
