using BearingAdvisor.Mechanics.Designations;
using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Cases;

/// <summary>Matches what was typed against what is known, and suggests what was meant.</summary>
internal static class Spelling
{
    public const int LongestText = 200;
    public const int LongestPath = 4096;

    public static string OneOf(string field, string typed, IReadOnlyList<string> choices) =>
        choices.FirstOrDefault(choice => MarkingText.Key(choice) == MarkingText.Key(typed))
        ?? choices.FirstOrDefault(choice => ChoiceWords.Means(typed, choice))
        ?? throw new CaseException(
            field,
            $"{Quote(typed)} is not known.{Suggest(typed, choices, 1)} Choose from {string.Join(", ", choices)}."
        );

    public static bool IsYes(string field, string typed) =>
        typed.Trim().ToLowerInvariant() switch
        {
            "yes" or "true" or "y" or "1" or "да" or "так" => true,
            "no" or "false" or "n" or "0" or "нет" or "ні" => false,
            _ => throw new CaseException(field, $"{Quote(typed)} is not known. Choose from yes, no."),
        };

    public static string Suggest(string typed, IEnumerable<string> known, int most = 3) =>
        Nearest.Suggest(typed, known, most, MarkingText.Key);

    public static string Quote(string typed) => $"\"{(typed.Length > 60 ? typed[..60] + "…" : typed)}\"";

    public static void RequireShort(string field, string text, int longest = LongestText)
    {
        if (text.Length > longest)
        {
            throw new CaseException(field, $"{Quote(text)} is longer than {longest} characters. Shorten it.");
        }
    }
}
