using System.Linq.Expressions;
using NRules.Extensibility;
using NRules.RuleModel;

namespace BearingAdvisor.Reasoning.Engine;

/// <summary>Compiling each condition to IL costs more than one answer gains from it. Most actions and joins never run, so even interpreting waits until they do.</summary>
internal sealed class Interpreter : IExpressionCompiler
{
    private static readonly Dictionary<Type, Func<LambdaExpression, Delegate>?> Deferring = [];

    public TDelegate Compile<TDelegate>(Expression<TDelegate> expression)
        where TDelegate : Delegate =>
        DeferrerOf(typeof(TDelegate))?.Invoke(expression) as TDelegate
        ?? expression.Compile(preferInterpretation: true);

    private static Func<LambdaExpression, Delegate>? DeferrerOf(Type type)
    {
        lock (Deferring)
        {
            if (!Deferring.TryGetValue(type, out var found))
            {
                var shape = type.IsGenericType ? type.GetGenericTypeDefinition() : null;
                var name =
                    shape == typeof(Action<,>) ? nameof(Act)
                    : shape == typeof(Func<,>) ? nameof(Test)
                    : shape == typeof(Func<,,>) ? nameof(Join)
                    : null;
                Deferring[type] = found = name is null
                    ? null
                    : typeof(Interpreter)
                        .GetMethod(
                            name,
                            System.Reflection.BindingFlags.NonPublic | System.Reflection.BindingFlags.Static
                        )
                        ?.MakeGenericMethod(type.GenericTypeArguments)
                        .CreateDelegate<Func<LambdaExpression, Delegate>>();
            }

            return found;
        }
    }

    private static Action<T1, T2> Act<T1, T2>(LambdaExpression expression)
    {
        Action<T1, T2>? made = null;
        return (first, second) =>
            (made ??= (Action<T1, T2>)expression.Compile(preferInterpretation: true))(first, second);
    }

    private static Func<T, TResult> Test<T, TResult>(LambdaExpression expression)
    {
        Func<T, TResult>? made = null;
        return first => (made ??= (Func<T, TResult>)expression.Compile(preferInterpretation: true))(first);
    }

    private static Func<T1, T2, TResult> Join<T1, T2, TResult>(LambdaExpression expression)
    {
        Func<T1, T2, TResult>? made = null;
        return (first, second) =>
            (made ??= (Func<T1, T2, TResult>)expression.Compile(preferInterpretation: true))(first, second);
    }
}
