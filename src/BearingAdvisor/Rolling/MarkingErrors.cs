using BearingAdvisor.Cases;
using BearingAdvisor.Mechanics;
using BearingAdvisor.Mechanics.Designations;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Rolling;

/// <summary>Says why a marking leads to no one bearing, and what to give instead.</summary>
internal static class MarkingErrors
{
    private const int MostNamed = 8;

    /// <summary>A size fits bearings of several types, so it is answered with their names.</summary>
    public static void RefuseMeasuredSize(Catalog catalog, string field, string typed)
    {
        if (MeasuredSize.Read(typed) is not { } size)
        {
            return;
        }

        var numbers = catalog
            .Search(new() { BoreMm = size.BoreMm })
            .Where(row => row.OutsideMm == size.OutsideMm && row.WidthMm == (size.WidthMm ?? row.WidthMm))
            .OrderBy(row => row.System != DesignationSystem.Iso)
            .ThenBy(row => row.Type)
            .ThenBy(row => row.Designation?.Length)
            .DistinctBy(row => (row.System, row.Type))
            .Take(MostNamed)
            .Select(row => $"{row.Designation} ({Wording.Name(row.Type)})")
            .ToList();
        var hint = numbers.Count > 0 ? $" Bearings of that size include {string.Join(", ", numbers)}." : "";
        throw new CaseException(
            field,
            $"{Spelling.Quote(typed)} is a size, not a marking.{hint} Give a designation; catalog search lists them."
        );
    }

    public static string SystemOf(Marking marking) => marking.System.ToString().ToUpperInvariant();

    public static CaseException Ambiguous(string typed, IEnumerable<Marking> readings)
    {
        var meanings = readings.Select(reading =>
            $"{SystemOf(reading)} ({Wording.Name(reading.Kind.Type)}, bore {Wording.Number(reading.BoreMm)} mm)"
        );
        return new(
            "bearing",
            $"{Spelling.Quote(typed)} is valid in both {string.Join(" and ", meanings)}. "
                + "Give system (iso or gost) or maker."
        );
    }

    public static CaseException NotFound(Catalog catalog, string typed, List<Marking> readings, string? maker)
    {
        var range = maker is null ? "" : " under " + maker;
        return new(
            "bearing",
            $"{Spelling.Quote(typed)} is not in the catalogue{range}.{Hint(catalog, typed, readings)} "
                + "Try catalog search, or give the bearing's own figures in a case file."
        );
    }

    private static string Hint(Catalog catalog, string typed, List<Marking> readings)
    {
        if (MarkingText.Key(typed).StartsWith("UC", StringComparison.Ordinal))
        {
            return " Insert bearings and mounted units are not covered.";
        }

        var listed = readings.FindAll(reading => catalog.WithNumber(reading).Count > 0);
        if (listed.Count == 0)
        {
            // A zero is often typed as the letter O.
            return Spelling.Suggest(MarkingText.Bare(typed).Replace('O', '0'), catalog.Designations());
        }

        var unknown = listed[0].Marks.FirstOrDefault(mark => mark.Meaning is null && mark.Position == "suffix");
        var doubt = unknown is null ? "" : $" The mark {Spelling.Quote(unknown.Code)} is not known on this type.";
        var siblings = listed.SelectMany(catalog.WithNumber).Select(row => row.Name).Take(MostNamed);
        return $"{doubt} With that number it has {string.Join(", ", siblings)}.";
    }
}
