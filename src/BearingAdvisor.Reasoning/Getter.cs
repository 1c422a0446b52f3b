using System.Linq.Expressions;
using System.Reflection;

namespace BearingAdvisor.Reasoning;

/// <summary>
/// Reads a property by reflection, and by compiled code once it has been read often enough to repay the compiling.
/// </summary>
internal sealed class Getter(PropertyInfo property)
{
    private const int ReadsBeforeCompiling = 1000;

    private Func<object, object?>? compiled;
    private int reads;

    public object? Of(object holder)
    {
        if (compiled is null && ++reads < ReadsBeforeCompiling)
        {
            return property.GetValue(holder);
        }

        compiled ??= Compile();
        return compiled(holder);
    }

    private Func<object, object?> Compile()
    {
        var holder = Expression.Parameter(typeof(object));
        var typedHolder = Expression.Convert(holder, property.DeclaringType ?? typeof(object));
        var boxedValue = Expression.Convert(Expression.Property(typedHolder, property), typeof(object));
        return Expression.Lambda<Func<object, object?>>(boxedValue, holder).Compile();
    }
}
