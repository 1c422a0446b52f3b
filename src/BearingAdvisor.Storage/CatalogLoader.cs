using System.Globalization;
using BearingAdvisor.Mechanics;
using BearingAdvisor.Mechanics.Designations;
using CsvHelper;
using Dapper;
using Microsoft.Data.Sqlite;

namespace BearingAdvisor.Storage;

/// <summary>Copies the embedded CSV files, and then the user's imports, into an empty catalogue.</summary>
internal static class CatalogLoader
{
    private static readonly string[] Tables =
    [
        "series",
        "designation_codes",
        "type_limits",
        "load_factors",
        "liners",
        "seals",
        "preferred_sizes",
        "materials",
        "sources",
        "greases",
        "oils",
        "contamination",
        "fits_shaft",
        "fits_housing",
        "iso286",
        "iso492",
        "clearance",
        "clearance_gost",
        "friction",
        "grease_compatibility",
        "viscosity_index",
        "equivalents",
        "observations",
        "failure_modes",
        "bearing_geometry",
        "geometry_estimates",
        "shaft_steels",
        "size_factors",
        "notch_factors",
        "finishes",
        "keys",
        "key_lengths",
        "wear_life",
        "pivot_materials",
        "everyday_names",
        "sae_oils",
    ];

    public static void Fill(
        SqliteConnection database,
        List<(Import Import, List<Dictionary<string, string?>> Rows)> imports
    )
    {
        using var transaction = database.BeginTransaction();
        foreach (var table in Tables)
        {
            Insert(database, table, ReadCsv(table.Replace('_', '-')));
        }

        var reader = Catalog.LoadMarkingReader(database);
        Insert(
            database,
            "bearings",
            ReadCsv("rolling-iso").Select(row => WithSeries(row, reader, DesignationSystem.Iso))
        );
        Insert(
            database,
            "bearings",
            ReadCsv("rolling-gost").Select(row => WithSeries(row, reader, DesignationSystem.Gost))
        );

        // Stock comes last, as it may list imported bearings.
        foreach (var (import, rows) in imports.OrderBy(one => one.Import.Kind == "stock"))
        {
            Add(database, reader, import, rows);
        }

        database.Execute(
            "INSERT INTO build VALUES (@fingerprint)",
            new { fingerprint = CatalogFile.FingerprintWith(imports.Select(one => one.Import)) }
        );
        transaction.Commit();
    }

    /// <summary>By file, the SHA-256 of its bytes, which tells years later whether a table is still the same.</summary>
    public static Dictionary<string, string> Digests() =>
        typeof(CatalogLoader)
            .Assembly.GetManifestResourceNames()
            .Order(StringComparer.Ordinal)
            .ToDictionary(
                name => name,
                name =>
                {
                    using var stream = typeof(CatalogLoader).Assembly.GetManifestResourceStream(name) ?? Stream.Null;
                    return Convert.ToHexStringLower(System.Security.Cryptography.SHA256.HashData(stream));
                }
            );

    private static void Add(
        SqliteConnection database,
        MarkingReader reader,
        Import import,
        List<Dictionary<string, string?>> rows
    )
    {
        var table = import.Kind == "steels" ? "shaft_steels" : import.Kind;
        var named = rows.Select(row =>
                row.ToDictionary(
                    cell => ColumnOf($"{table}.{cell.Key}") ?? ColumnOf(cell.Key) ?? cell.Key,
                    cell => cell.Value
                )
            )
            .ToList();
        named.ForEach(row => (row["source"], row["import"]) = (import.Source, import.Name));
        switch (import.Kind)
        {
            case "stock":
                database.RunForEach(
                    "UPDATE bearings SET stock = @p0 WHERE maker = @p1 AND designation = @p2",
                    rows.Select(row => new object?[] { import.Name, row["maker"], row["designation"] })
                );
                return;
            case "bearings":
                named.ForEach(row =>
                    WithSeries(row, reader, Enum.Parse<DesignationSystem>(row["system"] ?? "iso", ignoreCase: true))
                );
                break;
            case "liners":
                named.ForEach(row => (row["material_id"], row["group"]) = (row["id"], "imported"));
                database.RunForEach(
                    "DELETE FROM liners WHERE material_id = @p0",
                    named.Select(row => new object?[] { row["id"] })
                );
                break;
            case "steels":
                named.ForEach(row => row["id"] = $"{row["gost"]}-{row["treatment"]}-{row["d_max_mm"]}");
                break;
        }

        Insert(database, table, named, "INSERT OR REPLACE");
    }

    private static string? ColumnOf(string name) =>
        name switch
        {
            "d_mm" => "bore_mm",
            "D_mm" => "outside_mm",
            "liners.name" => "name_en",
            "greases.maker" => "maker_or_standard",
            "greases.v40_mm2_s" => "v40_mm2s",
            "greases.v100_mm2_s" => "v100_mm2s",
            "shaft_steels.grade" => "gost",
            _ => null,
        };

    private static Dictionary<string, string?> WithSeries(
        Dictionary<string, string?> row,
        MarkingReader reader,
        DesignationSystem system
    )
    {
        var designation = row["designation"] ?? "";
        var marking = row.ContainsKey("import") && row["system"] is null ? null : reader.Read(designation, system);
        row["system"] = system.ToString().ToLowerInvariant();
        row["number"] = marking?.Number ?? MarkingText.Key(designation);
        row["search_key"] = MarkingText.Key(designation);
        row["series"] = marking?.Series ?? "";
        row["dimension_series"] = marking?.DimensionSeries;
        row["design"] = row.GetValueOrDefault("design") ?? marking?.Kind.Design;
        row["closure"] = marking?.Effect("closure");
        row["variant"] = marking?.Effect("variant");

        // On NSK's tapered bearings J stands for ISO dimensions, not for a cage.
        row["cage"] = marking?.Kind.Type == BearingType.TaperedRoller ? null : marking?.Effect("cage");
        return row;
    }

    private static IEnumerable<Dictionary<string, string?>> ReadCsv(string name)
    {
        using var stream = typeof(CatalogLoader).Assembly.GetManifestResourceStream($"data/{name}.csv")
            ?? throw new FileNotFoundException(name);
        using var csv = new CsvParser(new StreamReader(stream), CultureInfo.InvariantCulture);
        var columns = csv.Read() ? Array.ConvertAll(csv.Record ?? [], column => ColumnOf(column) ?? column) : [];
        while (csv.Read())
        {
            yield return columns
                .Index()
                .ToDictionary(column => column.Item, column => csv[column.Index] is { Length: > 0 } cell ? cell : null);
        }
    }

    // One prepared statement a table. Column affinity turns the text of numbers into numbers.
    private static void Insert(
        SqliteConnection database,
        string table,
        IEnumerable<Dictionary<string, string?>> rows,
        string verb = "INSERT"
    )
    {
        var all = rows.ToList();
        var columns = all.FirstOrDefault()?.Keys.ToList() ?? [];
        database.RunForEach(
            $"{verb} INTO {table} (\"{string.Join("\", \"", columns)}\") VALUES ({string.Join(", ", columns.Select((_, i) => $"@p{i}"))})",
            all.Select(row => columns.Select(column => (object?)row[column]).ToArray())
        );
    }
}
