using System.Text.RegularExpressions;
using BearingAdvisor.Cases;
using BearingAdvisor.Mechanics.Designations;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Shafts;

/// <summary>Finds a steel by its GOST or EN grade, or the counterpart of an American one.</summary>
internal static partial class SteelFinder
{
    /// <summary>
    /// Of the grade's rows that reach the diameter: the weakest treatment unless one is given, in its smallest size.
    /// </summary>
    public static Steel Find(Catalog catalog, string typed, string? treatment, double diameterMm)
    {
        var rows = OwnRows(catalog, typed) ?? CounterpartRows(catalog, typed) ?? throw Unknown(catalog, typed);
        var weakest = rows.Where(steel => steel.DMaxMm >= diameterMm)
            .Where(steel => treatment is null || steel.Treatment == treatment)
            .GroupBy(steel => steel.Treatment)
            .Select(ofTreatment => ofTreatment.OrderBy(steel => steel.DMaxMm).First())
            .MinBy(steel => steel.TensileMpa);
        return weakest ?? throw NotTabulated(rows, typed, diameterMm);
    }

    public static bool IsTakenAsCounterpart(Catalog catalog, string? typed) =>
        typed is not null && OwnRows(catalog, typed) is null;

    public static bool IsDin(Steel steel) => steel.Source.StartsWith("DIN", StringComparison.Ordinal);

    // The user's own rows come first. GOST and EN rows reckon endurance differently, so a grade means the rows of its
    // own standard where there are any.
    private static List<Steel>? OwnRows(Catalog catalog, string typed) =>
        Rows(catalog, typed, steel => steel.Import is null ? null : steel.Gost)
        ?? Rows(catalog, typed, steel => steel.Id)
        ?? Rows(catalog, typed, steel => IsDin(steel) ? steel.En : steel.Gost)
        ?? Rows(catalog, typed, steel => IsDin(steel) ? steel.Gost : steel.En);

    private static List<Steel>? CounterpartRows(Catalog catalog, string typed)
    {
        var number = AmericanNumber(typed);
        var listed = catalog.Names.Find("steel", number)?.StandsFor ?? number;
        return Rows(catalog, number, steel => steel.Aisi) ?? Rows(catalog, listed, steel => steel.Aisi);
    }

    private static List<Steel>? Rows(Catalog catalog, string typed, Func<Steel, string?> nameOf)
    {
        var key = MarkingText.Key(typed);
        var rows = catalog.Steels.Where(steel => nameOf(steel) is { } name && MarkingText.Key(name) == key).ToList();
        return rows.Count > 0 ? rows : null;
    }

    private static string AmericanNumber(string typed) => WordsRoundNumber().Replace(MarkingText.Key(typed), "");

    private static CaseException Unknown(Catalog catalog, string typed)
    {
        var quoted = Spelling.Quote(typed);
        if (catalog.Names.Find("steel", AmericanNumber(typed)) is { StandsFor: null } known)
        {
            const string Cure = "Add its strengths with catalog import, or choose from catalog steels.";
            return new("material", $"{quoted} has no counterpart here. {known.Remark} {Cure}");
        }

        var grades = catalog.Steels.Select(steel => IsDin(steel) ? steel.En ?? "" : steel.Gost);
        var suggestion = Spelling.Suggest(typed, grades);
        return new("material", $"{quoted} is not in the catalogue.{suggestion} See catalog steels.");
    }

    private static CaseException NotTabulated(List<Steel> rows, string typed, double diameterMm)
    {
        var tabulated = rows.Select(steel => $"{steel.Treatment} to {Wording.Number(steel.DMaxMm)} mm");
        return new(
            "material",
            $"{Spelling.Quote(typed)} is tabulated only as {string.Join(", ", tabulated)}, "
                + $"and the shaft is {Wording.Number(diameterMm)} mm thick. Choose one of those, or another steel."
        );
    }

    // As in AISI 4140, SAE 1045, C1018 and 304 SS.
    [GeneratedRegex("^(AISI|SAE|ASTM|SS|C(?=1[0-9]{3}$))+|(SS|STAINLESS|STEEL)+$")]
    private static partial Regex WordsRoundNumber();
}
