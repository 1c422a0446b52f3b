using BearingAdvisor.Cases;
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

    // An everyday name comes before an ending: фторопласт is the unfilled kind, though the filled one's name ends so.
    private static GivenLiner Find(Catalog catalog, string typed)
    {
        var key = Key(typed);
        var named = catalog.Liners.Where(liner => Names(liner).Append(liner.Id).Any(name => Key(name) == key)).ToList();
        if (named.Count > 0)
        {
            return OneMaterial(catalog, typed, named);
        }

        if (catalog.Names.Find("liner", typed) is { } everyday)
        {
            return StoodFor(catalog, typed, everyday);
        }

        var grades = catalog.Liners.Where(liner => liner.Group != "course_family");
        var endingSo = grades.Where(liner => Names(liner).SelectMany(Endings).Contains(key)).ToList();
        return OneMaterial(catalog, typed, endingSo);
    }

    private static GivenLiner StoodFor(Catalog catalog, string typed, EverydayName everyday)
    {
        if (everyday.StandsFor is not { } id)
        {
            const string Cure = "Give them in a case file, or with catalog import.";
            throw Refusal(typed, $"has no counterpart here. {everyday.Remark} {Cure}");
        }

        return new([.. catalog.Liners.Where(liner => liner.Id == id)], everyday);
    }

    private static GivenLiner OneMaterial(Catalog catalog, string typed, List<Liner> points)
    {
        var ids = points.Select(liner => liner.Id).Distinct().ToList();
        if (ids.Count > 1)
        {
            throw Refusal(typed, $"fits several liners. Choose from {string.Join(", ", ids)}.");
        }

        if (ids.Count == 0)
        {
            var suggestion = Spelling.Suggest(typed, catalog.Liners.Select(liner => liner.Id));
            throw Refusal(typed, $"is not in the catalogue.{suggestion} See catalog liners.");
        }

        return new(points);
    }

    private static CaseException Refusal(string typed, string why) => new("liner", $"{Spelling.Quote(typed)} {why}");

    private static IEnumerable<string> Names(Liner liner) => [liner.Name, liner.NameRu ?? liner.Name];

    private static IEnumerable<string> Endings(string name)
    {
        var words = name.Split(' ');
        return words.Select((_, first) => Key(string.Concat(words[first..])));
    }

    // Textbooks print БрОФ with a zero for the letter.
    private static string Key(string text) => MarkingText.Key(text).Replace('0', 'O');
}
