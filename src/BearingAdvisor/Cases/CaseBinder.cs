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
        var set = Fill(seat, Key.OfCase, entries.Select(NameOrDescription), "");
        return seat with
        {
            Bearing = set.Contains("designation") && !set.Contains("bearing") ? null : seat.Bearing,
            OwnLubricant = set.Contains("lubricant") && !set.Contains("own_lubricant") ? null : seat.OwnLubricant,
            Liner = set.Contains("liner_name") && !set.Contains("liner") ? null : seat.Liner,
        };
    }

    private static Entry NameOrDescription(Entry entry) =>
        (entry.Key.ToLowerInvariant(), entry.Value) switch
        {
            ("bearing", string) => entry with { Key = "designation" },
            ("lubricant", List<Entry>) => entry with { Key = "own_lubricant" },
            ("liner", string) => entry with { Key = "liner_name" },
            _ => entry,
        };

    private static HashSet<string> Fill(object target, IReadOnlyList<Key> keys, IEnumerable<Entry> entries, string path)
    {
        HashSet<string> set = [];
        foreach (var entry in entries)
        {
            var (key, unit) = Find(keys, entry.Key, path);
            if (entry.Value is null)
            {
                continue;
            }

            if (!set.Add(key.Name))
            {
                throw new CaseException(path + entry.Key, $"{key.Stem} is given twice. Keep one.");
            }

            key.Property.SetValue(target, Read(key, unit, path + entry.Key, entry.Value, entry.Sign));
        }

        return set;
    }

    private static (Key Key, Unit? Unit) Find(IReadOnlyList<Key> keys, string typed, string path)
    {
        var name = typed.Trim().Replace('-', '_').Replace(' ', '_');
        var head = name.Split('_')[0];
        name = Key.ShortForms.GetValueOrDefault(head.ToLowerInvariant(), head) + name[head.Length..];

        // Case matters only where it alone tells two keys apart, as with d_mm and D_mm.
        if (
            (
                keys.FirstOrDefault(key => key.Stem == name)
                ?? keys.FirstOrDefault(key => key.Stem.Equals(name, StringComparison.OrdinalIgnoreCase))
            ) is
            { } bare
        )
        {
            return (bare, null);
        }

        foreach (var key in keys.Where(key => name.StartsWith(key.Stem + "_", StringComparison.OrdinalIgnoreCase)))
        {
            if (Units.Of(name[(key.Stem.Length + 1)..], key.Dimension) is { } unit)
            {
                return (key, unit);
            }
        }

        var suggestion = Spelling.Suggest(name, keys.SelectMany(key => new[] { key.Name, key.Stem }), 1);
        throw new CaseException(
            path + typed[..Math.Min(typed.Length, 60)],
            $"there is no such key.{(suggestion.Length > 0 ? suggestion : $" The keys are {string.Join(", ", keys.Select(key => key.Stem))}.")}"
        );
    }

    private static object Read(Key key, Unit? unit, string field, object value, DecimalSign? sign) =>
        value switch
        {
            List<Entry> entries when key.Type == typeof(Bearing) => ReadBearing(entries),
            List<Entry> entries when key.Type == typeof(Liner) => ReadPart(
                new Liner { Id = "custom", Name = "Your liner" },
                entries,
                "liner"
            ),
            List<Entry> entries when key.Type == typeof(Lubricant) => ReadPart(
                new Lubricant
                {
                    Name = "Your lubricant",
                    Kind = "",
                    Maker = "own figures",
                    Source = "user",
                },
                entries,
                "lubricant"
            ),
            List<Entry> entries when key is { About.InFileOnly: true, ChoiceType: null } => ReadPart(
                key.Type,
                entries,
                field
            ),
            List<object?> items when key.ChoiceType == typeof(double) => items
                .Select(item => Quantity.Parse(field, item as string ?? "", key.Dimension, unit, sign))
                .ToArray(),
            List<object?> items
                when key is { About.InFileOnly: true, ChoiceType: { } part }
                    && items.TrueForAll(item => item is List<Entry>) => ReadParts(part, items, field),
            _ when key.About?.InFileOnly == true => throw new CaseException(
                field,
                key.ChoiceType == typeof(double)
                    ? "it must be a list, such as [40, 120]."
                    : $"it must be {(key.ChoiceType is null ? "an object" : "a list of objects")} with keys from {string.Join(", ", Key.Of(key.ChoiceType ?? key.Type).Select(part => part.Stem))}."
            ),
            List<object?> items when key.ChoiceType == typeof(string) => items
                .Select(item => item as string ?? "")
                .ToArray(),
            string phrases when key.ChoiceType == typeof(string) => phrases.Split(
                [',', ';'],
                StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries
            ),
            List<object?> items when key.Type.IsGenericType => ReadChoices(
                key,
                field,
                [.. items.Select(item => item as string ?? "")]
            ),
            string text => ReadText(key, unit, field, text, sign),
            double number when key.Type == typeof(double) => number,
            _ => throw new CaseException(field, "a list or an object does not fit here. Give a single value."),
        };

    private static object ReadText(Key key, Unit? unit, string field, string text, DecimalSign? sign)
    {
        Spelling.RequireShort(field, text, key.Name == "recording" ? Spelling.LongestPath : Spelling.LongestText);
        if (string.IsNullOrWhiteSpace(text))
        {
            throw new CaseException(field, "it has no value. Give one, or remove the key.");
        }

        return Type.GetTypeCode(key.Type) switch
        {
            _ when key.Type.IsEnum => ReadChoice(key, field, text),
            TypeCode.String => text.Trim(),
            TypeCode.Boolean => Spelling.IsYes(field, text),
            TypeCode.Double => Quantity.Parse(field, text, key.Dimension, unit, sign),
            TypeCode.Int32 => int.TryParse(text, out var whole)
                ? whole
                : throw new CaseException(field, $"{Spelling.Quote(text)} is not a whole number. Write one such as 2."),
            _ => ReadChoices(key, field, text.Split([',', ';', ' '], StringSplitOptions.RemoveEmptyEntries)),
        };
    }

    private static object ReadChoice(Key key, string field, string text) =>
        Enum.Parse(
            key.ChoiceType ?? key.Type,
            Spelling.OneOf(field, text, key.Choices).Replace("-", "", StringComparison.Ordinal),
            ignoreCase: true
        );

    private static Array ReadChoices(Key key, string field, string[] texts)
    {
        var choices = Array.CreateInstance(key.ChoiceType ?? key.Type, texts.Length);
        for (var i = 0; i < texts.Length; i++)
        {
            choices.SetValue(ReadChoice(key, field, texts[i]), i);
        }

        return choices;
    }

    private static Bearing ReadBearing(List<Entry> entries)
    {
        var bearing = new Bearing { Type = default };
        var set = Fill(bearing, Key.Of(typeof(Bearing)), entries, "bearing.");
        return set.Contains("type")
            ? bearing
            : throw new CaseException(
                "bearing.type",
                "it is missing. Give a type such as deep-groove-ball, or name the bearing by its designation."
            );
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
        ReadPart(Activator.CreateInstance(type) ?? type, entries.Select(NameOrDescription), field);

    private static T ReadPart<T>(T part, IEnumerable<Entry> entries, string field)
        where T : class
    {
        Fill(part, Key.Of(part.GetType()), entries, field + ".");
        return part;
    }
}
