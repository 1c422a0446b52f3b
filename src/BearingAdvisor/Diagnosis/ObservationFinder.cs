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
    private const string BothFamilies = "both";

    public static List<Observation> Of(Catalog catalog, Family family)
    {
        var name = Wording.Name(family);
        return [.. catalog.Observations.Where(sign => sign.Family == BothFamilies || sign.Family == name)];
    }

    /// <summary>As the case states it, or else by the first sign that only one family has.</summary>
    public static Family? FamilyOf(Catalog catalog, BearingCase seat) =>
        StatedFamily(seat) ?? FamilyOfSigns(catalog, seat.Observations);

    /// <summary>As given, or as the bearing or liner shows.</summary>
    public static Family? StatedFamily(BearingCase seat) =>
        seat switch
        {
            { Family: { } given } => given,
            { Designation: not null } or { Bearing: not null } or { RollingElements: not null } => Family.Rolling,
            { LinerName: not null } or { Liner: not null } or { DiameterMm: not null } => Family.Plain,
            _ => null,
        };

    public static List<(string Typed, string Id)> Find(
        Catalog catalog,
        Family family,
        string field,
        IReadOnlyList<string>? words
    )
    {
        words ??= [];
        Requirements.Require(
            words.Count <= MostObservations,
            field,
            $"there are more than {MostObservations}. Name each once."
        );
        var known = Of(catalog, family);
        List<(string Typed, string Id)> found = [];
        foreach (var typed in Phrases(catalog, words))
        {
            var meaning = Meanings(known, typed).FirstOrDefault()
                ?? throw UnknownSign.Refusal(catalog, family, field, typed);
            found.Add((typed, meaning.Id));
        }

        return found;
    }

    public static bool KnowsAll(Catalog catalog, IReadOnlyList<string> words) =>
        Phrases(catalog, words).All(typed => IsKnown(catalog, typed));

    public static List<Observation> Meanings(IEnumerable<Observation> among, string typed) =>
        [.. among.Where(observation => Means(typed, observation))];

    public static bool Means(string typed, Observation observation)
    {
        var key = MarkingText.Key(typed);
        return observation.Words.Prepend(observation.Id).Any(word => MarkingText.Key(word) == key);
    }

    private static Family? FamilyOfSigns(Catalog catalog, IReadOnlyList<string>? words)
    {
        foreach (var typed in Phrases(catalog, words ?? []))
        {
            if (Meanings(catalog.Observations, typed) is [{ Family: not BothFamilies } only])
            {
                return Wording.Parse<Family>(only.Family);
            }
        }

        return null;
    }

    // A shell hands "worn out" over as two words, so neighbours are joined where that makes them known.
    private static IEnumerable<string> Phrases(Catalog catalog, IReadOnlyList<string> words)
    {
        var rest = words.Take(MostObservations).ToArray();
        while (rest.Length > 0)
        {
            var length = Math.Min(LongestPhrase, rest.Length);
            while (length > 1 && !IsOnePhrase(catalog, rest[..length]))
            {
                length--;
            }

            yield return string.Join(' ', rest[..length]);
            rest = rest[length..];
        }
    }

    // Words that each mean something stay apart.
    private static bool IsOnePhrase(Catalog catalog, string[] words) =>
        !Array.TrueForAll(words, word => IsKnown(catalog, word)) && IsKnown(catalog, string.Join(' ', words));

    private static bool IsKnown(Catalog catalog, string typed) =>
        catalog.Observations.Any(observation => Means(typed, observation));
}
