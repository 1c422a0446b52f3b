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
    /// <summary>The match with the lowest load rating, and what had to be assumed.</summary>
    public (Bearing Bearing, List<string> Assumed) Find(string typed) => Match(typed).TakeLowestRated();

    /// <summary>The bearings that the designation may mean, in one system.</summary>
    public Matches Match(string typed)
    {
        var own = OutsideBothSystems(typed);
        if (own.Count > 0)
        {
            return new(typed, LowestRatedFirst(own.Select(row => new MatchingBearing(row, null))), []);
        }

        var (readings, maker, found) = Look(typed);
        if (found.Count > 1 || (maker is null && MayBeIso(typed, found[0], readings)))
        {
            throw MarkingErrors.Ambiguous(typed, readings);
        }

        var marking = found[0][0].Typed;

        // A marking that names no cage means the standard one, if any maker lists that.
        var rows = marking.Effect("cage") is null ? Prefer(found[0], row => row.HasCage) : found[0];
        List<string> assumed = [];
        if (maker is null && readings.Find(other => other != marking && other.FullyRead) is { } rival)
        {
            assumed.Add(
                $"{typed} is read as {MarkingErrors.SystemOf(marking)}. "
                    + $"As {MarkingErrors.SystemOf(rival)} it would be a {Wording.Name(rival.Kind.Type)} bearing, "
                    + "which is not in the catalogue."
            );
        }

        var bearings = LowestRatedFirst(rows.Select(row => MatchingBearing.Of(row, typed)));
        return new(typed, bearings, assumed) { NamesMaker = maker is not null };
    }

    /// <summary>Every maker's rows that fit, in either system.</summary>
    public List<Bearing> FindAll(string typed)
    {
        var own = OutsideBothSystems(typed);
        if (own.Count > 0)
        {
            return own;
        }

        var matches = Look(typed).Found.SelectMany(rows => rows);
        return [.. matches.Select(match => match.Row)];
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

    /// <summary>Rows with this designation, where it follows neither ISO nor GOST.</summary>
    private List<Bearing> OutsideBothSystems(string typed) => [.. catalog.Unsystematic(typed).Where(IsOfGivenMaker)];

    private bool IsOfGivenMaker(Bearing row) =>
        seat.Maker is null || MarkingText.Key(row.Maker ?? "") == MarkingText.Key(seat.Maker);

    private Lookup Look(string typed)
    {
        Spelling.RequireShort("bearing", typed);
        MarkingErrors.RefuseMeasuredSize(catalog, "bearing", typed);
        var readings = catalog
            .Markings.Read(typed)
            .Where(reading => seat.System is null || reading.System == seat.System)
            .ToList();
        var maker = seat.Maker is null ? MakerNamedIn(typed) : Spelling.OneOf("maker", seat.Maker, catalog.Makers);
        var found = readings.Select(reading => Nearest(reading, maker, typed)).Where(rows => rows.Count > 0).ToList();
        if (found.Count == 0)
        {
            throw MarkingErrors.NotFound(catalog, typed, readings, maker);
        }

        return new(readings, maker, found);
    }

    // GOST stands as a maker in the catalogue, but in a marking the word only names a standard.
    private string? MakerNamedIn(string typed)
    {
        var words = MarkingText.Fold(typed).Split(' ');
        return catalog.Makers.FirstOrDefault(name => name != "GOST" && words.Contains(name));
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

    /// <summary>The rows that meet the condition, or all of them if none does.</summary>
    private static List<MarkedRow> Prefer(List<MarkedRow> rows, Predicate<MarkedRow> isNearer) =>
        rows.Exists(isNearer) ? rows.FindAll(isNearer) : rows;

    private static List<MatchingBearing> LowestRatedFirst(IEnumerable<MatchingBearing> matches) =>
        [
            .. matches
                .OrderBy(match => match.Bearing.DynamicRatingKn)
                .ThenBy(match => match.Bearing.StaticRatingKn)
                .ThenBy(match => match.Bearing.LimitingSpeedRpm ?? match.Bearing.GreaseSpeedRpm),
        ];

    /// <summary>The ways to read a marking, and the maker that the case or the marking names.</summary>
    /// <param name="Found">The rows of each reading that has any.</param>
    private sealed record Lookup(List<Marking> Readings, string? Maker, List<List<MarkedRow>> Found);
}
