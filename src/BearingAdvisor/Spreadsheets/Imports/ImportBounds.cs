using System.Globalization;
using BearingAdvisor.Cases;

namespace BearingAdvisor.Spreadsheets.Imports;

/// <summary>
/// The fixed bounds of imported figures, from data/import-bounds.csv. Those that depend on another figure of the row
/// are worked out where the row is checked.
/// </summary>
internal static class ImportBounds
{
    private static readonly List<Bound> All = EmbeddedTable.Read("import-bounds").ConvertAll(ToBound);

    public static void Require(ImportKind kind, ImportRow row, params string[] columns)
    {
        foreach (var column in columns)
        {
            var bound = All.Single(one => one.Kind == kind.Name && one.Column == column);
            row.RequireWithin(column, bound.Least, bound.Most);
        }
    }

    private static Bound ToBound(string[] row) =>
        new(
            Kind: row[0],
            Column: row[1],
            Least: double.Parse(row[2], CultureInfo.InvariantCulture),
            Most: double.Parse(row[3], CultureInfo.InvariantCulture)
        );

    private sealed record Bound(string Kind, string Column, double Least, double Most);
}
