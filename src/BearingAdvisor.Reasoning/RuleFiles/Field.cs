using System.Collections;
using System.Reflection;

namespace BearingAdvisor.Reasoning.RuleFiles;

/// <summary>
/// Something a rule can test: a property of a typed fact or, with no property, another rule's conclusion.
/// </summary>
/// <param name="AlwaysHeld">
/// Its fact is there in every session that knows of it, which allows a cheaper pattern.
/// </param>
internal sealed record Field(string Name, Type? FactType = null, PropertyInfo? Property = null, bool AlwaysHeld = false)
{
    private readonly Getter? getter = Property is null ? null : new(Property);
    private Topic? topic;

    /// <summary>Its fact is a row of the catalogue.</summary>
    public bool IsCatalogued { get; init; }

    /// <summary>The topic that it stands for, if it is no property.</summary>
    public Topic Topic => topic ??= new(Name);

    /// <summary>What must be settled before this can be read.</summary>
    public string Dependency => FactType?.Name ?? Name;

    /// <summary>Null for a conclusion, whose kind follows from the rules that write it.</summary>
    public bool? IsNumber => Type is null ? null : Type == typeof(double) || Type == typeof(int);

    public bool IsFlag => Type == typeof(bool);

    /// <summary>The words that a choice or a flag can be.</summary>
    public IReadOnlyList<string>? Choices
    {
        get
        {
            if (IsFlag)
            {
                return ["yes", "no"];
            }

            var itemType = Type?.GenericTypeArguments.FirstOrDefault() ?? Type;
            return itemType is { IsEnum: true }
                ? [.. Enum.GetValues(itemType).Cast<Enum>().Select(Wording.Name)]
                : null;
        }
    }

    private Type? Type =>
        Property is null ? null : Nullable.GetUnderlyingType(Property.PropertyType) ?? Property.PropertyType;

    /// <summary>It is a property of this fact, or the topic of this conclusion.</summary>
    public bool IsHeldBy(object holder) =>
        FactType is null ? (holder as Engine.Conclusion)?.Topic == Topic : holder.GetType() == FactType;

    public bool Equals(Field? other) => Name == other?.Name && FactType == other.FactType;

    public override int GetHashCode() => Name.GetHashCode(StringComparison.Ordinal);

    /// <summary>A number, a text or a list of texts.</summary>
    public object? ReadFrom(object? holder) =>
        holder switch
        {
            null => null,
            Engine.Conclusion conclusion => conclusion.Value,
            _ => AsRulesSeeIt(getter?.Of(holder)),
        };

    public static object? AsRulesSeeIt(object? value) =>
        value switch
        {
            null => null,
            double number => double.IsFinite(number) ? value : null,
            bool flag => flag ? "yes" : "no",
            int whole => (double)whole,
            string text => text,
            Enum member => Wording.Name(member),
            ICollection { Count: 0 } => Array.Empty<string>(),
            IEnumerable<object> parts when parts.FirstOrDefault() is not (null or string) => $"{parts.Count()} given",
            IEnumerable items => items.Cast<object>().Select(Wording.Of).ToArray(),
            _ => "given",
        };
}
