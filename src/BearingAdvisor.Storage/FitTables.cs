using BearingAdvisor.Mechanics.Rolling;
using Dapper;

namespace BearingAdvisor.Storage;

internal sealed record ClearanceGroup(string Name, Band Microns)
{
    public bool IsNormal => Name is "CN" or "normal";
}

/// <summary>
/// Fits, tolerances and clearances. A row holds from over its lower size up to its upper one.
/// Outside the tables there is no answer.
/// </summary>
internal sealed class FitTables(Catalog catalog)
{
    private const string OfSize = "over_mm < @sizeMm AND @sizeMm <= coalesce(to_mm, @sizeMm)";

    public string? ShaftClass(string? family, string? ringLoad, double boreMm, double loadToRating)
    {
        const string Query = $"""
            SELECT class, PC_over AS LoadOver, PC_to AS LoadTo FROM fits_shaft
            WHERE family = @family AND inner_ring_load = @ringLoad AND {OfSize}
            """;
        var rows = catalog.RememberedRows($"shaft {family}|{ringLoad}|{boreMm}", database => database.Query<ClassRow>(
                Query,
                new
                {
                    family,
                    ringLoad,
                    sizeMm = boreMm,
                }
            ));
        return rows.Find(row => row.Holds(loadToRating))?.Class;
    }

    /// <summary>A row whose condition holds overrides the plain one.</summary>
    public string? HousingClass(
        string? family,
        string? ringLoad,
        string? condition,
        double outsideMm,
        double loadToRating
    )
    {
        const string Query = $"""
            SELECT class, PC_over AS LoadOver, PC_to AS LoadTo FROM fits_housing
            WHERE family = @family AND outer_ring_load = @ringLoad AND (condition IS NULL OR condition = @condition)
                AND {OfSize}
            ORDER BY condition IS NULL
            """;
        var rows = catalog.RememberedRows($"housing {family}|{ringLoad}|{condition}|{outsideMm}", database =>
            database.Query<ClassRow>(
                Query,
                new
                {
                    family,
                    ringLoad,
                    condition,
                    sizeMm = outsideMm,
                }
            )
        );
        return rows.Find(row => row.Holds(loadToRating))?.Class;
    }

    public Band? Seat(string part, string? toleranceClass, double sizeMm)
    {
        const string Query = $"""
            SELECT lower_um, upper_um FROM iso286
            WHERE part = @part AND class = @toleranceClass AND {OfSize}
            """;
        var bands = catalog.RememberedRows($"seat {part}|{toleranceClass}|{sizeMm}", database => database
                .Query<BandRow>(
                    Query,
                    new
                    {
                        part,
                        toleranceClass,
                        sizeMm,
                    }
                )
                .Select(row => row.ToBand()));
        return bands.FirstOrDefault();
    }

    /// <summary>The least and the greatest diametral clearance of a fit such as H7/f7.</summary>
    public Band? Running(string fit, double sizeMm)
    {
        if (fit.Split('/') is not [var holeClass, var shaftClass])
        {
            return null;
        }

        var bore = Seat("housing", holeClass, sizeMm);
        var journal = Seat("shaft", shaftClass, sizeMm);
        return bore is null || journal is null ? null : new(bore.Lower - journal.Upper, bore.Upper - journal.Lower);
    }

    public Band? Ring(string? family, string diameter, double sizeMm)
    {
        const string Query = $"""
            SELECT lower_um, upper_um FROM iso492
            WHERE family = @family AND diameter = @diameter AND {OfSize}
            """;
        var bands = catalog.RememberedRows($"ring {family}|{diameter}|{sizeMm}", database => database
                .Query<BandRow>(
                    Query,
                    new
                    {
                        family,
                        diameter,
                        sizeMm,
                    }
                )
                .Select(row => row.ToBand()));
        return bands.FirstOrDefault();
    }

    /// <summary>Smallest first.</summary>
    public List<ClearanceGroup> Clearances(string type, bool gost, double boreMm) =>
        catalog.RememberedRows($"clearance {gost}|{type}|{boreMm}", database =>
        {
            var rows = database.Query<ClearanceRow>(ClearanceQuery(type, gost), new { type, sizeMm = boreMm });
            return rows.Select(row => new ClearanceGroup(row.Name, new(row.MinUm, row.MaxUm)));
        });

    // GOST has its own values for deep groove and cylindrical bearings, and elsewhere its own names for ISO's groups.
    private static string ClearanceQuery(string type, bool gost)
    {
        if (gost && type is "deep-groove-ball" or "cylindrical-roller")
        {
            return $"""
                SELECT "group" AS name, min_um, max_um FROM clearance_gost
                WHERE type = @type AND rings IS NOT 'interchangeable' AND {OfSize}
                ORDER BY min_um
                """;
        }

        var nameColumn = gost ? "gost_group" : "\"group\"";
        return $"""
            SELECT {nameColumn} AS name, min_um, max_um FROM clearance
            WHERE type = @type AND bore = 'cylindrical' AND name NOTNULL AND {OfSize}
            ORDER BY min_um
            """;
    }

    internal sealed record ClearanceRow(string Name, double MinUm, double MaxUm);

    /// <param name="LoadTo">Null where the row has no upper load.</param>
    internal sealed record ClassRow(string? Class, double? LoadOver, double? LoadTo)
    {
        public bool Holds(double loadToRating) => LoadOver < loadToRating && (LoadTo is null || loadToRating <= LoadTo);
    }

    internal sealed record BandRow(double LowerUm, double UpperUm)
    {
        public Band ToBand() => new(LowerUm, UpperUm);
    }
}
