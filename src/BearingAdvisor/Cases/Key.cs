using System.Collections.Concurrent;
using System.Reflection;
using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Cases;

/// <summary>A key of a case, or of a bearing or liner described inside it.</summary>
/// <param name="Name">With its unit, as in JSON: radial_load_N.</param>
internal sealed record Key(string Name, PropertyInfo Property, KeyAttribute? About)
{
    private static readonly ConcurrentDictionary<Type, List<Key>> Known = [];

    public static IReadOnlyList<Key> OfCase { get; } = Of(typeof(BearingCase));

    public static IReadOnlyDictionary<string, string> ShortForms { get; } =
        new Dictionary<string, string>
        {
            ["fr"] = "radial_load",
            ["fa"] = "axial_load",
            ["rpm"] = "speed",
            ["seen"] = "observations",
        };

    private readonly Getter getter = new(Property);

    /// <summary>Its place among the public properties of its type.</summary>
    private int Place { get; init; }

    public Dimension Dimension => About?.Dimension ?? Dimension.None;

    /// <summary>Without its unit: radial_load.</summary>
    public string Stem => field ??= NameWithoutUnit();

    public KeySubject Subject => About?.Subject ?? KeySubject.None;

    public Type Type => Nullable.GetUnderlyingType(Property.PropertyType) ?? Property.PropertyType;

    /// <summary>The enum of a choice, or the type of the items of a list.</summary>
    public Type? ItemType => Type.IsEnum ? Type : Type.GenericTypeArguments.FirstOrDefault();

    public IReadOnlyList<string> Choices =>
        ItemType is { IsEnum: true } type ? [.. Enum.GetValues(type).Cast<Enum>().Select(Wording.Name)] : [];

    /// <summary>Null for a key that has no unit.</summary>
    public Unit? UsualUnitIn(UnitSystem system) =>
        Units.UsualIn(About?.StaysMetric == true ? UnitSystem.Metric : system, Dimension);

    public object? In(object holder) => getter.Of(holder);

    /// <summary>The keys to which the case gives a value.</summary>
    public static List<Key> GivenIn(BearingCase seat)
    {
        var values = PropertyReader.For(typeof(BearingCase)).ValuesOf(seat);
        return Of(typeof(BearingCase)).FindAll(key => values[key.Place] is not null);
    }

    public static List<Key> Of(Type type) => Known.GetOrAdd(type, DeclaredIn);

    private static List<Key> DeclaredIn(Type type)
    {
        var reader = PropertyReader.For(type);
        Key KeyAt(PropertyInfo property, int place) =>
            new(reader.Names[place], property, property.GetCustomAttribute<KeyAttribute>()) { Place = place };

        return [.. reader.Properties.Select(KeyAt).Where(key => key.Property.SetMethod?.IsPublic == true)];
    }

    private string NameWithoutUnit()
    {
        if (Dimension is Dimension.None or Dimension.Share)
        {
            return Name;
        }

        // Most units are the last word of the name, but these take two.
        var unitStart = Dimension switch
        {
            Dimension.Viscosity => "_mm2_s",
            Dimension.DynamicViscosity => "_Pa_s",
            Dimension.Velocity => "_mm_s",
            Dimension.Conductance => "_W_K",
            Dimension.Flow => "_l_min",
            Dimension.Unbalance => "_g_mm",
            _ => "_",
        };
        return Name[..Name.LastIndexOf(unitStart, StringComparison.Ordinal)];
    }
}
