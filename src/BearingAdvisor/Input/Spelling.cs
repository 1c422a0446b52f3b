using BearingAdvisor.Mechanics.Designations;
using Quickenshtein;

namespace BearingAdvisor.Input;

/// <summary>Matches what was typed against what is known, and suggests what was meant.</summary>
internal static class Spelling
{
    public const int LongestText = 200;

    public static string OneOf(string field, string typed, IReadOnlyList<string> choices) =>
        choices.FirstOrDefault(choice => MarkingText.Key(choice) == MarkingText.Key(typed))
        ?? throw new CaseException(field, $"{Quote(typed)} is not known.{Suggest(typed, choices, 1)} Choose from {string.Join(", ", choices)}.");

    /// <summary>A sentence with the nearest spellings, after a space; or nothing when none is near.</summary>
    public static string Suggest(string typed, IEnumerable<string> known, int most = 3)
    {
        var key = MarkingText.Key(typed[..Math.Min(typed.Length, LongestText)]);
        var nearest = known.Select(name => (Name: name, Key: MarkingText.Key(name)))
            .Select(entry => (entry.Name, Distance: key.Length > 2 && entry.Key != key && entry.Key.Contains(key, StringComparison.Ordinal) ? 1 : Levenshtein.GetDistance(key, entry.Key)))
            .Where(entry => entry.Distance <= Math.Max(2, key.Length / 2))
            .OrderBy(entry => entry.Distance).ThenBy(entry => entry.Name.Length).Select(entry => entry.Name).Distinct().Take(most).ToList();
        return nearest.Count == 0 ? "" : $" Did you mean {string.Join(" or ", nearest)}?";
    }

    public static string Quote(string typed) => $"\"{(typed.Length > 60 ? typed[..60] + "…" : typed)}\"";

    public static void RequireShort(string field, string text)
    {
        if (text.Length > LongestText)
        {
            throw new CaseException(field, $"{Quote(text)} is longer than {LongestText} characters. Shorten it.");
        }
    }
}
