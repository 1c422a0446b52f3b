using BearingAdvisor.Cases;
using BearingAdvisor.Mechanics.Designations;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Diagnosis;

/// <summary>From ids and everyday words to observations. A word that is only near one is never taken for it.</summary>
internal static class ObservationFinder
{
    private const int MostObservations = 200;
    private const int LongestPhrase = 3;

    public static List<Observation> Of(Catalog catalog, Family family) =>
        [
            .. catalog.Observations.Where(observation =>
                observation.Family == "both" || observation.Family == Wording.Name(family)
            ),
        ];

    /// <summary>As given, as the bearing or liner shows, or as the first id that only one family has.</summary>
    public static Family? FamilyOf(Catalog catalog, BearingCase seat) =>
        seat switch
        {
            { Family: { } given } => given,
            _ when (seat.Designation ?? (object?)seat.Bearing ?? seat.RollingElements) is not null => Family.Rolling,
            _ when (seat.LinerName ?? (object?)seat.Liner ?? seat.DiameterMm) is not null => Family.Plain,
            _ => Phrases(catalog, seat.Observations)
                .Select(typed => Meanings(catalog.Observations, typed))
                .FirstOrDefault(meanings => meanings is [{ Family: not "both" }])
                is [var only]
                ? Wording.Parse<Family>(only.Family)
                : null,
        };

    public static List<(string Typed, string Id)> Find(
        Catalog catalog,
        Family family,
        string field,
        IReadOnlyList<string>? words
    )
    {
        Requirements.Require(
            !(words?.Count > MostObservations),
            field,
            $"there are more than {MostObservations}. Name each once."
        );
        var known = Of(catalog, family);
        return
        [
            .. Phrases(catalog, words)
                .Select(typed =>
                    (
                        typed,
                        Meanings(known, typed) is [var found, ..]
                            ? found.Id
                            : throw Unknown(catalog, known, family, field, typed)
                    )
                ),
        ];
    }

    // A shell hands "worn out" over as two words.
    private static IEnumerable<string> Phrases(Catalog catalog, IReadOnlyList<string>? words)
    {
        for (var rest = (words ?? []).Take(MostObservations).ToArray(); rest.Length > 0; )
        {
            var count = Enumerable
                .Range(1, Math.Min(LongestPhrase, rest.Length))
                .Last(length => length == 1 || IsSplit(catalog, rest[..length]));
            yield return string.Join(' ', rest[..count]);
            rest = rest[count..];
        }
    }

    // Words that each mean something stay apart.
    private static bool IsSplit(Catalog catalog, string[] words) =>
        Array.Exists(words, word => Meanings(catalog.Observations, word).Count == 0)
        && Meanings(catalog.Observations, string.Join(' ', words)).Count > 0;

    private static List<Observation> Meanings(IReadOnlyList<Observation> among, string typed) =>
        [
            .. among.Where(observation =>
                observation.Words.Prepend(observation.Id).Any(word => MarkingText.Key(word) == MarkingText.Key(typed))
            ),
        ];

    private static CaseException Unknown(
        Catalog catalog,
        List<Observation> known,
        Family family,
        string field,
        string typed
    )
    {
        Spelling.RequireShort(field, typed);
        if (Meanings(catalog.Observations, typed) is [var other, ..])
        {
            return new(
                field,
                $"{Spelling.Quote(typed)} is a sign of {other.Family} bearings, and this one is {Wording.Name(family)}. Remove it, or change family."
            );
        }

        if (typed.Split(' ')[0].ToLowerInvariant() is "no" or "not" or "нет" or "не")
        {
            return new(
                field,
                $"{Spelling.Quote(typed)} denies a sign. Name the sign itself under not_seen, as in --not-seen rust."
            );
        }

        var parts = typed
            .Split([' ', '-'], StringSplitOptions.RemoveEmptyEntries)
            .Where(part => part.Length > 2)
            .ToList();
        var related = known
            .Select(observation =>
                (
                    observation.Id,
                    Hits: parts.Sum(part =>
                        Meanings([observation], part).Count > 0 ? parts.Count
                        : $"{observation.Id} {Wording.Of(observation.Words)} {observation.Description}".Contains(
                            part,
                            StringComparison.OrdinalIgnoreCase
                        )
                            ? 1
                        : 0
                    )
                )
            )
            .Where(match => match.Hits > 0)
            .OrderByDescending(match => match.Hits)
            .Take(4)
            .Select(match => match.Id)
            .ToList();
        var hint =
            related.Count > 0
                ? $" Did you mean {string.Join(" or ", related)}?"
                : Spelling.Suggest(typed, known.SelectMany(observation => observation.Words.Append(observation.Id)));
        return new(
            field,
            $"{Spelling.Quote(typed)} is not known.{hint} Divide several with commas; diagnose --list shows them all."
        );
    }
}
