using BearingAdvisor.Cases;

namespace BearingAdvisor.Web.Forms;

/// <summary>A key at its place in a form.</summary>
public sealed class Slot
{
    /// <param name="prefix">Of the part or row that it is in, such as "gears[2].".</param>
    internal Slot(Key key, string prefix = "")
    {
        Key = key;
        Prefix = prefix;
    }

    internal Key Key { get; }

    internal string Prefix { get; }

    /// <summary>The name of its control.</summary>
    internal string Name => Prefix + Key.Stem;

    internal bool TakesSeveral => Key.Type.IsGenericType;

    internal static List<Slot> ForEach(IEnumerable<Key> keys) => [.. keys.Select(key => new Slot(key))];

    /// <summary>A fault may name a key with or without its unit, or by the thing that the key names.</summary>
    internal bool IsCalled(string field) =>
        field == Name
        || field == Prefix + Key.Name
        || (field == "bearing" && Name == "designation")
        || (field == "liner" && Name == "liner_name");
}
