using System.Linq.Expressions;
using System.Reflection;
using NRules.Extensibility;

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
        var deferred = DeferrerOf(typeof(TDelegate))?.Invoke(expression) as TDelegate;
        return deferred ?? expression.Compile(preferInterpretation: true);
    }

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
