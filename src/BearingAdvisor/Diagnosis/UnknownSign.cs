using BearingAdvisor.Cases;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Diagnosis;

/// <summary>Says why a word is no observation, and what may have been meant.</summary>
internal static class UnknownSign
{
    private const int MostSuggestions = 4;
    private const int ShortestTellingWord = 3;

    private static readonly ListFile Lists = new("sign-words");

    public static CaseException Refusal(Catalog catalog, Family family, string field, string typed)
    {
        Spelling.RequireShort(field, typed);
        return new(field, $"{Spelling.Quote(typed)} {Problem(catalog, family, typed)}");
    }

    private static string Problem(Catalog catalog, Family family, string typed)
    {
        if (ObservationFinder.Meanings(catalog.Observations, typed) is [var other, ..])
        {
            return $"is a sign of {other.Family} bearings, and this one is {Wording.Name(family)}. "
                + "Remove it, or change family.";
        }

        var firstWord = typed.Split(' ')[0].ToLowerInvariant();
        if (Lists.Words("denials").Contains(firstWord))
        {
            return "denies a sign. Name the sign itself under not_seen, as in --not-seen rust.";
        }

        var hint = Hint(ObservationFinder.Of(catalog, family), typed);
        return $"is not known.{hint} Divide several with commas; diagnose --list shows them all.";
    }

    private static string Hint(List<Observation> known, string typed)
    {
        var allWords = typed.Split([' ', '-'], StringSplitOptions.RemoveEmptyEntries);
        var words = Array.FindAll(allWords, word => word.Length >= ShortestTellingWord);
        var related = known
            .Select(observation => (observation.Id, Likeness: Likeness(observation, words)))
            .Where(match => match.Likeness > 0)
            .OrderByDescending(match => match.Likeness)
            .Take(MostSuggestions)
            .Select(match => match.Id)
            .ToList();
        if (related.Count > 0)
        {
            return $" Did you mean {string.Join(" or ", related)}?";
        }

        return Spelling.Suggest(typed, known.SelectMany(observation => observation.Words.Append(observation.Id)));
    }

    // One word that names the observation counts as much as all the words standing somewhere in its text.
    private static int Likeness(Observation observation, string[] words)
    {
        var text = $"{observation.Id} {Wording.Of(observation.Words)} {observation.Description}";
        var likeness = 0;
        foreach (var word in words)
        {
            if (ObservationFinder.Means(word, observation))
            {
                likeness += words.Length;
            }
            else if (text.Contains(word, StringComparison.OrdinalIgnoreCase))
            {
                likeness++;
            }
        }

        return likeness;
    }
}
