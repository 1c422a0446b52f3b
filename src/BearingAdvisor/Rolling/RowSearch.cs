using BearingAdvisor.Inference;
using BearingAdvisor.Mechanics;
using BearingAdvisor.Mechanics.Designations;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Rolling;

/// <summary>The catalogue rows that come nearest to one reading of a marking.</summary>
/// <param name="maker">One that the catalogue has, if the case or the marking names it.</param>
internal sealed class RowSearch(Catalog catalog, string? maker)
{
    private static readonly double SameSizeWithinMm = SearchSettings.Number("size.same_within_mm");

    public string? Maker => maker;

    /// <summary>Each way to find rows is tried only if those before it found none.</summary>
    public IEnumerable<Func<Marking, List<MarkedRow>>> Ways => [OfNamedMaker, OfAnyMaker, WithOtherClosure, InIso];

    public static bool AreOneSize(Bearing first, Bearing second) =>
        Math.Abs((first.BoreMm - second.BoreMm) ?? 0) <= Catalog.SameSizeWithinMm
        && Math.Abs((first.OutsideMm - second.OutsideMm) ?? 0) <= SameSizeWithinMm
        && Math.Abs((first.WidthMm - second.WidthMm) ?? 0) <= SameSizeWithinMm;

    /// <summary>The rows that meet the condition, or all of them if none does.</summary>
    public static List<MarkedRow> Prefer(List<MarkedRow> rows, Predicate<MarkedRow> isNearer) =>
        rows.Exists(isNearer) ? rows.FindAll(isNearer) : rows;

    private static List<MarkedRow> Nearest(IEnumerable<MarkedRow> possible)
    {
        var rows = Prefer([.. possible], row => row.Row.StaticRatingKn is not null);
        rows = Prefer(rows, row => row.Typed.Effect("design") is not null && row.HasDesign);

        // A cage alone must not lead to a stronger design that happens to have it, as from 6205 TN9 to 6205 ETN9.
        if (rows.Exists(row => row.Lacking.Count > 0))
        {
            rows = Prefer(rows, row => row.Lacking.Count == 0 && row.HasDesign);
        }

        rows = [.. rows.GroupBy(row => row.Row.Maker).SelectMany(range => NearestOfOneMaker([.. range]))];
        return rows.Count < 2 ? rows : OfOneSize(rows);
    }

    private static List<MarkedRow> NearestOfOneMaker(List<MarkedRow> rows)
    {
        rows = Prefer(rows, row => row.IsSpeltAsTyped);
        rows = Prefer(rows, row => row.Own.Series == row.Typed.Series);
        rows = Prefer(rows, row => row.HasDesign);
        rows = Prefer(rows, row => row.HasCage);
        rows = Prefer(rows, row => row.HasSleeve);
        return Prefer(rows, row => row.Extra.Count == 0);
    }

    // NTN's 5200S is wider than a 3200, and the makers' closed miniatures differ in width too.
    private static List<MarkedRow> OfOneSize(List<MarkedRow> rows)
    {
        var nearest = Prefer(Prefer(rows, row => row.Own.Series == row.Typed.Series), row => row.Extra.Count == 0);
        var usual = nearest.MaxBy(row => rows.Count(other => AreOneSize(row.Row, other.Row))) ?? rows[0];
        return rows.FindAll(row => AreOneSize(row.Row, usual.Row));
    }

    private List<MarkedRow> OfNamedMaker(Marking marking) =>
        maker is null ? [] : Nearest(Rows(marking).Where(row => row.Row.Maker == maker && row.CanStandIn));

    private List<MarkedRow> OfAnyMaker(Marking marking) => Nearest(Rows(marking).Where(row => row.CanStandIn));

    // Rubbing seals allow the least speed, so their row is on the safe side for any closure.
    private List<MarkedRow> WithOtherClosure(Marking marking)
    {
        if (marking.Sealing == "open")
        {
            return [];
        }

        var rows = Rows(marking).Where(row => row.CanStandInButForClosure).ToList();
        rows = Prefer(rows, row => row.Row is { Sealing: "seal-2", ContactSeals: true });
        rows = Prefer(rows, row => row.Row.Sealing != "open");
        return Nearest(rows.Select(row => row with { StandIn = StandIns.Closure }));
    }

    /// <summary>For a GOST number with no row: the ISO bearings of its type, design, series and bore.</summary>
    private List<MarkedRow> InIso(Marking marking)
    {
        if (
            marking is not { System: DesignationSystem.Gost, BoreMm: { } bore, FullyRead: true }
            || catalog.Lists(marking)
        )
        {
            return [];
        }

        var onBore = marking.NamesSleeveBore ? catalog.OnShaft(bore) : catalog.NearBore(bore, Catalog.SameSizeWithinMm);
        var rows = onBore
            .Where(row => row is { System: DesignationSystem.Iso, DimensionSeries: not null })
            .Where(row => row.Type == marking.Kind.Type && row.DimensionSeries == marking.DimensionSeries)
            .Where(row => !marking.NamesSleeveBore || row.Sleeve is not null)
            .Where(row => row.Design == marking.Kind.Design && HasSizeOfSeries(marking))
            .Select(row => Beside(marking, row) with { StandIn = StandIns.Counterpart });
        return Nearest(rows.Where(row => row.CanStandIn));
    }

    // Series 7, 8 and 9 with no seventh digit have sizes outside the standard.
    private static bool HasSizeOfSeries(Marking gost)
    {
        var isOddSeries = gost.Number.Length < 7 && gost.DimensionSeries is ['0', '1' or '8' or '9'];
        return !isOddSeries && gost.Marks.Any(mark => mark.Has("as-in-iso"));
    }

    private IEnumerable<MarkedRow> Rows(Marking marking) =>
        catalog.WithNumber(marking).Where(row => row.Type == marking.Kind.Type).Select(row => Beside(marking, row));

    private MarkedRow Beside(Marking marking, Bearing row) =>
        new(row, catalog.Markings.ReadRow(row) ?? marking, marking);
}

/// <summary>The values of <see cref="Bearing.StandIn"/>, which rules read as load.stand_in.</summary>
internal static class StandIns
{
    /// <summary>The same bearing with another closure, or with none.</summary>
    public const string Closure = "closure";

    /// <summary>The same bearing, open, whose speeds are too high for the closed one.</summary>
    public const string Open = "open";

    /// <summary>The ISO bearing of the same size, for a GOST number.</summary>
    public const string Counterpart = "counterpart";
}
