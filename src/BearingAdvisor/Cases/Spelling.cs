using BearingAdvisor.Mechanics.Designations;
using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Cases;

/// <summary>Matches what was typed against what is known, and suggests what was meant.</summary>
internal static class Spelling
{
    public const int LongestText = 200;
    public const int LongestStory = 4000;
    public const int LongestPath = 4096;

    private const int LongestQuote = 60;
    private const int MostOfOneQuantity = 5;
    private const int ShortestAbbreviation = 3;

    public static string OneOf(string field, string typed, IReadOnlyList<string> choices)
    {
        var meant = choices.FirstOrDefault(choice => MarkingText.Key(choice) == MarkingText.Key(typed));
        meant ??= choices.FirstOrDefault(choice => IsSynonym(typed, choice));
        if (meant is null)
        {
            var suggestion = Suggest(typed, choices, 1);
            throw new CaseException(
                field,
                $"{Quote(typed)} is not known.{suggestion} Choose from {string.Join(", ", choices)}."
            );
        }

        return meant;
    }

    public static bool IsYes(string field, string typed)
    {
        var word = typed.Trim().ToLowerInvariant();
        if (InputWords.Of("answer.yes").Contains(word))
        {
            return true;
        }

        if (InputWords.Of("answer.no").Contains(word))
        {
            return false;
        }

        throw new CaseException(field, $"{Quote(typed)} is not known. Choose from yes, no.");
    }

    public static string Suggest(string typed, IEnumerable<string> known, int most = 3) =>
        Nearest.Suggest(typed, known, most, MarkingText.Key);

    /// <summary>For a key or a flag. A bare quantity, such as "temp", may mean any key of that quantity.</summary>
    public static string SuggestKey(string typed, IEnumerable<string> known)
    {
        var quantity = typed.TrimStart('-');
        bool IsOfQuantity(string key) =>
            quantity.Length >= ShortestAbbreviation
            && key.Split('-', '_')[^1].StartsWith(quantity, StringComparison.Ordinal);

        List<string> meant = [.. known.Where(IsOfQuantity).Distinct().Take(MostOfOneQuantity)];
        return meant.Count > 0 ? Nearest.Question(meant) : Suggest(typed, known, 1);
    }

    public static string Quote(string typed)
    {
        var shown = typed.Length > LongestQuote ? typed[..LongestQuote] + "…" : typed;
        return $"\"{shown}\"";
    }

    /// <summary>How many characters the value of a key may have.</summary>
    public static int LongestFor(string key) =>
        key switch
        {
            "recording" or "readings" => LongestPath,
            "text" => LongestStory,
            _ => LongestText,
        };

    public static void RequireShort(string field, string text, int longest = LongestText)
    {
        if (text.Length > longest)
        {
            throw new CaseException(field, $"{Quote(text)} is longer than {longest} characters. Shorten it.");
        }
    }

    // The words of a phrase may stand in any order.
    private static bool IsSynonym(string typed, string choice) =>
        Array.Exists(InputWords.Of("choice." + choice), phrase => WordsOf(phrase).SetEquals(WordsOf(typed)));

    private static HashSet<string> WordsOf(string phrase) =>
        [.. phrase.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(MarkingText.Key)];
}
