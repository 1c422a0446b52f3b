using System.Globalization;
using BearingAdvisor.Storage;
using CsvHelper;

namespace BearingAdvisor.Spreadsheets.Imports;

/// <summary>
/// The fixed bounds of imported figures, from data/import-bounds.csv. Those that depend on another figure of the row
/// are worked out where the row is checked.
/// </summary>
internal static class ImportBounds
{
    private const string Resource = "data/import-bounds.csv";

    private static readonly List<Bound> All = Load();

    public static void Require(ImportKind kind, ImportRow row, params string[] columns)
    {
        foreach (var column in columns)
        {
            var bound = All.Single(one => one.Kind == kind.Name && one.Column == column);
            row.RequireWithin(column, bound.Least, bound.Most);
        }
    }

    private static List<Bound> Load()
    {
        using var stream = typeof(Catalog).Assembly.GetManifestResourceStream(Resource)
            ?? throw new FileNotFoundException(Resource);
        using var csv = new CsvParser(new StreamReader(stream), CultureInfo.InvariantCulture);
        List<Bound> bounds = [];
        csv.Read();
        while (csv.Read())
        {
            var least = double.Parse(csv[2], CultureInfo.InvariantCulture);
            var most = double.Parse(csv[3], CultureInfo.InvariantCulture);
            bounds.Add(new(Kind: csv[0], Column: csv[1], least, most));
        }

        return bounds;
    }

    private sealed record Bound(string Kind, string Column, double Least, double Most);
}
