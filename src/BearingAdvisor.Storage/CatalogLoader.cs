using BearingAdvisor.Mechanics;
using BearingAdvisor.Mechanics.Designations;
using Dapper;
using Microsoft.Data.Sqlite;
using nietras.SeparatedValues;

namespace BearingAdvisor.Storage;

/// <summary>Copies the embedded CSV files into an empty catalogue.</summary>
internal static class CatalogLoader
{
    private static readonly string[] Tables =
    [
        "series", "designation_codes", "type_limits", "load_factors", "liners", "seals", "preferred_sizes", "materials", "sources",
        "greases", "oils", "contamination", "fits_shaft", "fits_housing", "iso286", "iso492", "clearance",
        "clearance_gost", "friction", "grease_compatibility", "viscosity_index", "equivalents",
        "observations", "failure_modes", "bearing_geometry", "geometry_estimates",
        "shaft_steels", "size_factors", "notch_factors", "finishes", "keys", "key_lengths", "wear_life", "pivot_materials",
    ];

    public static void Fill(SqliteConnection database, string fingerprint)
    {
        using var transaction = database.BeginTransaction();
        foreach (var table in Tables)
        {
            Insert(database, table, ReadCsv(table.Replace('_', '-')));
        }

        var reader = Catalog.LoadMarkingReader(database);
        Insert(database, "bearings", ReadCsv("rolling-iso").Select(row => WithSeries(row, reader, DesignationSystem.Iso)));
        Insert(database, "bearings", ReadCsv("rolling-gost").Select(row => WithSeries(row, reader, DesignationSystem.Gost)));
        database.Execute("INSERT INTO build VALUES (@fingerprint)", new { fingerprint });
        transaction.Commit();
    }

    /// <summary>By file, the SHA-256 of its bytes, which tells years later whether a table is still the same.</summary>
    public static Dictionary<string, string> Digests() => typeof(CatalogLoader).Assembly.GetManifestResourceNames().Order(StringComparer.Ordinal).ToDictionary(name => name, name =>
    {
        using var stream = typeof(CatalogLoader).Assembly.GetManifestResourceStream(name) ?? Stream.Null;
        return Convert.ToHexStringLower(System.Security.Cryptography.SHA256.HashData(stream));
    });

    private static Dictionary<string, string?> WithSeries(Dictionary<string, string?> row, MarkingReader reader, DesignationSystem system)
    {
        var designation = row["designation"] ?? "";
        var marking = reader.Read(designation, system) ?? throw new InvalidDataException($"The designation {designation} cannot be read.");
        row["system"] = system.ToString().ToLowerInvariant();
        row["number"] = marking.Number;
        row["search_key"] = MarkingText.Key(designation);
        row["series"] = marking.Series;
        row["dimension_series"] = marking.DimensionSeries;
        row["design"] = marking.Kind.Design;
        row["closure"] = marking.Effect("closure");
        row["variant"] = marking.Effect("variant");

        // On NSK's tapered bearings J stands for ISO dimensions, not for a cage.
        row["cage"] = marking.Kind.Type == BearingType.TaperedRoller ? null : marking.Effect("cage");
        return row;
    }

    private static IEnumerable<Dictionary<string, string?>> ReadCsv(string name)
    {
        using var stream = typeof(CatalogLoader).Assembly.GetManifestResourceStream($"data/{name}.csv") ?? throw new FileNotFoundException(name);
        using var csv = Sep.New(',').Reader(options => options with { Unescape = true }).From(stream);
        var columns = csv.Header.ColNames.Select(column => column switch { "d_mm" => "bore_mm", "D_mm" => "outside_mm", _ => column }).ToList();
        while (csv.MoveNext())
        {
            Dictionary<string, string?> row = [];
            for (var i = 0; i < columns.Count; i++)
            {
                row[columns[i]] = csv.Current[i].ToString() is { Length: > 0 } cell ? cell : null;
            }

            yield return row;
        }
    }

    // One prepared statement a table. Column affinity turns the text of numbers into numbers.
    private static void Insert(SqliteConnection database, string table, IEnumerable<Dictionary<string, string?>> rows)
    {
        using var command = database.CreateCommand();
        foreach (var row in rows)
        {
            if (command.Parameters.Count == 0)
            {
                command.CommandText = $"INSERT INTO {table} (\"{string.Join("\", \"", row.Keys)}\") VALUES (@{string.Join(", @", row.Keys)})";
                command.Parameters.AddRange(row.Keys.Select(column => new SqliteParameter("@" + column, null)));
            }

            foreach (var (index, cell) in row.Values.Index())
            {
                command.Parameters[index].Value = (object?)cell ?? DBNull.Value;
            }

            command.ExecuteNonQuery();
        }
    }
}
