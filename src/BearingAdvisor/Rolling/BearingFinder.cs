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

    /// <summary>What the designation may mean: one bearing, of several makers or designs.</summary>
    public Matches Match(string typed)
    {
        var own = OutsideBothSystems(typed);
        if (own.Count > 0)
        {
            return new(typed, LowestRatedFirst(own.Select(row => new MatchingBearing(row, null))), []);
        }

        var lookup = Look(typed);
        if (!IsOneBearing(lookup.Found) || (!lookup.HasMakersRows && MayBeIso(typed, lookup)))
        {
            throw MarkingErrors.Ambiguous(catalog, typed, lookup.Readings);
        }

        // In 1208K the K is a taper in ISO and a mere change of design in GOST. A taper is never dropped.
        var tapered = lookup.Found.FindAll(ofReading => ofReading[0].Typed.HasVariant("tapered-bore"));
        var rows = (tapered.Count > 0 ? tapered : lookup.Found).SelectMany(WithStandardCage);
        var bearings = LowestRatedFirst(rows.Select(row => MatchingBearing.Of(row, typed, catalog)));
        return new(typed, bearings, [.. RivalReading(typed, lookup)])
        {
            NamesMaker = lookup.HasMakersRows,
            Remarks = [.. Remarks(lookup)],
        };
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

    // 1208 is the same self-aligning bearing in both systems.
    private static bool IsOneBearing(List<List<MarkedRow>> found)
    {
        var first = found[0][0].Row;
        return found.Select(rows => rows[0].Row).All(row => row.Type == first.Type && RowSearch.AreOneSize(row, first));
    }

    // A marking that names no cage means the standard one, if any maker lists that.
    private static List<MarkedRow> WithStandardCage(List<MarkedRow> rows) =>
        rows[0].Typed.Effect("cage") is null ? RowSearch.Prefer(rows, row => row.HasCage) : rows;

    private static IEnumerable<string> RivalReading(string typed, Lookup lookup)
    {
        var taken = lookup.Found[0][0].Typed;
        var rival = lookup.Readings.Find(other =>
            other.System != taken.System && other.FullyRead && other.Kind.Type != taken.Kind.Type
        );
        if (rival is not null && !lookup.HasMakersRows)
        {
            yield return $"{typed} is read as {MarkingErrors.SystemOf(taken)}. "
                + $"As {MarkingErrors.SystemOf(rival)} it would be a {Wording.Name(rival.Kind.Type)} bearing, "
                + "which is not in the catalogue.";
        }
    }

    private static IEnumerable<string> Remarks(Lookup lookup)
    {
        if (lookup.Cell.Maker is { } maker && !lookup.HasMakersRows)
        {
            yield return $"The catalogue has no such bearing of {Spelling.Quote(maker)}, whose figures may be lower.";
        }

        if (lookup.Cell.PassedOver.Count > 0)
        {
            yield return $"Passed over: {Spelling.Quote(string.Join(' ', lookup.Cell.PassedOver))}.";
        }
    }

    private static List<MatchingBearing> LowestRatedFirst(IEnumerable<MatchingBearing> matches) =>
        [
            .. matches
                .OrderBy(match => match.Bearing.DynamicRatingKn)
                .ThenBy(match => match.Bearing.StaticRatingKn)
                .ThenBy(match => match.Bearing.LimitingSpeedRpm ?? match.Bearing.GreaseSpeedRpm),
        ];

    // A Western suffix that is unknown here must not turn the angular contact 7205 H into GOST's tapered 7205.
    private bool MayBeIso(string typed, Lookup lookup)
    {
        var rows = lookup.Found[0];
        var iso = lookup.Readings.Find(reading => reading.System == DesignationSystem.Iso);
        if (
            iso is null
            || iso.Kind.Type == rows[0].Row.Type
            || rows[0].Typed.System == iso.System
            || !Ascii.IsValid(typed)
        )
        {
            return false;
        }

        var isListedOnlyInGost = !iso.FullyRead && rows.Exists(row => row.Lacking.Count == 0);
        return !isListedOnlyInGost && catalog.Lists(iso);
    }

    /// <summary>Rows with this designation, where it follows neither ISO nor GOST.</summary>
    private List<Bearing> OutsideBothSystems(string typed) => [.. catalog.Unsystematic(typed).Where(IsOfGivenMaker)];

    private bool IsOfGivenMaker(Bearing row) =>
        seat.Maker is null || MarkingText.Key(row.Maker ?? "") == MarkingText.Key(seat.Maker);

    private Lookup Look(string typed)
    {
        Spelling.RequireShort("bearing", typed);
        var cell = ReadCell(typed);
        MarkingErrors.RefuseMeasuredSize(catalog, "bearing", typed, cell);
        var numbers = new CellAgreement(catalog, typed, cell, seat.System).Numbers();
        var search = new RowSearch(catalog, MakerInCatalogue(typed, cell));
        foreach (var way in search.Ways)
        {
            foreach (var readings in numbers)
            {
                var found = readings.Select(way).Where(rows => rows.Count > 0).ToList();
                if (found.Count > 0)
                {
                    return new(cell, readings, found, found[0][0].Row.Maker == search.Maker);
                }
            }
        }

        throw MarkingErrors.NotFound(catalog, typed, cell, numbers.FirstOrDefault() ?? []);
    }

    // A cone's number alone names an inch bearing only if that cone has one cup, and the number means nothing else.
    private StoreCell ReadCell(string typed)
    {
        var cell = catalog.Markings.ReadCell(typed, seat.Maker);
        var namesNothing =
            cell.Size is null && seat.System != DesignationSystem.Gost && !cell.Readings.Any(IsUnderstood);
        if (namesNothing && catalog.SetsOfCone(MarkingText.Key(cell.Bare)) is [var set])
        {
            return catalog.Markings.ReadCell(set, cell.Maker);
        }

        return cell;
    }

    private bool IsUnderstood(Marking reading) => reading.FullyRead || catalog.Lists(reading);

    // An imported maker is in no list of words, so the marking is searched for it too.
    private string? MakerInCatalogue(string typed, StoreCell cell)
    {
        var words = cell.Maker is null ? MarkingText.Fold(typed).Split(' ') : [MarkingText.Key(cell.Maker)];

        // GOST stands as a maker in the catalogue, but in a marking the word only names a standard.
        var makers = catalog.Makers.Where(name => name != "GOST" || seat.Maker is not null);
        return makers.FirstOrDefault(name => words.Contains(MarkingText.Key(name)));
    }

    /// <param name="Readings">Of the number in the cell that led to rows.</param>
    /// <param name="Found">The rows of each reading that has any.</param>
    private sealed record Lookup(
        StoreCell Cell,
        List<Marking> Readings,
        List<List<MarkedRow>> Found,
        bool HasMakersRows
    );
}
