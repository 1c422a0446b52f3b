using System.Text;
using BearingAdvisor.Cases;
using BearingAdvisor.Mechanics;
using BearingAdvisor.Mechanics.Designations;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Rolling;

/// <summary>Finds the catalogue rows for a designation however it is typed.</summary>
internal sealed class BearingFinder(Catalog catalog, BearingCase seat)
{
    private const int MostNamed = 8;

    /// <summary>The match with the lowest load rating, and what had to be assumed.</summary>
    public (Bearing Bearing, List<string> Assumed) Find(string typed) => Match(typed).TakeLowestRated();

    /// <summary>The bearings that the designation may mean, in one system.</summary>
    public Matches Match(string typed)
    {
        if (Own(typed) is [_, ..] own)
        {
            return new(typed, LowestRatedFirst(own.Select(row => new MatchingBearing(row, null))), []);
        }

        var (readings, maker, found) = Look(typed);
        if (found.Count > 1 || (maker is null && MayBeIso(typed, found[0], readings)))
        {
            throw Ambiguous(typed, readings);
        }

        var marking = found[0][0].Typed;

        // A marking that names no cage means the standard one, if any maker lists that.
        var rows = marking.Effect("cage") is null ? Prefer(found[0], row => row.HasCage) : found[0];
        List<string> assumed = [];
        if (maker is null && readings.Find(other => other != marking && other.FullyRead) is { } rival)
        {
            assumed.Add(
                $"{typed} is read as {SystemOf(marking)}. As {SystemOf(rival)} it would be a "
                    + $"{Wording.Name(rival.Kind.Type)} bearing, which is not in the catalogue."
            );
        }

        var bearings = LowestRatedFirst(rows.Select(row => MatchingBearing.Of(row, typed)));
        return new(typed, bearings, assumed) { NamesMaker = maker is not null };
    }

    /// <summary>Every maker's rows that fit, in either system.</summary>
    public List<Bearing> FindAll(string typed) =>
        Own(typed) is [_, ..] own ? own : [.. Look(typed).Found.SelectMany(rows => rows).Select(match => match.Row)];

    /// <summary>Fills in the design of a described bearing from its designation or its rows. Never a rating.</summary>
    public static (Bearing Bearing, List<string> Assumed) Complete(Catalog catalog, Bearing described)
    {
        var marking = catalog
            .Markings.Read(described.Designation ?? "")
            .FirstOrDefault(reading => reading.Kind.Type == described.Type);
        var bearing = described with
        {
            Design = described.Design
                ?? marking?.Kind.Design
                ?? (described is { Type: BearingType.AngularContactBall, Rows: 2 } ? "double-row" : null),
            DimensionSeries = described.DimensionSeries ?? marking?.DimensionSeries,
            Sealing = described.Sealing
                ?? marking?.Effect("closure")?.Replace("light-", "", StringComparison.Ordinal)
                ?? "open",
        };
        return (
            bearing,
            bearing is { Type: BearingType.CylindricalRoller, Design: null }
                ? ["With no design given, it is taken as NU, which carries no axial load."]
                : []
        );
    }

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

    // A Western suffix that is unknown here must not turn the angular contact 7205 H into GOST's tapered 7205.
    private bool MayBeIso(string typed, List<MarkedRow> rows, List<Marking> readings)
    {
        var iso = readings.Find(reading => reading.System == DesignationSystem.Iso);
        if (iso is null || iso == rows[0].Typed || !Ascii.IsValid(typed))
        {
            return false;
        }

        var isListedOnlyInGost = !iso.FullyRead && rows.Exists(row => row.Lacking.Count == 0);
        return !isListedOnlyInGost && catalog.WithNumber(iso).Count > 0;
    }

    private List<Bearing> Own(string typed) =>
        [
            .. catalog
                .Unsystematic(typed)
                .Where(row => seat.Maker is null || MarkingText.Key(row.Maker ?? "") == MarkingText.Key(seat.Maker)),
        ];

    /// <returns>In Found, the rows of each reading that has any.</returns>
    private (List<Marking> Readings, string? Maker, List<List<MarkedRow>> Found) Look(string typed)
    {
        Spelling.RequireShort("bearing", typed);
        RefuseMeasuredSize(catalog, "bearing", typed);
        var readings = catalog
            .Markings.Read(typed)
            .Where(reading => seat.System is null || reading.System == seat.System)
            .ToList();
        var maker = seat.Maker is null
            ? catalog.Makers.FirstOrDefault(name => name != "GOST" && MarkingText.Fold(typed).Split(' ').Contains(name))
            : Spelling.OneOf("maker", seat.Maker, catalog.Makers);
        var found = readings.Select(reading => Nearest(reading, maker, typed)).Where(rows => rows.Count > 0).ToList();
        return found.Count > 0 ? (readings, maker, found) : throw NotFound(typed, readings, maker);
    }

    private List<MarkedRow> Nearest(Marking marking, string? maker, string typed)
    {
        Marking MarkingOf(Bearing row) => catalog.Markings.Read(row.Designation ?? "", marking.System) ?? marking;
        var rows = catalog
            .WithNumber(marking)
            .Where(row => maker is null || row.Maker == maker)
            .Select(row => new MarkedRow(row, MarkingOf(row), marking))
            .Where(row => row.CanStandIn)
            .ToList();
        if (marking.Effect("design") is not null)
        {
            rows = Prefer(rows, row => row.HasDesign);
        }

        // A cage alone must not lead to a stronger design that happens to have it, as from 6205 TN9 to 6205 ETN9.
        if (rows.Exists(row => row.Lacking.Count > 0))
        {
            rows = Prefer(rows, row => row.Lacking.Count == 0 && row.HasDesign);
        }

        return [.. rows.GroupBy(row => row.Row.Maker).SelectMany(range => NearestOfOneMaker([.. range], typed))];
    }

    private static List<MarkedRow> NearestOfOneMaker(List<MarkedRow> rows, string typed)
    {
        var spelling = MarkingText.Key(MarkingText.Bare(typed));
        rows = Prefer(rows, row => MarkingText.Key(row.Row.Designation ?? "") == spelling);
        rows = Prefer(rows, row => row.IsSpeltAsTyped);
        rows = Prefer(rows, row => row.HasDesign);
        rows = Prefer(rows, row => row.HasCage);
        return Prefer(rows, row => row.Extra.Count == 0);
    }

    private static List<MarkedRow> Prefer(List<MarkedRow> rows, Predicate<MarkedRow> isNearer) =>
        rows.Exists(isNearer) ? rows.FindAll(isNearer) : rows;

    private static List<MatchingBearing> LowestRatedFirst(IEnumerable<MatchingBearing> matches) =>
        [
            .. matches
                .OrderBy(match => match.Bearing.DynamicRatingKn)
                .ThenBy(match => match.Bearing.StaticRatingKn)
                .ThenBy(match => match.Bearing.LimitingSpeedRpm ?? match.Bearing.GreaseSpeedRpm),
        ];

    private static string SystemOf(Marking marking) => marking.System.ToString().ToUpperInvariant();

    private static CaseException Ambiguous(string typed, IEnumerable<Marking> readings)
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

    private CaseException NotFound(string typed, List<Marking> readings, string? maker)
    {
        var range = maker is null ? "" : " under " + maker;
        return new(
            "bearing",
            $"{Spelling.Quote(typed)} is not in the catalogue{range}.{Hint(typed, readings)} "
                + "Try catalog search, or give the bearing's own figures in a case file."
        );
    }

    private string Hint(string typed, List<Marking> readings)
    {
        if (MarkingText.Key(typed).StartsWith("UC", StringComparison.Ordinal))
        {
            return " Insert bearings and mounted units are not covered.";
        }

        var listed = readings.FindAll(reading => catalog.WithNumber(reading).Count > 0);
        if (listed.Count == 0)
        {
            return Spelling.Suggest(MarkingText.Bare(typed).Replace('O', '0'), catalog.Designations());
        }

        var unknown = listed[0].Marks.FirstOrDefault(mark => mark.Meaning is null && mark.Position == "suffix");
        var doubt = unknown is null ? "" : $" The mark {Spelling.Quote(unknown.Code)} is not known on this type.";
        var siblings = listed.SelectMany(catalog.WithNumber).Select(row => row.Name).Take(MostNamed);
        return $"{doubt} With that number it has {string.Join(", ", siblings)}.";
    }
}
