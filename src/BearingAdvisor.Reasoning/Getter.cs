using System.Linq.Expressions;
using System.Reflection;

namespace BearingAdvisor.Reasoning;

/// <summary>Reads a property by reflection, and by compiled code once it has been read often enough to repay the compiling.</summary>
internal sealed class Getter(PropertyInfo property)
{
    private const int Often = 4000;

    private Func<object, object?>? compiled;
    private int reads;

    public object? Of(object holder) =>
        compiled is { } read ? read(holder)
        : ++reads < Often ? property.GetValue(holder)
        : (compiled = Compile())(holder);

    private Func<object, object?> Compile()
    {
        var holder = Expression.Parameter(typeof(object));
        return Expression
            .Lambda<Func<object, object?>>(
                Expression.Convert(
                    Expression.Property(Expression.Convert(holder, property.DeclaringType ?? typeof(object)), property),
                    typeof(object)
                ),
                holder
            )
            .Compile();
    }
}
