using System.Reflection;

namespace BearingAdvisor.Reasoning.RuleFiles;

/// <summary>
/// A typed object that rules can test. House rules rely on its name and on those of its public properties.
/// </summary>
/// <param name="origin">input, catalogue, derived by a calculation, or solved: read off a shaft.</param>
internal sealed class Fact(string name, Type type, string origin, string about)
{
    public string Name => name;

    public Type Type => type;

    public string Origin => origin;

    public string About => about;

    /// <summary>It is there in every session that knows of it, which allows a cheaper pattern.</summary>
    public bool AlwaysHeld { get; init; }

    public IReadOnlyDictionary<string, Field> Fields => LazyInitializer.EnsureInitialized(ref field, IndexFields);

    private PropertyReader Reader => field ??= PropertyReader.For(type);

    private Field[] InOrder => LazyInitializer.EnsureInitialized(ref field, ListFields);

    /// <summary>Adds the known fields of one such object, where no conclusion has taken the name.</summary>
    public void CopyValuesTo(Dictionary<string, object> values, object holder)
    {
        var fields = InOrder;
        var held = Reader.ValuesOf(holder);
        for (var i = 0; i < held.Length; i++)
        {
            if (Field.AsRulesSeeIt(held[i]) is { } value)
            {
                values.TryAdd(fields[i].Name, value);
            }
        }
    }

    private Dictionary<string, Field> IndexFields() => InOrder.ToDictionary(one => one.Name);

    private Field[] ListFields() => [.. Reader.Properties.Select(FieldAt)];

    private Field FieldAt(PropertyInfo property, int place) =>
        new($"{name}.{Reader.Names[place]}", type, property, AlwaysHeld) { IsCatalogued = origin == "catalogue" };
}
