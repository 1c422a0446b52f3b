using Quickenshtein;

namespace BearingAdvisor.Reasoning;

internal static class Nearest
{
    public static int Distance(string first, string second) => Levenshtein.GetDistance(first, second);

    /// <summary>A sentence with the nearest spellings, after a space; or nothing when none is near.</summary>
    /// <param name="fold">Makes spellings that count as equal the same; by default, case is ignored.</param>
    public static string Suggest(string typed, IEnumerable<string> known, int most, Func<string, string>? fold = null)
    {
        fold ??= text => text.ToUpperInvariant();
        var key = fold(typed[..Math.Min(typed.Length, 200)]);
        var nearest = known
            .Select(name => (Name: name, Key: fold(name)))
            .Select(entry =>
                (
                    entry.Name,
                    Distance: key.Length > 2 && entry.Key != key && entry.Key.Contains(key, StringComparison.Ordinal)
                        ? 1
                        : Levenshtein.GetDistance(key, entry.Key)
                )
            )
            .Where(entry => entry.Distance <= Math.Max(2, key.Length / 2))
            .OrderBy(entry => entry.Distance)
            .ThenBy(entry => entry.Name.Length)
            .Select(entry => entry.Name)
            .Distinct()
            .Take(most)
            .ToList();
        return nearest.Count == 0 ? "" : $" Did you mean {string.Join(" or ", nearest)}?";
    }
}
