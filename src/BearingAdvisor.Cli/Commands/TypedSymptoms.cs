using BearingAdvisor.Cases;
using BearingAdvisor.Diagnosis;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Cli.Commands;

/// <summary>Tells a description from a list of signs, in which a misspelt one is refused, not passed over.</summary>
internal static class TypedSymptoms
{
    private const int FewestWordsOfSentence = 4;

    /// <returns>Null for a list of signs.</returns>
    public static Entry? AsDescription(IReadOnlyList<string> words, Catalog catalog)
    {
        var text = string.Join(' ', words);
        Spelling.RequireShort("text", text, Spelling.LongestStory);
        var parts = words
            .SelectMany(word => word.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries))
            .ToList();
        if (ObservationFinder.KnowsAll(catalog, parts) || parts.Exists(part => IsCompoundId(part, catalog)))
        {
            return null;
        }

        var hasQuotedPhrase = parts.Exists(part => part.Contains(' ', StringComparison.Ordinal));
        var otherWords = parts.Count(part => !ObservationFinder.KnowsAll(catalog, [part]));
        var isSentence = parts.Count >= FewestWordsOfSentence && otherWords > 1;
        return hasQuotedPhrase || isSentence ? new("text", text) : null;
    }

    // "rust" is an id too, but nobody writes "temperature-high" in a sentence.
    private static bool IsCompoundId(string part, Catalog catalog) =>
        part.Contains('-', StringComparison.Ordinal) && catalog.Observations.Any(sign => sign.Id == part);
}
