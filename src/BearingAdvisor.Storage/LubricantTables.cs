using BearingAdvisor.Mechanics.Lubrication;
using Dapper;
using Microsoft.Data.Sqlite;

namespace BearingAdvisor.Storage;

/// <summary>The queries for greases, oils and their cleanliness.</summary>
internal static class LubricantTables
{
    public static IEnumerable<Lubricant> GreasesAndOils(SqliteConnection database)
    {
        var greases = database.Query<Lubricant>(
            """
            SELECT name, 'grease' AS Kind, maker_or_standard AS Maker, thickener, base_oil, nlgi,
                v40_mm2s AS Viscosity40, v100_mm2s AS Viscosity100,
                t_min_C AS TemperatureMinC, coalesce(t_continuous_C, t_max_C) AS TemperatureMaxC,
                ep = 'yes' AS ep, water_resistance, food_grade IS 'yes' AS food_grade, ndm_max, import, source
            FROM greases ORDER BY rowid
            """
        );
        var oils = database.Query<Lubricant>(
            """
            SELECT name, 'oil' AS Kind, standard AS Maker, v40_mid AS Viscosity40,
                v100_calculated_at_VI95 AS Viscosity100, pour_max_C AS TemperatureMinC, source
            FROM oils ORDER BY rowid
            """
        );
        return greases.Concat(oils).Select(lubricant => lubricant with { Gost = IsGost(lubricant.Maker) });
    }

    public static IEnumerable<Cleanliness> CleanlinessLevels(SqliteConnection database) =>
        database.Query<Cleanliness>("SELECT lubrication, level, c1, c2 FROM contamination ORDER BY rowid");

    public static IEnumerable<string> Mixing(SqliteConnection database, string? first, string? second) =>
        database.Query<string>(
            "SELECT result FROM grease_compatibility WHERE a = @first AND b = @second",
            new { first, second }
        );

    public static IEnumerable<IndexRow> ViscosityIndexRows(SqliteConnection database)
    {
        var rows = database.Query<StoredIndex>(
            "SELECT v100_mm2s AS At100, L_mm2s AS Low, H_mm2s AS High FROM viscosity_index ORDER BY v100_mm2s"
        );
        return rows.Select(row => row.ToIndexRow());
    }

    private static bool IsGost(string standard) => standard.Split(' ')[0] is "GOST" or "TU";

    internal sealed record StoredIndex(double At100, double Low, double High)
    {
        public IndexRow ToIndexRow() => new(At100, Low, High);
    }
}
