using BearingAdvisor.Storage;

namespace BearingAdvisor.Diagnosis;

/// <summary>An observation that a description speaks of.</summary>
/// <param name="Places">Those of the words that say it, in order.</param>
internal sealed record Mention(string? Sign, bool IsSeen, int[] Places);

/// <summary>Finds the observations in a description, and whether each is affirmed or denied.</summary>
internal sealed class SignSpotter(List<StoryWord> words, IReadOnlyDictionary<string, Observation> knownSigns)
{
    // The parts of a phrase lie at most so many words apart: in one clause, or across a comma.
    private const int ReachInClause = 7;
    private const int ReachAcrossClauses = 2;

    // A denial covers so many words after it, within its clause.
    private const int DenialReach = 4;

    private readonly int[] denials = PlacesOf("denial", words);
    private readonly int[] denialsAfter = PlacesOf("denial-after", words);
    private readonly int[] doubts = PlacesOf("doubt", words);

    /// <summary>A longer phrase takes its words from a shorter: "grease is black" is no black ring.</summary>
    public List<Mention> Mentions()
    {
        var candidates = StoryVocabulary
            .Phrases.Where(phrase => phrase.Sign is null || knownSigns.ContainsKey(phrase.Sign))
            .SelectMany(Occurrences)
            .ToList();
        var misleading = candidates.Where(mention => mention.Sign is null).ToList();
        bool IsOutweighed(Mention mention) =>
            misleading.Exists(other => IsWithin(mention, other) || BorrowsQualifier(mention, other))
            || candidates.Exists(other => other.Places.Length > mention.Places.Length && IsWithin(mention, other));

        var standing = candidates.Where(mention => !IsOutweighed(mention) && !IsOnlyWonderedAt(mention));
        return [.. standing.Select(WithDenial).OfType<Mention>().OrderBy(mention => mention.Places[0])];
    }

    private static int[] PlacesOf(string group, List<StoryWord> words) =>
        [.. StoryVocabulary.Group(group).In(words).Select(places => places[0])];

    private static bool IsWithin(Mention part, Mention whole) => Array.TrueForAll(part.Places, whole.Places.Contains);

    // The "water" of "water pump" only qualifies the pump, so it joins no other word, as in "water pump, greased".
    // The look of a part is told by just such qualifiers: "the grinding marks are gone".
    private bool BorrowsQualifier(Mention mention, Mention name)
    {
        var isLookOfPart = mention.Sign is { } sign && knownSigns[sign].NeedsPartOut();
        var takesQualifier = name.Places[..^1].Intersect(mention.Places).Any();
        return takesQualifier && !IsWithin(name, mention) && !isLookOfPart;
    }

    private IEnumerable<Mention> Occurrences(SignPhrase phrase)
    {
        var others = phrase.Parts.Skip(1).Select(part => new Lazy<List<int[]>>(() => [.. part.In(words)])).ToList();
        foreach (var first in phrase.Parts[0].In(words))
        {
            var places = others.Aggregate<Lazy<List<int[]>>, int[]?>(first, (soFar, part) => Joined(soFar, part.Value));
            if (places is not null)
            {
                yield return new(phrase.Sign, phrase.IsSeen, places);
            }
        }
    }

    /// <summary>With the nearest occurrence of the next part; null if none is near enough.</summary>
    private int[]? Joined(int[]? soFar, List<int[]> occurrences)
    {
        if (soFar is null)
        {
            return null;
        }

        var near = occurrences.Where(next => !next.Intersect(soFar).Any() && AreNear(soFar, next));
        return near.MinBy(next => Gap(soFar, next)) is { } nearest ? [.. soFar.Concat(nearest).Order()] : null;
    }

    private static int Gap(int[] one, int[] other) => Math.Max(other[0] - one[^1], one[0] - other[^1]);

    private bool AreNear(int[] one, int[] other)
    {
        var first = words[one[0]];
        var second = words[other[0]];
        if (first.Clause == second.Clause)
        {
            return Gap(one, other) <= ReachInClause;
        }

        // "The grease is thin, black" runs on; "the oil is clean, black marks on the seat" has a subject of its own.
        var isAloneInClause = words.Count(word => word.Clause == second.Clause) == other.Length;
        return first.Sentence == second.Sentence
            && isAloneInClause
            && Gap(one, other) <= ReachAcrossClauses + other.Length;
    }

    private bool IsOnlyWonderedAt(Mention mention) => Array.Exists(doubts, place => Covers(place, mention));

    private bool Covers(int place, Mention mention)
    {
        if (mention.Places.Contains(place) || place > mention.Places[^1])
        {
            return false;
        }

        var next = mention.Places.First(own => own > place);
        return words[place].Clause == words[next].Clause && next - place <= DenialReach;
    }

    // "Not normal" affirms nothing for certain, so a denied denial is dropped.
    private Mention? WithDenial(Mention mention)
    {
        var last = mention.Places[^1];
        var isDeniedAfter = Array.Exists(denialsAfter, place =>
            place > last && place - last <= ReachAcrossClauses && words[place].Clause == words[last].Clause
        );
        if (!isDeniedAfter && !Array.Exists(denials, place => Covers(place, mention)))
        {
            return mention;
        }

        return mention.IsSeen ? mention with { IsSeen = false } : null;
    }
}
