using BearingAdvisor.Answers;
using BearingAdvisor.Cases;
using BearingAdvisor.Inference;
using BearingAdvisor.Mechanics;
using BearingAdvisor.Rolling;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Selection;

/// <summary>The bearings of every maker and both systems that fit the same seat, and how each differs.</summary>
internal static class EquivalentSearch
{
    private const string SameSizeOnly =
        "An equivalent shares type and size only. Order it with the same clearance, precision and grease.";

    private static readonly double WidthToleranceMm = SearchSettings.Number("equivalent.width_tolerance_mm");

    public static Answer Run(Catalog catalog, BearingCase seat, IConsultant consultant)
    {
        CaseValidator.ValidateOneBearing(seat);
        var (lowestRated, assumed) = BearingLookup.Identify(catalog, seat);
        Requirements.Require(
            lowestRated is { BoreMm: not null, OutsideMm: not null, WidthMm: not null, Arrangement: null },
            "bearing",
            "equivalents are found for one bearing with known d_mm, D_mm and B_mm. Give those, and leave out any set."
        );

        // Under a duty another row than the lowest rated may be the worst.
        var ownCheck = GivesDuty(seat) ? consultant.Check(seat) : null;
        var original = ownCheck?.Results.Bearing ?? lowestRated;
        var equivalents = OnAllCores.Map(Twins(catalog, original), twin =>
        {
            var twinCheck = ownCheck is null ? null : consultant.Check(WithBearing(seat, twin));
            return TwinComparison.Of(original, ownCheck, twin, twinCheck);
        });

        var system = original.System ?? seat.System ?? DesignationSystem.Iso;
        var marking = catalog.Markings.Read(original.Designation ?? "", system);
        return new()
        {
            Kind = AnswerKinds.Equivalents,
            Input = seat,
            Assumed = ownCheck?.Assumed ?? [.. assumed],
            Noted = [SameSizeOnly],
            Checks = ownCheck?.Checks ?? [],
            Trace = ownCheck?.Trace ?? [],
            Verdict = ownCheck?.Verdict,
            Evidence = ownCheck?.Evidence ?? Answer.NoEvidence,
            Results = (ownCheck?.Results ?? new()) with
            {
                Bearing = original,
                Counterparts = marking is null ? [] : catalog.Counterparts(marking),
                Equivalents = [.. equivalents.OrderBy(equivalent => equivalent.Verdict)],
            },
        };
    }

    /// <summary>Whether the case holds anything but the bearing and the labels for the log.</summary>
    private static bool GivesDuty(BearingCase seat)
    {
        var duty = seat with
        {
            Designation = null,
            Bearing = null,
            Maker = null,
            System = null,
            Project = null,
            Tag = null,
            Author = null,
        };
        return duty != new BearingCase();
    }

    private static BearingCase WithBearing(BearingCase seat, Bearing twin) =>
        seat with
        {
            Bearing = null,
            Designation = twin.Designation,
            Maker = twin.Maker,
            System = twin.System,
        };

    /// <summary>Those of the other designation system come first.</summary>
    private static IEnumerable<Bearing> Twins(Catalog catalog, Bearing original) =>
        catalog
            .Search(new() { BoreMm = original.BoreMm, Type = original.Type })
            .Where(row => row.Name != original.Name || original.HasUnlistedMarks)
            .Where(row => HasSameSize(row, original) && HasSameDesign(row, original))
            .OrderBy(row => row.System == original.System)
            .ThenBy(row => Math.Abs((row.ContactAngleDeg - original.ContactAngleDeg) ?? 0))
            .ThenBy(row => row.Maker, StringComparer.Ordinal)
            .ThenBy(row => row.Designation?.Length);

    private static bool HasSameSize(Bearing row, Bearing original) =>
        row.OutsideMm == original.OutsideMm && Math.Abs((row.WidthMm - original.WidthMm) ?? 0) <= WidthToleranceMm;

    private static bool HasSameDesign(Bearing row, Bearing original) =>
        row.Design == original.Design
        && row.Sealing == original.Sealing
        && (row.Variant is null || row.Variant == original.Variant);
}
