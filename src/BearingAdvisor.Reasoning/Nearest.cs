using Quickenshtein;

namespace BearingAdvisor.Reasoning;

/// <summary>Finds what a misspelt name may have been meant as.</summary>
internal static class Nearest
{
    private const int MostLettersCompared = 200;

    public static int Distance(string first, string second) => Levenshtein.GetDistance(first, second);

    /// <summary>A sentence with the nearest spellings, after a space; or nothing when none is near.</summary>
    /// <param name="fold">Makes spellings that count as equal the same; by default, case is ignored.</param>
    public static string Suggest(string typed, IEnumerable<string> known, int most, Func<string, string>? fold = null)
    {
        fold ??= text => text.ToUpperInvariant();
        var key = fold(typed[..Math.Min(typed.Length, MostLettersCompared)]);
        var mostEdits = Math.Max(2, key.Length / 2);
        var nearest = known
            .Select(name => new { Name = name, Edits = EditsBetween(key, fold(name)) })
            .Where(entry => entry.Edits <= mostEdits)
            .OrderBy(entry => entry.Edits)
            .ThenBy(entry => entry.Name.Length)
            .Select(entry => entry.Name)
            .Distinct()
            .Take(most)
            .ToList();
        return nearest.Count == 0 ? "" : Question(nearest);
    }

    public static string Question(List<string> meant) => $" Did you mean {string.Join(" or ", meant)}?";

    // People often type only part of a name, so that counts as one slip.
    private static int EditsBetween(string typed, string known)
    {
        var isPart = typed.Length > 2 && known != typed && known.Contains(typed, StringComparison.Ordinal);
        return isPart ? 1 : Distance(typed, known);
    }
}
