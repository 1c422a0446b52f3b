using Row = System.Collections.Generic.Dictionary<string, string?>;

namespace BearingAdvisor.Storage;

/// <summary>The bearings, from the files that list them. The rows of a batch have the same keys.</summary>
internal static class BuiltInBearings
{
    private static readonly string[] OfInsert =
    [
        .. "maker designation system dimension_series range locking sleeve sealing source".Split(' '),
        .. "shaft_mm d_mm D_mm B_mm C_kN C0_kN Pu_kN f0 n_limit_rpm mass_kg".Split(' '),
    ];

    private static readonly string[] OfJoint =
        "maker designation system design sealing d_mm D_mm B_mm C_kN C0_kN mass_kg source".Split(' ');

    public static List<List<Row>> Batches()
    {
        var iso = Listed("rolling-iso", "iso");
        var inserts = OfType("insert-ball", "inserts", OfInsert);
        return
        [
            iso,
            Listed("rolling-gost", "gost"),
            Listed("rolling-more", "iso"),
            WithTaperedBores(iso),
            inserts,
            InUnits(inserts),
            OfType("spherical-plain", "joints", OfJoint),
        ];
    }

    private static List<Row> Listed(string file, string system)
    {
        List<Row> rows = [.. EmbeddedCsv.Rows(file)];
        rows.ForEach(row => row["system"] = system);
        return rows;
    }

    private static List<Row> OfType(string type, string file, string[] columns) =>
        [
            .. EmbeddedCsv
                .Rows(file)
                .Select(row => new Row(row.Where(cell => columns.Contains(cell.Key))) { ["type"] = type }),
        ];

    // A tapered bore changes no rating.
    private static List<Row> WithTaperedBores(List<Row> cylindrical)
    {
        var byName = cylindrical.ToDictionary(row => NameOf(row, "designation"));
        return
        [
            .. EmbeddedCsv
                .Rows("tapered-bores")
                .Select(tapered => new Row(byName[NameOf(tapered, "designation")])
                {
                    ["designation"] = tapered["tapered_designation"],
                    ["sleeve"] = tapered["sleeve"],
                    ["shaft_mm"] = tapered["shaft_mm"],
                }),
        ];
    }

    // A unit has the figures of its insert.
    private static List<Row> InUnits(List<Row> inserts)
    {
        var byName = inserts.ToDictionary(row => NameOf(row, "designation"));
        return
        [
            .. EmbeddedCsv
                .Rows("units")
                .Select(unit => new Row(byName[NameOf(unit, "insert_designation")])
                {
                    ["designation"] = unit["designation"],
                    ["housing"] = unit["housing"],
                    ["design"] = unit["style"],
                    ["mass_kg"] = unit["mass_kg"],
                }),
        ];
    }

    private static string NameOf(Row row, string column) => $"{row["maker"]} {row[column]}";
}
