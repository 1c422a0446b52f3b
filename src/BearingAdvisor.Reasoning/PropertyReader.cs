using System.Collections.Concurrent;
using System.Linq.Expressions;
using System.Reflection;

namespace BearingAdvisor.Reasoning;

/// <summary>
/// Reads all the public properties of a type at once: by reflection, and by compiled code once that has been done often
/// enough to repay the compiling.
/// </summary>
internal sealed class PropertyReader
{
    private const int ReadsBeforeCompiling = 500;

    private static readonly ConcurrentDictionary<Type, PropertyReader> Known = [];

    private readonly Type type;
    private Func<object, object?[]>? compiled;
    private int reads;

    private PropertyReader(Type type)
    {
        this.type = type;
        Properties = type.GetProperties(BindingFlags.Public | BindingFlags.Instance);
    }

    public PropertyInfo[] Properties { get; }

    /// <summary>As in JSON and in rules, in the order of the properties.</summary>
    public string[] Names => field ??= Array.ConvertAll(Properties, RuleFiles.Vocabulary.NameOf);

    public static PropertyReader For(Type type) => Known.GetOrAdd(type, unknown => new(unknown));

    /// <summary>In the order of the properties.</summary>
    public object?[] ValuesOf(object holder)
    {
        if (compiled is null && ++reads < ReadsBeforeCompiling)
        {
            return Reflect(holder);
        }

        compiled ??= Compile();
        return compiled(holder);
    }

    private object?[] Reflect(object holder) => Array.ConvertAll(Properties, property => property.GetValue(holder));

    private Func<object, object?[]> Compile()
    {
        var holder = Expression.Parameter(typeof(object));
        var typedHolder = Expression.Convert(holder, type);
        var values = Properties.Select(property =>
            Expression.Convert(Expression.Property(typedHolder, property), typeof(object))
        );
        var array = Expression.NewArrayInit(typeof(object), values);
        return Expression.Lambda<Func<object, object?[]>>(array, holder).Compile();
    }
}
