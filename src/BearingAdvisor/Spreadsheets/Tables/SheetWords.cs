using BearingAdvisor.Cases;
using BearingAdvisor.Mechanics.Designations;

namespace BearingAdvisor.Spreadsheets.Tables;

/// <summary>The lists of data/sheet-words.csv. A table is read before any catalogue is open.</summary>
internal static class SheetWords
{
    private static readonly IReadOnlyDictionary<string, string[]> Lists = new ListFile("sheet-words").Lists;

    private static readonly Dictionary<string, string[]> Phrases = Lists.ToDictionary(
        list => list.Key,
        list => Array.ConvertAll(list.Value, Spaced)
    );

    public static string[] Of(string list) => Lists.GetValueOrDefault(list, []);

    /// <summary>Whether the text is one of the list's phrases, whatever its letter case and punctuation.</summary>
    public static bool Is(string list, string text) => Phrases[list].Contains(Spaced(text));

    /// <summary>Whether the text starts with one of the list's phrases.</summary>
    public static bool Leads(string list, string text)
    {
        var words = Spaced(text);
        return Phrases[list].Any(phrase => words.StartsWith(phrase, StringComparison.Ordinal));
    }

    /// <summary>Whether one of the list's phrases stands anywhere in the text, as whole words.</summary>
    public static bool StandsIn(string list, string text) => Phrases[list].Any(Spaced(text).Contains);

    /// <summary>Whether one of the list's stems stands anywhere in the text, even inside a word.</summary>
    public static bool HasStem(string list, string text) =>
        Array.Exists(Lists[list], stem => text.Contains(stem, StringComparison.OrdinalIgnoreCase));

    /// <summary>Whether the list has the text letter for letter.</summary>
    public static bool Has(string list, string text) => Lists[list].Contains(text);

    public static bool HasInAnyCase(string list, string text) =>
        Lists[list].Contains(text, StringComparer.OrdinalIgnoreCase);

    // With a space on each side of each word, only whole words match.
    private static string Spaced(string text)
    {
        var letters = string.Concat(MarkingText.Fold(text).Select(one => char.IsLetterOrDigit(one) ? one : ' '));
        return $" {string.Join(' ', letters.Split(' ', StringSplitOptions.RemoveEmptyEntries))} ";
    }
}
