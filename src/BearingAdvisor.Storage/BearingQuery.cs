using BearingAdvisor.Mechanics;
using BearingAdvisor.Mechanics.Designations;
using Dapper;
using Microsoft.Data.Sqlite;

namespace BearingAdvisor.Storage;

/// <summary>A search of the table of bearings, put together from the conditions that apply.</summary>
internal sealed class BearingQuery(string order)
{
    private const string Columns = """
        maker, designation, replace(type, '-', '') AS type, design, system, nullif(series, '') AS series,
        dimension_series, variant, cage, rows, sealing,
        CASE
            WHEN closure IN ('seal-1', 'seal-2') THEN true
            WHEN closure IN ('light-seal-1', 'light-seal-2') THEN false
        END AS ContactSeals,
        bore_mm, outside_mm, B_mm AS WidthMm, C_kN AS DynamicRatingKn, C0_kN AS StaticRatingKn, Pu_kN AS FatigueLimitKn,
        n_ref_rpm AS ReferenceSpeedRpm, n_limit_rpm AS LimitingSpeedRpm, n_grease_rpm AS GreaseSpeedRpm,
        n_oil_rpm AS OilSpeedRpm, mass_kg, contact_angle_deg, f0, e, Y, Y0, Y1, Y2, a_mm AS LoadCentreMm, kr,
        r_min_mm AS ChamferMinMm, da_min_mm AS ShaftShoulderMinMm, Da_max_mm AS HousingShoulderMaxMm,
        shaft_mm, range, sleeve, locking, housing, clearance, precision, import, stock, source, number
        """;

    private readonly List<string> conditions = ["true"];
    private readonly List<SqliteParameter> values = [];

    public static BearingQuery Matching(BearingFilter filter) =>
        new BearingQuery("bore_mm, outside_mm, B_mm, maker, designation")
            .Where("instr(search_key, ?) > 0", filter.Text is null ? null : MarkingText.Key(filter.Text))
            .Where("maker = ? COLLATE NOCASE", filter.Maker)
            .Where("replace(type, '-', '') = ? COLLATE NOCASE", filter.Type?.ToString())
            .Where("sealing = ?", filter.Sealing)
            .Where("bore_mm = ?", filter.BoreMm)
            .Where("outside_mm <= ?", filter.MaxOutsideMm)
            .Where("B_mm <= ?", filter.MaxWidthMm)
            .Where("C_kN >= ?", filter.MinRatingKn);

    public static BearingQuery WithNumber(string? number, DesignationSystem? system) =>
        new BearingQuery("maker, designation")
            .Where("number = ?", number ?? "")
            .Where("system = ? COLLATE NOCASE", system?.ToString());

    /// <param name="makers">Besides theirs, only imported bearings; null for every maker's.</param>
    public static BearingQuery OnShaft(double shaftMm, double toleranceMm, IReadOnlyList<string>? makers) =>
        new BearingQuery("outside_mm, B_mm, maker, designation")
            .Where("shaft_mm >= ?", shaftMm - toleranceMm)
            .Where("shaft_mm <= ?", shaftMm + toleranceMm)
            .Where(
                "(import IS NOT NULL OR instr(?, '|' || maker || '|') > 0)",
                makers is null ? null : $"|{string.Join('|', makers)}|"
            );

    public static BearingQuery NearBore(double boreMm, double toleranceMm) =>
        new BearingQuery("type, maker, designation")
            .Where("bore_mm >= ?", boreMm - toleranceMm)
            .Where("bore_mm <= ?", boreMm + toleranceMm);

    public static BearingQuery Unsystematic(string designation) =>
        new BearingQuery("maker").Where("number = ? AND bearings.series = ''", MarkingText.Key(designation));

    public List<Bearing> Run(SqliteConnection database)
    {
        using var command = database.CreateCommand();
        command.CommandText =
            $"SELECT {Columns} FROM bearings WHERE {string.Join(" AND ", conditions)} ORDER BY {order}";
        command.Parameters.AddRange(values);
        using var reader = command.ExecuteReader();
        var readBearing = reader.GetRowParser<Bearing>();
        var numberColumn = reader.GetOrdinal("number");
        List<Bearing> bearings = [];
        while (reader.Read())
        {
            // Dapper fills only public members, and the basic number is internal.
            bearings.Add(readBearing(reader) with { Number = reader.GetString(numberColumn) });
        }

        return bearings;
    }

    /// <summary>Adds a condition in which ? stands for the value. With no value, it does not narrow.</summary>
    private BearingQuery Where(string condition, object? value)
    {
        if (value is not null)
        {
            var name = $"@p{values.Count}";
            conditions.Add(condition.Replace("?", name, StringComparison.Ordinal));
            values.Add(new(name, value));
        }

        return this;
    }
}
