using BearingAdvisor.Cases;
using BearingAdvisor.Mechanics;
using BearingAdvisor.Mechanics.Designations;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Rolling;
using BearingAdvisor.Spreadsheets.Tables;
using BearingAdvisor.Storage;
using static BearingAdvisor.Cases.Requirements;

namespace BearingAdvisor.Spreadsheets.Imports;

/// <summary>Checks a row of a table, and brings it to the form in which it is stored.</summary>
internal sealed class ImportRowReader(Catalog catalog)
{
    private readonly BearingPlausibility bearings = new(catalog);

    // One spelling for each, the first that was met.
    private readonly Dictionary<string, string> makers = catalog
        .Makers.DistinctBy(MarkingText.Key)
        .ToDictionary(MarkingText.Key);

    /// <summary>Null for what is out of stock.</summary>
    /// <param name="commonMaker">For a row that names none.</param>
    public Dictionary<string, string?>? Read(ImportKind kind, Table table, Row given, string? commonMaker)
    {
        var cells = table.Values(given).ToDictionary(cell => cell.Column.Name, cell => cell.Value);
        var row = new ImportRow(
            kind.Columns.ToDictionary(column => column.Name, column => cells.GetValueOrDefault(column.Name))
        );
        foreach (var column in kind.Needs)
        {
            Require(row[column] is not null, column, "it is empty. Fill it in.");
        }

        if (kind.Columns.Any(column => column.Name == "maker"))
        {
            var maker = row.Text("maker") ?? commonMaker;
            Require(
                maker is not null || kind == ImportKind.Stock,
                "maker",
                "it is missing. Add the column, or give --maker for all rows."
            );
            row["maker"] = maker is null ? null : UsualSpelling(maker);
        }

        if (table.HeadingOf("quantity") is { } quantity && !StockCount.IsAny(given.Text(quantity.Index)))
        {
            return null;
        }

        Check(kind, row);
        return row.Stored();
    }

    private string UsualSpelling(string maker)
    {
        var key = MarkingText.Key(maker);
        makers.TryAdd(key, maker);
        return makers[key];
    }

    private void Check(ImportKind kind, ImportRow row)
    {
        switch (kind.Name)
        {
            case "bearings":
                bearings.Check(row);
                break;
            case "liners":
                MaterialPlausibility.CheckLiner(row);
                break;
            case "greases":
                MaterialPlausibility.CheckGrease(row);
                break;
            case "steels":
                MaterialPlausibility.CheckSteel(row);
                break;
            default:
                IdentifyStock(row);
                break;
        }
    }

    // With no maker, or one that the catalogue lacks, it is the lowest rated that fits, as in a check.
    private void IdentifyStock(ImportRow row)
    {
        row.Choose("system", "iso", "gost");
        var maker = row.Text("maker");

        DesignationSystem? system = row.Text("system") is { } name ? Wording.Parse<DesignationSystem>(name) : null;
        var finder = new BearingFinder(catalog, new() { Maker = maker, System = system });
        var (bearing, _) = finder.Find(row.Text("designation") ?? "");
        Require(
            bearing.StandIn is null,
            "bearing",
            $"the catalogue lacks this very bearing, and {bearing.Name} would be advised as in stock in its place."
        );
        row["maker"] = bearing.Maker;
        row["designation"] = bearing.Designation;
    }
}
