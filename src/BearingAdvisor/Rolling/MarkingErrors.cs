using System.Text.RegularExpressions;
using BearingAdvisor.Cases;
using BearingAdvisor.Mechanics;
using BearingAdvisor.Mechanics.Designations;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Rolling;

/// <summary>Says why a marking leads to no one bearing, and what to give instead.</summary>
internal static partial class MarkingErrors
{
    private const int MostNamed = 8;

    // What is nearest to a longer text is seldom what was meant.
    private const int LongestSlip = 9;

    /// <summary>A size fits bearings of several types, so it is answered with their names.</summary>
    public static void RefuseMeasuredSize(Catalog catalog, string field, string typed, StoreCell cell)
    {
        if (cell is not { IsOnlyASize: true, Size: { } size })
        {
            return;
        }

        var numbers = SizeSearch
            .OneOfEachKind(catalog, size)
            .Take(MostNamed)
            .Select(row => $"{row.Designation} ({Wording.Name(row.Type)})")
            .ToList();
        var hint = numbers.Count > 0 ? $" Bearings of that size include {string.Join(", ", numbers)}." : "";
        throw new CaseException(
            field,
            $"{Spelling.Quote(typed)} is a size, not a marking.{hint} Give a designation; equivalents lists them."
        );
    }

    public static string SystemOf(Marking marking) => marking.System.ToString().ToUpperInvariant();

    /// <summary>The bore by the number, or by the catalogue where the number does not tell it.</summary>
    public static double BoreOf(Marking reading, Catalog catalog) =>
        reading.BoreMm ?? catalog.WithNumber(reading)[0].BoreMm ?? 0;

    public static CaseException Ambiguous(Catalog catalog, string typed, IEnumerable<Marking> readings)
    {
        var meanings = readings.Select(reading =>
        {
            var bore = Wording.Number(BoreOf(reading, catalog));
            return $"{SystemOf(reading)} ({Wording.Name(reading.Kind.Type)}, bore {bore} mm)";
        });
        return new(
            "bearing",
            $"{Spelling.Quote(typed)} is valid in both {string.Join(" and ", meanings)}. "
                + "Give system (iso or gost) or maker."
        );
    }

    public static CaseException NotFound(Catalog catalog, string typed, StoreCell cell, List<Marking> readings) =>
        new(
            "bearing",
            $"{Spelling.Quote(typed)} is not in the catalogue.{Hint(catalog, cell, readings)} "
                + "Try catalog search, or give the bearing's own figures in a case file."
        );

    /// <summary>A sentence on what kind of part it is, if the catalogue lacks that kind. Otherwise empty.</summary>
    public static string WhatIsUncatalogued(Catalog catalog, StoreCell cell)
    {
        foreach (var part in catalog.Uncatalogued)
        {
            var match = Regex.Match(GostClasses().Replace(cell.Bare, ""), part.Pattern, RegexOptions.CultureInvariant);
            if (match.Success)
            {
                return part.Advice is null
                    ? Lacked(part.Name, NumberForm.BoreIn(match))
                    : $" This is {part.Name}. {part.Advice}";
            }
        }

        return "";
    }

    private static string Lacked(string name, double? boreMm)
    {
        var size = boreMm is { } bore ? $" of {Wording.Number(bore)} mm" : "";
        return $" This is {name}{size}, which the catalogue lacks.";
    }

    private static string Hint(Catalog catalog, StoreCell cell, List<Marking> readings)
    {
        var listed = readings.FindAll(catalog.Lists);
        if (listed.Count > 0)
        {
            var unknown = listed[0]
                .Marks.FirstOrDefault(mark => mark is { Meaning: null, Position: "suffix" or "prefix" });
            var doubt = unknown is null ? "" : $" The mark {Spelling.Quote(unknown.Code)} is not known on this type.";
            var siblings = listed
                .SelectMany(catalog.WithNumber)
                .OrderBy(row => row.Designation?.Length)
                .Take(MostNamed);
            return $"{doubt} With that number it has {string.Join(", ", siblings.Select(row => row.Name))}.";
        }

        if (WhatIsUncatalogued(catalog, cell) is { Length: > 0 } kind)
        {
            return kind;
        }

        var sets = catalog.SetsOfCone(MarkingText.Key(cell.Bare)).Take(MostNamed).ToList();
        var asCone = sets.Count > 0 ? $" As the cone of an inch set it needs its cup: {string.Join(", ", sets)}." : "";
        if (readings.Find(HasKnownSuffixes) is { } understood)
        {
            return Lacked(NameOf(understood), TellsBore(understood) ? understood.BoreMm : null) + asCone;
        }

        // A zero is often typed as the letter O.
        return asCone.Length > 0 || cell.Bare.Length > LongestSlip
            ? asCone
            : Spelling.Suggest(cell.Bare.Replace('O', '0'), catalog.Designations());
    }

    private static bool TellsBore(Marking reading) =>
        reading.Kind.Design != "ringless" && !reading.Marks.Any(mark => mark.Has("approximate"));

    // A GOST number tells type and bore even where its design digits are in no table.
    private static bool HasKnownSuffixes(Marking reading) =>
        reading.Marks.All(mark => mark.Meaning is not null || (mark.Position == "design" && reading.Number.Length > 4));

    private static string NameOf(Marking reading)
    {
        var type = Wording.Name(reading.Kind.Type).Replace('-', ' ');
        var article = type[0] is 'a' or 'i' ? "an" : "a";
        return $"the {SystemOf(reading)} number of {article} {type} bearing";
    }

    [GeneratedRegex("^[0-9]{1,2}-")]
    private static partial Regex GostClasses();
}
