using BearingAdvisor.Mechanics;
using BearingAdvisor.Mechanics.Rolling;
using Dapper;
using Microsoft.Data.Sqlite;

namespace BearingAdvisor.Storage;

/// <summary>The queries for what the rating of a rolling bearing looks up.</summary>
internal static class RollingTables
{
    public static IEnumerable<LoadFactorRow> LoadFactors(SqliteConnection database)
    {
        var rows = database.Query<StoredLoadFactors>("SELECT * FROM load_factors ORDER BY rowid");
        return rows.Select(row => row.ToLoadFactorRow());
    }

    public static IEnumerable<TypeLimits> LimitsOf(SqliteConnection database, BearingType type, string? design) =>
        database.Query<TypeLimits>(
            """
            SELECT axial_direction, misalignment_arcmin, ndm_grease_CP15 AS NdmGreaseLight,
                ndm_grease_CP8 AS NdmGreaseNormal, ndm_grease_CP4 AS NdmGreaseHeavy, ndm_gost_grease, ndm_gost_oil,
                floating, separable = 'yes' AS separable, mu_max AS FrictionCoefficient
            FROM type_limits
            WHERE replace(type, '-', '') = @type COLLATE NOCASE AND (design IS NULL OR design = @design)
            ORDER BY design IS NULL
            """,
            new { type = type.ToString(), design }
        );

    /// <summary>Cylindrical and needle bearings share their factors among designs.</summary>
    public static IEnumerable<FrictionFactors> FrictionOf(SqliteConnection database, Bearing bearing)
    {
        var rows = database.Query<StoredFriction>(
            """
            SELECT * FROM friction
            WHERE replace(type, '-', '') = @type COLLATE NOCASE AND dimension_series = @series
                AND (design IS @design OR type IN ('cylindrical-roller', 'needle-roller'))
            """,
            new
            {
                type = bearing.Type.ToString(),
                series = bearing.DimensionSeries,
                design = bearing.Design,
            }
        );
        return rows.Select(row => row.ToFrictionFactors());
    }

    public static IEnumerable<double> StandardBoresMm(SqliteConnection database) =>
        database.Query<double>(
            """
            SELECT DISTINCT bore_mm FROM bearings
            WHERE (bore_mm IN (3, 4, 5, 6, 7, 8, 9, 12, 17) OR bore_mm / 5 = round(bore_mm / 5))
                AND dimension_series IS NOT NULL AND design IS NOT 'ringless' AND design IS NOT 'double-direction'
            ORDER BY 1
            """
        );

    public static IEnumerable<ShaftFit> FitsOf(SqliteConnection database, double shaftMm, double toleranceMm) =>
        database.Query<ShaftFit>(
            """
            SELECT DISTINCT replace(type, '-', '') AS type, range, housing, sleeve IS NOT NULL AS OnSleeve
            FROM bearings WHERE shaft_mm BETWEEN @least AND @most
            """,
            new { least = shaftMm - toleranceMm, most = shaftMm + toleranceMm }
        );

    public static IEnumerable<Seal> Seals(SqliteConnection database) =>
        database.Query<Seal>(
            """
            SELECT seal AS Kind, material, v_max_ms AS SpeedMaxMs,
                t_min_C AS TemperatureMinC, t_max_C AS TemperatureMaxC
            FROM seals ORDER BY rowid
            """
        );

    internal sealed record StoredLoadFactors(
        string Set,
        double AlphaDeg,
        double? KeyValue,
        double E,
        double X,
        double Y,
        double? Y1Double,
        double? X2Double,
        double? Y2Double,
        double X0,
        double Y0,
        double? X0Double,
        double? Y0Double
    )
    {
        public LoadFactorRow ToLoadFactorRow() =>
            new(Set, AlphaDeg, KeyValue, E, X, Y, Y1Double, X2Double, Y2Double, X0, Y0, X0Double, Y0Double);
    }

    internal sealed record StoredFriction(
        double F0GreaseOrMist,
        double F0OilBath,
        double F1Coefficient,
        double F1Exponent
    )
    {
        public FrictionFactors ToFrictionFactors() => new(F0GreaseOrMist, F0OilBath, F1Coefficient, F1Exponent);
    }
}
