namespace BearingAdvisor.Cases;

/// <summary>Finds the key that a typed name stands for: radial-load, fr or radial_load_kN.</summary>
internal static class KeyLookup
{
    private const int LongestNameShown = 60;

    /// <returns>The key, and the unit if the name ends in one.</returns>
    public static (Key Key, Unit? Unit) Find(IReadOnlyList<Key> keys, string typed, string path)
    {
        var name = SpeltOut(typed);

        // Letter case matters only where it alone tells two keys apart, as with d_mm and D_mm.
        var bare = keys.FirstOrDefault(key => key.Stem == name);
        bare ??= keys.FirstOrDefault(key => key.Stem.Equals(name, StringComparison.OrdinalIgnoreCase));
        if (bare is not null)
        {
            return (bare, null);
        }

        foreach (var key in keys.Where(key => name.StartsWith(key.Stem + "_", StringComparison.OrdinalIgnoreCase)))
        {
            var suffix = name[(key.Stem.Length + 1)..];
            if (Units.Of(suffix, key.Dimension) is { } unit)
            {
                return (key, unit);
            }
        }

        var field = path + typed[..Math.Min(typed.Length, LongestNameShown)];
        throw new CaseException(field, $"there is no such key.{Hint(name, keys)}");
    }

    /// <summary>With underscores between its words, and a short form written in full.</summary>
    private static string SpeltOut(string typed)
    {
        var name = typed.Trim().Replace('-', '_').Replace(' ', '_');
        var firstWord = name.Split('_')[0];
        return Key.ShortForms.GetValueOrDefault(firstWord.ToLowerInvariant(), firstWord) + name[firstWord.Length..];
    }

    private static string Hint(string name, IReadOnlyList<Key> keys)
    {
        var suggestion = Spelling.SuggestKey(name, keys.SelectMany(key => new[] { key.Name, key.Stem }));
        return suggestion.Length > 0 ? suggestion : $" The keys are {string.Join(", ", keys.Select(key => key.Stem))}.";
    }
}
