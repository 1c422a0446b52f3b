using BearingAdvisor.Input;
using BearingAdvisor.Mechanics.Designations;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Shafting;

internal static class SteelFinder
{
    /// <summary>Of the grade's rows that reach the diameter: the weakest treatment unless one is given, and the smallest size of that.</summary>
    public static Steel Find(Catalog catalog, string typed, string? treatment, double diameterMm)
    {
        var key = MarkingText.Key(typed);
        List<Steel> Named(Func<Steel, string?> name) => [.. catalog.Steels.Where(steel => MarkingText.Key(name(steel) ?? "") == key)];

        // The user's own rows come first. GOST and EN rows reckon endurance differently, so a grade means the rows of its own standard where there are any.
        var rows = new[] { Named(steel => steel.Import is null ? null : steel.Gost), Named(steel => steel.Id), Named(steel => IsDin(steel) ? steel.En : steel.Gost), Named(steel => IsDin(steel) ? steel.Gost : steel.En), Named(steel => steel.Aisi) }.FirstOrDefault(found => found.Count > 0)
            ?? throw new CaseException("material", $"{Spelling.Quote(typed)} is not in the catalogue.{Spelling.Suggest(typed, catalog.Steels.Select(steel => IsDin(steel) ? steel.En ?? "" : steel.Gost))} See catalog steels.");
        return rows.Where(steel => steel.DMaxMm >= diameterMm && steel.Treatment == (treatment ?? steel.Treatment)).GroupBy(steel => steel.Treatment)
            .Select(ofTreatment => ofTreatment.OrderBy(steel => steel.DMaxMm).First()).MinBy(steel => steel.TensileMpa)
            ?? throw new CaseException("material", $"{Spelling.Quote(typed)} is tabulated only as {string.Join(", ", rows.Select(steel => $"{steel.Treatment} to {Wording.Number(steel.DMaxMm)} mm"))}, and the shaft is {Wording.Number(diameterMm)} mm thick. Choose one of those, or another steel.");
    }

    private static bool IsDin(Steel steel) => steel.Source.StartsWith("DIN", StringComparison.Ordinal);
}
