using BearingAdvisor.Mechanics;
using BearingAdvisor.Mechanics.Designations;
using Dapper;
using Microsoft.Data.Sqlite;
using Row = System.Collections.Generic.Dictionary<string, string?>;

namespace BearingAdvisor.Storage;

/// <summary>Copies the embedded CSV files, and then the user's imports, into an empty catalogue.</summary>
internal static class CatalogLoader
{
    public static void Fill(SqliteConnection database, List<ImportContent> imports)
    {
        database.Run("BEGIN TRANSACTION");
        CatalogSchema.Create(database);
        foreach (var table in CatalogSchema.CopiedTables)
        {
            Insert(database, table.Name, [.. EmbeddedCsv.Rows(table.FileName)]);
        }

        var markings = new MarkingReader(DesignationTables.Load(database), isListed: _ => true);
        foreach (var batch in BuiltInBearings.Batches())
        {
            Parallel.ForEach(batch, row => AddMarkingColumns(row, MarkingOf(row, markings)));
            Insert(database, "bearings", batch);
        }

        // Stock comes last, as it may list imported bearings.
        foreach (var content in imports.Where(content => !content.Import.IsStock))
        {
            AddImported(database, markings, content);
        }

        foreach (var content in imports.Where(content => content.Import.IsStock))
        {
            MarkStock(database, content);
        }

        var fingerprint = CatalogFile.FingerprintWith(imports.Select(content => content.Import));
        database.Execute("INSERT INTO build VALUES (@fingerprint)", new { fingerprint });
        database.Run("COMMIT TRANSACTION");
    }

    private static void AddImported(SqliteConnection database, MarkingReader markings, ImportContent content)
    {
        var import = content.Import;
        foreach (var row in content.Rows)
        {
            row["source"] = import.Source;
            row["import"] = import.Name;
            AddDerivedColumns(row, import.Kind, markings);
        }

        if (import.Kind == "liners")
        {
            // An imported liner takes the place of all operating points of its material.
            var ids = content.Rows.Select(row => new object?[] { row["id"] });
            database.RunForEach("DELETE FROM liners WHERE material_id = @p0", ids);
        }

        var table = import.Kind == "steels" ? "shaft_steels" : import.Kind;
        Insert(database, table, content.Rows, "INSERT OR REPLACE");
    }

    private static void AddDerivedColumns(Row row, string kind, MarkingReader markings)
    {
        switch (kind)
        {
            case "bearings":
                // A designation that belongs to neither system is not decoded, and is filed under ISO.
                var marking = row["system"] is null ? null : MarkingOf(row, markings);
                row["system"] ??= "iso";
                AddMarkingColumns(row, marking);
                break;
            case "liners":
                row["material_id"] = row["id"];
                row["group"] = "imported";
                break;
            case "steels":
                row["id"] = $"{row["grade"]}-{row["treatment"]}-{row["d_max_mm"]}";
                break;
        }
    }

    private static void MarkStock(SqliteConnection database, ImportContent stock) =>
        database.RunForEach(
            "UPDATE bearings SET stock = @p0 WHERE maker = @p1 AND designation = @p2",
            stock.Rows.Select(row => new object?[] { stock.Import.Name, row["maker"], row["designation"] })
        );

    private static string DesignationOf(Row row) => row["designation"] ?? "";

    private static Marking? MarkingOf(Row row, MarkingReader markings)
    {
        var system = Enum.Parse<DesignationSystem>(row["system"] ?? "", ignoreCase: true);
        var type = Enum.Parse<BearingType>(
            row["type"]?.Replace("-", "", StringComparison.Ordinal) ?? "",
            ignoreCase: true
        );
        return markings.ReadRow(DesignationOf(row), system, type, row["maker"]);
    }

    private static void AddMarkingColumns(Row row, Marking? marking)
    {
        var searchKey = MarkingText.Key(DesignationOf(row));
        row["number"] = marking?.Number ?? searchKey;
        row["search_key"] = searchKey;
        row["series"] = marking?.Series ?? "";
        row["dimension_series"] = row.GetValueOrDefault("dimension_series") ?? marking?.DimensionSeries;
        row["design"] = row.GetValueOrDefault("design") ?? marking?.Kind.Design;
        row["closure"] = row["type"] == "insert-ball" ? row["sealing"] : marking?.Effect("closure");

        // Of several variants the taper counts, as it changes the seat.
        row["variant"] = marking?.HasVariant("tapered-bore") == true ? "tapered-bore" : marking?.Effect("variant");
        row["clearance"] = marking?.Class("clearance");
        row["precision"] = marking?.Class("precision");

        // A tapered bore fits the shaft of its sleeve, if it has one.
        var hasOwnBoreAsSeat = row["variant"] != "tapered-bore";
        row["shaft_mm"] = row.GetValueOrDefault("shaft_mm") ?? (hasOwnBoreAsSeat ? row["d_mm"] : null);

        // On NSK's tapered bearings J stands for ISO dimensions, not for a cage.
        row["cage"] = marking?.Kind.Type == BearingType.TaperedRoller ? null : marking?.Effect("cage");
    }

    // One prepared statement serves a whole table. Column affinity turns the text of numbers into numbers.
    private static void Insert(SqliteConnection database, string table, List<Row> rows, string verb = "INSERT")
    {
        if (rows.Count == 0)
        {
            return;
        }

        var keys = rows[0].Keys.ToArray();
        var columns = string.Join(", ", keys.Select(key => $"\"{ColumnOf(table, key)}\""));
        var parameters = string.Join(", ", keys.Select((_, i) => $"@p{i}"));
        var values = rows.Select(row => Array.ConvertAll(keys, key => (object?)row[key]));
        database.RunForEach($"{verb} INTO {table} ({columns}) VALUES ({parameters})", values);
    }

    /// <summary>The column for a key of a data file or an import. Most have the same name.</summary>
    private static string ColumnOf(string table, string key) =>
        (table, key) switch
        {
            (_, "d_mm") => "bore_mm",
            (_, "D_mm") => "outside_mm",
            ("liners", "name") => "name_en",
            ("greases", "maker") => "maker_or_standard",
            ("greases", "v40_mm2_s") => "v40_mm2s",
            ("greases", "v100_mm2_s") => "v100_mm2s",
            ("shaft_steels", "grade") => "gost",
            _ => key,
        };
}
