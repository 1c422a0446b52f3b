using BearingAdvisor.Answers;
using BearingAdvisor.Cases;
using BearingAdvisor.Inference;
using BearingAdvisor.Mechanics;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Rolling;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Selection;

/// <summary>The bearings of every maker and both systems that fit the same seat, and how each differs.</summary>
internal static class EquivalentSearch
{
    private const string SameSizeOnly =
        "An equivalent shares type and size only. Order it with the same clearance, precision and grease.";

    private static readonly double WidthToleranceMm = SearchSettings.Number("equivalent.width_tolerance_mm");

    public static Answer Run(KnowledgeBase known, BearingCase given, IConsultant consultant)
    {
        CaseValidator.ValidateOneBearing(given);
        var ofSize = OfMeasuredSize(known.Catalog, given.Designation);
        var seat = given with { Substitute = null };
        var named = ofSize.Count > 0 ? WithBearing(seat, ofSize[0]) : seat;
        var answer = WithTwins(known.Catalog, named, consultant);
        if (ofSize.Count > 0)
        {
            answer = WithOthersOfSize(answer, given.Designation, ofSize);
        }

        answer = answer with { Input = given };
        return given.Substitute is { } substitute
            ? SubstituteCheck.AddTo(answer, substitute, known, consultant)
            : answer;
    }

    /// <summary>Whether the case holds anything but the bearings and the labels for the log.</summary>
    public static bool GivesDuty(BearingCase seat)
    {
        var duty = seat with
        {
            Designation = null,
            Bearing = null,
            Substitute = null,
            Maker = null,
            System = null,
            Project = null,
            Tag = null,
            Author = null,
        };
        return duty != new BearingCase();
    }

    /// <summary>Empty unless the text is only a size.</summary>
    private static List<Bearing> OfMeasuredSize(Catalog catalog, string? typed)
    {
        Spelling.RequireShort("bearing", typed ?? "");
        var cell = catalog.Markings.ReadCell(typed ?? "");
        if (!cell.IsOnlyASize || cell.Size is not { } size)
        {
            return [];
        }

        var rows = SizeSearch.OneOfEachKind(catalog, size);
        var tolerance = Wording.Number(CellAgreement.MeasuringToleranceMm);
        Requirements.Require(
            rows.Count > 0,
            "bearing",
            $"no bearing in the catalogue measures {size} within {tolerance} mm. "
                + "Give bore, outside diameter and width in mm, such as 25x52x15."
        );
        return [.. rows.OrderBy(row => row.Type != (cell.Type ?? row.Type))];
    }

    private static Answer WithOthersOfSize(Answer answer, string? typed, List<Bearing> ofSize)
    {
        var listed = answer.Results.Equivalents ?? [];
        var others = ofSize
            .Skip(1)
            .Where(row => !listed.Any(twin => twin.Bearing.Name == row.Name))
            .Select(row => new Equivalent(row, [TwinComparison.OtherKind(row)], null, null, []));
        var takenFor =
            $"{typed?.Trim()} is taken for {ofSize[0].Name}, the commonest bearing of that size. "
            + "A size tells neither type nor closure, so compare the old bearing with those listed.";
        var taken = answer.Results.Bearing is { } original ? original with { TakenFor = takenFor } : null;
        var results = answer.Results with { Bearing = taken, Equivalents = [.. listed, .. others] };
        return answer with { Results = results };
    }

    private static Answer WithTwins(Catalog catalog, BearingCase seat, IConsultant consultant)
    {
        var (lowestRated, assumed) = BearingLookup.Identify(catalog, seat);
        var hasKnownSize =
            lowestRated is { Number: not null } or { BoreMm: not null, OutsideMm: not null, WidthMm: not null };
        Requirements.Require(
            hasKnownSize && lowestRated.Arrangement is null,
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

        var marking = catalog.Markings.ReadRow(original with { System = original.System ?? seat.System });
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
            .NearBore(original.BoreMm ?? 0, Catalog.SameSizeWithinMm)
            .Where(row => row.Type == original.Type)
            .Where(row => row.Name != original.Name || original.HasUnlistedMarks)
            .Where(row => HasSameSize(row, original) && HasSameDesign(row, original))
            .OrderBy(row => row.System == original.System)
            .ThenBy(row => Math.Abs((row.ContactAngleDeg - original.ContactAngleDeg) ?? 0))
            .ThenBy(row => row.Maker, StringComparer.Ordinal)
            .ThenBy(row => row.Designation?.Length);

    private static bool HasSameSize(Bearing row, Bearing original) =>
        Math.Abs((row.OutsideMm - original.OutsideMm) ?? 0) <= Catalog.SameSizeWithinMm
        && Math.Abs((row.WidthMm - original.WidthMm) ?? 0) <= WidthToleranceMm;

    private static bool HasSameDesign(Bearing row, Bearing original) =>
        row.Design == original.Design
        && row.Sealing == original.Sealing
        && row.Housing == original.Housing
        && (row.Type != BearingType.InsertBall || row.ShaftMm == original.SeatMm)
        && (row.Variant is null || row.Variant == original.Variant);
}
