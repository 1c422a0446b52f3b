using BearingAdvisor.Mechanics.Plain;
using Dapper;
using Microsoft.Data.Sqlite;

namespace BearingAdvisor.Storage;

/// <summary>What the checks of a plain bearing look up.</summary>
internal sealed class PlainTables(Catalog catalog)
{
    /// <summary>By the liner's id, where its maker publishes one.</summary>
    public IReadOnlyDictionary<string, WearLaw> WearLaws =>
        field ??= catalog.Rows(ReadWearLaws).ToDictionary(row => row.Id, row => row.ToWearLaw());

    public IReadOnlyDictionary<string, Solid> PivotMaterials =>
        field ??= catalog.Rows(ReadPivotMaterials).ToDictionary(row => row.Id, row => row.ToSolid());

    public static IEnumerable<Liner> ReadLiners(SqliteConnection database) =>
        database.Query<Liner>(
            """
            SELECT material_id AS Id, name_en AS Name, name_ru, family, "group", p_max_MPa AS PressureMaxMpa,
                v_max_m_s AS SpeedMaxMs, pv_max_MPa_m_s, t_min_C AS TemperatureMinC, t_max_C AS TemperatureMaxC,
                lubrication, water_lubricated = 'yes' AS water_lubricated, shock, leaded = 'yes' AS leaded,
                note, import, source
            FROM liners ORDER BY rowid
            """
        );

    private static IEnumerable<WearRow> ReadWearLaws(SqliteConnection database) =>
        database.Query<WearRow>(
            """
            SELECT material_id AS Id, KM_bush AS OfBush, KM_washer AS OfWasher, exponent_above_pv_1 AS Exponent,
                pv_least_MPa_m_s AS LeastPv
            FROM wear_life ORDER BY rowid
            """
        );

    private static IEnumerable<PivotRow> ReadPivotMaterials(SqliteConnection database) =>
        database.Query<PivotRow>("SELECT id, name, E_MPa AS ModulusMpa, poisson FROM pivot_materials ORDER BY rowid");

    internal sealed record WearRow(string Id, double OfBush, double OfWasher, double Exponent, double LeastPv)
    {
        public WearLaw ToWearLaw() => new(OfBush, OfWasher, Exponent, LeastPv);
    }

    internal sealed record PivotRow(string Id, string Name, double ModulusMpa, double Poisson)
    {
        public Solid ToSolid() => new(Name, ModulusMpa, Poisson);
    }
}
