using System.Text.RegularExpressions;

namespace BearingAdvisor.Mechanics.Designations;

/// <summary>Words that say what a mark would, as "with rubber seals" does for 2RS.</summary>
/// <param name="Pattern">For the text as typed, in either case.</param>
/// <param name="Mark">It may use the pattern's groups. Null for words that say nothing of the bearing.</param>
internal sealed record MarkingPhrase(string Pattern, string? Mark)
{
    /// <summary>No maker's mark: the words deny any closure.</summary>
    public const string Open = "OPEN";

    /// <summary>No maker's mark: the words halve the closure that other words give.</summary>
    public const string OneSide = "ONE-SIDE";

    // The Russian and Ukrainian "with" goes with its phrase, since alone it looks like the mark C.
    private Regex Shape =>
        field ??= new(
            $@"(?<!\p{{L}})(?:(?:с|со|з|із|зі) +)?(?:{Pattern})(?!\p{{L}})",
            RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
        );

    /// <summary>The text without the phrase, and its mark if the text had it.</summary>
    public (string Remainder, string? Mark) TakeFrom(string text)
    {
        var match = Shape.Match(text);
        if (!match.Success)
        {
            return (text, null);
        }

        return (Shape.Replace(text, " "), Mark is null ? null : MarkingText.Fold(match.Result(Mark)));
    }
}
