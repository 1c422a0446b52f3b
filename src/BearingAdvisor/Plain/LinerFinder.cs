using BearingAdvisor.Input;
using BearingAdvisor.Mechanics.Designations;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Plain;

/// <summary>The material that a case names or describes, at each of its operating points.</summary>
/// <param name="KnownAs">The everyday name by which it was found, if any.</param>
internal sealed record GivenLiner(IReadOnlyList<Liner> Points, EverydayName? KnownAs = null);

/// <summary>Finds a liner by its id or name, by the grade that its name ends in, or by an everyday name.</summary>
internal static class LinerFinder
{
    public static GivenLiner? Given(Catalog catalog, BearingCase seat)
    {
        if (seat.Liner is { } own)
        {
            return new([own]);
        }

        return seat.LinerName is { } name ? Find(catalog, name) : null;
    }

    private static GivenLiner Find(Catalog catalog, string typed)
    {
        var points = Matches(catalog, Key(typed));
        var ids = points.Select(liner => liner.Id).Distinct().ToList();
        if (ids.Count == 1)
        {
            return new(points);
        }

        var everyday = catalog.Names.Find("liner", typed);
        if (everyday is { StandsFor: { } id })
        {
            return new([.. catalog.Liners.Where(liner => liner.Id == id)], everyday);
        }

        throw new CaseException("liner", $"{Spelling.Quote(typed)} {WhyNotFound(catalog, typed, ids, everyday)}");
    }

    private static List<Liner> Matches(Catalog catalog, string key)
    {
        var named = catalog.Liners.Where(liner => Names(liner).Append(liner.Id).Any(name => Key(name) == key)).ToList();
        if (named.Count > 0)
        {
            return named;
        }

        var grades = catalog.Liners.Where(liner => liner.Group != "course_family");
        return [.. grades.Where(liner => Names(liner).SelectMany(Endings).Contains(key))];
    }

    private static string WhyNotFound(Catalog catalog, string typed, List<string> ids, EverydayName? everyday)
    {
        if (ids.Count > 1)
        {
            return $"fits several liners. Choose from {string.Join(", ", ids)}.";
        }

        if (everyday is not null)
        {
            return $"has no counterpart here. {everyday.Remark} Give them in a case file, or with catalog import.";
        }

        var suggestion = Spelling.Suggest(typed, catalog.Liners.Select(liner => liner.Id));
        return $"is not in the catalogue.{suggestion} See catalog liners.";
    }

    private static IEnumerable<string> Names(Liner liner) => [liner.Name, liner.NameRu ?? liner.Name];

    private static IEnumerable<string> Endings(string name)
    {
        var words = name.Split(' ');
        return words.Select((_, first) => Key(string.Concat(words[first..])));
    }

    // Textbooks print БрОФ with a zero for the letter.
    private static string Key(string text) => MarkingText.Key(text).Replace('0', 'O');
}
