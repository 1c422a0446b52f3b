using System.Data;
using BearingAdvisor.Mechanics.Rolling;

namespace BearingAdvisor.Storage;

internal sealed record ClearanceGroup(string Name, Band Microns)
{
    public bool IsNormal => Name is "CN" or "normal";
}

/// <summary>Fits, tolerances and clearances. A band runs from over its lower end up to its upper; outside the tables there is no answer.</summary>
internal sealed class FitTables(Catalog catalog)
{
    private const string OfSize = "over_mm < @size AND @size <= coalesce(to_mm, @size)";

    public string? ShaftClass(string? family, string? ringLoad, double boreMm, double loadToRating) =>
        Find(
                "shaft",
                $"SELECT * FROM fits_shaft WHERE family = @first AND inner_ring_load = @second AND {OfSize}",
                ToClass,
                family,
                ringLoad,
                boreMm
            )
            .Find(row => row.Holds(loadToRating))
            ?.Class;

    /// <summary>A row whose condition holds overrides the plain one.</summary>
    public string? HousingClass(
        string? family,
        string? ringLoad,
        string? condition,
        double outsideMm,
        double loadToRating
    ) =>
        Find(
                "housing",
                $"SELECT * FROM fits_housing WHERE family = @first AND outer_ring_load = @second AND (condition IS NULL OR condition = @third) AND {OfSize} ORDER BY condition IS NULL",
                ToClass,
                family,
                ringLoad,
                outsideMm,
                condition
            )
            .Find(row => row.Holds(loadToRating))
            ?.Class;

    public Band? Seat(string part, string? toleranceClass, double sizeMm) =>
        Find(
                "seat",
                $"SELECT lower_um, upper_um FROM iso286 WHERE part = @first AND class = @second AND {OfSize}",
                ToBand,
                part,
                toleranceClass,
                sizeMm
            )
            .FirstOrDefault();

    /// <summary>The least and the greatest diametral clearance of a fit such as H7/f7.</summary>
    public Band? Running(string fit, double sizeMm) =>
        fit.Split('/') is [var hole, var shaft]
        && Seat("housing", hole, sizeMm) is { } bore
        && Seat("shaft", shaft, sizeMm) is { } journal
            ? new(bore.Lower - journal.Upper, bore.Upper - journal.Lower)
            : null;

    public Band? Ring(string? family, string diameter, double sizeMm) =>
        Find(
                "ring",
                $"SELECT lower_um, upper_um FROM iso492 WHERE family = @first AND diameter = @second AND {OfSize}",
                ToBand,
                family,
                diameter,
                sizeMm
            )
            .FirstOrDefault();

    /// <summary>Smallest first. GOST has its own values for deep groove and cylindrical bearings, and its own names for ISO's elsewhere.</summary>
    public List<ClearanceGroup> Clearances(string type, bool gost, double boreMm) =>
        Find(
            gost ? "gost clearance" : "clearance",
            gost && type is "deep-groove-ball" or "cylindrical-roller"
                ? $"SELECT min_um, max_um, \"group\" FROM clearance_gost WHERE type = @first AND rings IS NOT 'interchangeable' AND {OfSize} ORDER BY min_um"
                : $"SELECT min_um, max_um, {(gost ? "gost_group" : "\"group\"")} AS name FROM clearance WHERE type = @first AND bore = @second AND name NOTNULL AND {OfSize} ORDER BY min_um",
            row => new ClearanceGroup(row.GetString(2), ToBand(row)),
            type,
            "cylindrical",
            boreMm
        );

    private static ClassRow ToClass(IDataRecord row) =>
        new(row.OptionalText("class"), row.Optional("PC_over"), row.Optional("PC_to"));

    private static Band ToBand(IDataRecord row) => new(row.GetDouble(0), row.GetDouble(1));

    // A dictionary spares Dapper generating a parameter reader for each query.
    private List<T> Find<T>(
        string table,
        string sql,
        Func<IDataRecord, T> map,
        string? first,
        string? second,
        double size,
        string? third = null
    ) => catalog.Remembered($"{table} {first}|{second}|{third}|{size}", () => catalog.Query(
                sql,
                map,
                new Dictionary<string, object?>
                {
                    ["first"] = first,
                    ["second"] = second,
                    ["third"] = third,
                    ["size"] = size,
                }
            ));

    private sealed record ClassRow(string? Class, double? LoadOver, double? LoadTo)
    {
        public bool Holds(double loadToRating) => LoadOver < loadToRating && !(loadToRating > LoadTo);
    }
}
