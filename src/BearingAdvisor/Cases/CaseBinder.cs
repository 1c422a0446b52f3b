using BearingAdvisor.Mechanics;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Cases;

/// <summary>Turns entries from a file or from flags into a typed case.</summary>
internal static class CaseBinder
{
    /// <param name="over">A case whose values these entries override.</param>
    public static BearingCase Bind(IEnumerable<Entry> entries, BearingCase? over = null)
    {
        var seat = over is null ? new BearingCase() : over with { };
        var given = Fill(seat, Key.OfCase, entries.Select(NameOrDescription), "");

        // A part that these entries name replaces the one that the overridden case described.
        bool IsOnlyNamed(string name, string description) => given.Contains(name) && !given.Contains(description);
        return seat with
        {
            Bearing = IsOnlyNamed("designation", "bearing") ? null : seat.Bearing,
            OwnLubricant = IsOnlyNamed("lubricant", "own_lubricant") ? null : seat.OwnLubricant,
            Liner = IsOnlyNamed("liner_name", "liner") ? null : seat.Liner,
        };
    }

    /// <summary>
    /// A bearing, lubricant or liner may be named or described under one key; the case keeps the two apart.
    /// </summary>
    private static Entry NameOrDescription(Entry entry) =>
        (entry.Key.ToLowerInvariant(), entry.Value) switch
        {
            ("bearing", string) => entry with { Key = "designation" },
            ("lubricant", List<Entry>) => entry with { Key = "own_lubricant" },
            ("liner", string) => entry with { Key = "liner_name" },
            _ => entry,
        };

    /// <returns>The names of the keys that were given a value.</returns>
    private static HashSet<string> Fill(object target, IReadOnlyList<Key> keys, IEnumerable<Entry> entries, string path)
    {
        HashSet<string> given = [];
        foreach (var entry in entries)
        {
            var (key, unit) = KeyLookup.Find(keys, entry.Key, path);
            if (entry.Value is null)
            {
                continue;
            }

            if (!given.Add(key.Name))
            {
                throw new CaseException(path + entry.Key, $"{key.Stem} is given twice. Keep one.");
            }

            key.Property.SetValue(target, Read(key, unit, path + entry.Key, entry.Value, entry.Sign));
        }

        return given;
    }

    private static object Read(Key key, Unit? unit, string field, object value, DecimalSign? sign)
    {
        if (value is List<Entry> entries && ReadDescription(key, entries) is { } description)
        {
            return description;
        }

        if (key.About?.InFileOnly == true)
        {
            return ReadNested(key, unit, field, value, sign);
        }

        return value switch
        {
            List<object?> items when key.ItemType == typeof(string) => TextsOf(items),
            List<object?> items when key.Type.IsGenericType => ValueReader.ReadChoices(key, field, TextsOf(items)),
            string text => ValueReader.Read(key, unit, field, text, sign),
            double number when key.Type == typeof(double) => number,
            _ => throw new CaseException(field, "a list or an object does not fit here. Give a single value."),
        };
    }

    /// <summary>A bearing, liner or lubricant by its own figures; null for any other key.</summary>
    private static object? ReadDescription(Key key, List<Entry> entries)
    {
        if (key.Type == typeof(Bearing))
        {
            return ReadBearing(entries);
        }

        if (key.Type == typeof(Liner))
        {
            return FillPart(new Liner { Id = "custom", Name = "Your liner" }, entries, "liner");
        }

        if (key.Type == typeof(Lubricant))
        {
            var lubricant = new Lubricant
            {
                Name = "Your lubricant",
                Kind = "",
                Maker = "own figures",
                Source = "user",
            };
            return FillPart(lubricant, entries, "lubricant");
        }

        return null;
    }

    /// <summary>What only a file can give: a part, a list of parts or a list of numbers.</summary>
    private static object ReadNested(Key key, Unit? unit, string field, object value, DecimalSign? sign)
    {
        var itemType = key.ItemType;
        if (itemType == typeof(double))
        {
            if (value is not List<object?> numbers)
            {
                throw new CaseException(field, "it must be a list, such as [40, 120].");
            }

            return Array.ConvertAll(TextsOf(numbers), text => Quantity.Parse(field, text, key.Dimension, unit, sign));
        }

        if (itemType is null && value is List<Entry> entries)
        {
            return ReadPart(key.Type, entries, field);
        }

        if (itemType is not null && value is List<object?> items && items.TrueForAll(item => item is List<Entry>))
        {
            return ReadParts(itemType, items, field);
        }

        var shape = itemType is null ? "an object" : "a list of objects";
        var partKeys = Key.Of(itemType ?? key.Type).Select(part => part.Stem);
        throw new CaseException(field, $"it must be {shape} with keys from {string.Join(", ", partKeys)}.");
    }

    private static string[] TextsOf(List<object?> items) => [.. items.Select(item => item as string ?? "")];

    private static Bearing ReadBearing(List<Entry> entries)
    {
        var bearing = new Bearing { Type = default };
        var given = Fill(bearing, Key.Of(typeof(Bearing)), entries, "bearing.");
        Requirements.Require(
            given.Contains("type"),
            "bearing.type",
            "it is missing. Give a type such as deep-groove-ball, or name the bearing by its designation."
        );
        return bearing;
    }

    private static Array ReadParts(Type type, List<object?> items, string field)
    {
        var parts = Array.CreateInstance(type, items.Count);
        foreach (var (index, entries) in items.Cast<List<Entry>>().Index())
        {
            parts.SetValue(ReadPart(type, entries, $"{field}[{index + 1}]"), index);
        }

        return parts;
    }

    private static object ReadPart(Type type, List<Entry> entries, string field) =>
        FillPart(Activator.CreateInstance(type) ?? type, entries.Select(NameOrDescription), field);

    private static object FillPart(object part, IEnumerable<Entry> entries, string field)
    {
        Fill(part, Key.Of(part.GetType()), entries, field + ".");
        return part;
    }
}
