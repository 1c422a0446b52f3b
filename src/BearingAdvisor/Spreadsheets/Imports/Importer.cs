using BearingAdvisor.Cases;
using BearingAdvisor.Mechanics.Designations;
using BearingAdvisor.Rolling;
using BearingAdvisor.Spreadsheets.Tables;
using BearingAdvisor.Storage;
using static BearingAdvisor.Cases.Requirements;

namespace BearingAdvisor.Spreadsheets.Imports;

/// <param name="Maker">For rows that name none.</param>
/// <param name="SkipUnknown">A stock list may hold bearings that the catalogue lacks.</param>
internal sealed record ImportRequest(
    string File,
    string? Name,
    string? Kind,
    string? Maker,
    bool DryRun,
    bool Replace,
    bool SkipUnknown
);

/// <param name="Replaces">The built-in entries whose place it takes.</param>
internal sealed record ImportReport(
    string Name,
    string Kind,
    int Rows,
    bool Stored,
    List<ColumnRead> Columns,
    List<string> Replaces,
    List<string> Skipped
)
{
    public IReadOnlyList<string> Notes { get; init; } = [];
}

/// <summary>Adds the user's own rows to the catalogue, all or none.</summary>
internal sealed class Importer(Catalog catalog, ImportStore store)
{
    private const int MostRows = 20_000;
    private const int MostFaults = 10;

    private readonly BearingPlausibility bearings = new(catalog);

    // One spelling for each, the first that was met.
    private readonly Dictionary<string, string> makers = catalog
        .Makers.DistinctBy(MarkingText.Key)
        .ToDictionary(MarkingText.Key);

    public ImportReport Run(Stream content, ImportRequest request, SheetOptions options)
    {
        var (kind, table, otherSheets) = Read(content, request, options);
        var name = request.Name ?? Path.GetFileNameWithoutExtension(request.File);
        Require(
            name.Length is > 0 and <= 60 && !name.Any(char.IsControl),
            "name",
            $"{Spelling.Quote(name)} will not do. Give --name with 1 to 60 characters."
        );
        var others = store.All();
        Require(
            request.Replace
                | others.RemoveAll(other => other.Import.Name.Equals(name, StringComparison.OrdinalIgnoreCase)) == 0,
            "name",
            $"there is an import {Spelling.Quote(name)} already. Give --replace to put this in its place, or another --name."
        );
        var taken = others
            .Where(other => other.Import.Kind == kind.Name && kind != ImportKind.Stock)
            .SelectMany(other =>
                other.Rows.Select(row => KeyValuePair.Create(Identity(kind, row), $"the import {other.Import.Name}"))
            )
            .ToDictionary();
        var (rows, faults, skipped) = (new List<Dictionary<string, string?>>(), new List<string>(), new List<string>());
        foreach (var row in table.Rows.TakeWhile(_ => faults.Count <= MostFaults))
        {
            try
            {
                if (Checked(kind, table, row, request) is { } sound)
                {
                    var fresh = taken.TryAdd(Identity(kind, sound), $"row {row.Number}");
                    Require(
                        fresh || kind == ImportKind.Stock,
                        kind.Needs[0],
                        $"it is in {taken[Identity(kind, sound)]} already. Keep one."
                    );
                    rows.AddRange(fresh ? [sound] : []);
                }
            }
            catch (CaseException fault)
            {
                (request.SkipUnknown && fault.Field == "bearing" ? skipped : faults).Add(
                    $"Row {row.Number}, {fault.Message}"
                );
            }
        }

        Require(
            faults.Count == 0,
            "import",
            $"nothing was imported.\n{string.Join('\n', faults.Take(MostFaults))}{(faults.Count > MostFaults ? "\nThere are more." : "")}"
                + (
                    faults.Exists(fault => fault.Contains("is not in the catalogue", StringComparison.Ordinal))
                        ? "\nImport such bearings with their figures first, or give --skip-unknown."
                        : ""
                )
        );
        Require(rows.Count > 0, "import", "no row is left to import. Add one that is in stock and in the catalogue.");
        var replaces = Replaced(kind, rows);
        if (!request.DryRun)
        {
            store.Put(name, kind.Name, Path.GetFileName(request.File), rows);
        }

        return new(
            name,
            kind.Name,
            rows.Count,
            !request.DryRun,
            table.Headings.ConvertAll(ColumnRead.Of),
            replaces,
            skipped
        )
        {
            Notes = [.. table.Remarks(otherSheets)],
        };
    }

    public static Import Find(ImportStore store, string name) =>
        store.List() is var all
        && all.Find(import => import.Name.Equals(name, StringComparison.OrdinalIgnoreCase)) is { } found
            ? found
            : throw new CaseException(
                "name",
                $"there is no import {Spelling.Quote(name)}.{Spelling.Suggest(name, all.Select(import => import.Name), 1)} See catalog imports."
            );

    /// <summary>As a table that can be imported again.</summary>
    public static void Export(ImportStore store, Import import, Stream output, bool workbook)
    {
        var (rows, columns) = (store.RowsOf(import), ImportKind.All.Single(kind => kind.Name == import.Kind).Columns);
        using ISheetWriter sheet = workbook
            ? new WorkbookWriter(output)
            : new CsvSheetWriter(output, CsvDialect.Usual, DecimalSign.Point);
        sheet.Start(import.Kind, [.. columns.Select(column => column.Name)]);
        rows.ForEach(row =>
            sheet.Add([
                .. columns.Select(column =>
                    row.GetValueOrDefault(column.Name) is { } cell
                        ? column.Dimension is null
                            ? cell
                            : (object)MarkingText.Number(cell)
                        : null
                ),
            ])
        );
        sheet.Finish();
    }

    private static (ImportKind Kind, Table Table, List<string> OtherSheets) Read(
        Stream content,
        ImportRequest request,
        SheetOptions options
    )
    {
        var kinds = ImportKind
            .All.Where(kind =>
                request.Kind is null
                || kind.Name == Spelling.OneOf("kind", request.Kind, [.. ImportKind.All.Select(one => one.Name)])
            )
            .ToList();
        var (grid, otherSheets) = Table.Load("import", content, [.. kinds.SelectMany(kind => kind.Columns)], options);
        var kind = kinds.MaxBy(one =>
            grid.Rows.Take(Table.MostTitleRows).Select(new Header(new(one.Columns), new()).Sense).DefaultIfEmpty().Max()
        ) ?? kinds[0];
        var table = new Table("import", grid, kind.Columns, options);
        var missing = kind.Needs.Except(table.Headings.Select(heading => heading.Column?.Name)).ToList();
        Require(
            missing.Count == 0,
            "import",
            $"as a list of {kind.Name} it lacks the columns {string.Join(", ", missing)}. Add them, say which they are with --column, or give another --kind."
        );
        Require(table.Rows.Count <= MostRows, "import", $"it has more than {MostRows} rows. Split it.");
        return (kind, table, otherSheets);
    }

    /// <summary>What makes a row the same entry as another.</summary>
    private static string Identity(ImportKind kind, Dictionary<string, string?> row) =>
        kind.Name switch
        {
            "liners" => MarkingText.Key(row["id"] ?? ""),
            "greases" => MarkingText.Key(row["name"] ?? ""),
            "steels" => $"{MarkingText.Key(row["grade"] ?? "")} {row["treatment"]} {row["d_max_mm"]}",
            _ => $"{MarkingText.Key(row["maker"] ?? "")} {MarkingText.Key(row["designation"] ?? "")}",
        };

    /// <summary>A row that names a built-in entry gets that entry's spelling, and so takes its place.</summary>
    private List<string> Replaced(ImportKind kind, List<Dictionary<string, string?>> rows)
    {
        var (column, builtIn) = kind.Name switch
        {
            "bearings" => (
                "designation",
                catalog
                    .Search(new())
                    .Where(row => row.Import is null)
                    .Select(row =>
                        (
                            Identity: $"{MarkingText.Key(row.Maker ?? "")} {MarkingText.Key(row.Designation ?? "")}",
                            Spelling: row.Designation,
                            Name: $"{row.Name}, which has C {Reasoning.Wording.Of(row.DynamicRatingKn)} and C0 {Reasoning.Wording.Of(row.StaticRatingKn)} kN"
                        )
                    )
            ),
            "greases" => (
                "name",
                catalog
                    .Lubricants.Where(row => row.Import is null)
                    .Select(row => (Identity: MarkingText.Key(row.Name), Spelling: (string?)row.Name, row.Name))
            ),
            "liners" => (
                "id",
                catalog
                    .Liners.Where(row => row.Import is null)
                    .Select(row => (Identity: MarkingText.Key(row.Id), Spelling: (string?)row.Id, row.Name))
            ),
            _ => ("", []),
        };
        var byIdentity = builtIn.DistinctBy(entry => entry.Identity).ToDictionary(entry => entry.Identity);
        var same = rows.FindAll(row => byIdentity.ContainsKey(Identity(kind, row)));
        same.ForEach(row => row[column] = byIdentity[Identity(kind, row)].Spelling);
        return same.ConvertAll(row =>
            byIdentity[Identity(kind, row)].Name
            + (kind == ImportKind.Bearings ? $" against your {row["C_kN"]} and {row["C0_kN"]}" : "")
        );
    }

    /// <summary>Null for what is out of stock.</summary>
    private Dictionary<string, string?>? Checked(ImportKind kind, Table table, Row given, ImportRequest request)
    {
        var cells = table.Values(given).ToDictionary(cell => cell.Column.Name, cell => cell.Value);
        var row = new ImportRow(
            kind.Columns.ToDictionary(column => column.Name, column => cells.GetValueOrDefault(column.Name))
        );
        Array.ForEach(kind.Needs, column => Require(row[column] is not null, column, "it is empty. Fill it in."));
        if (kind.Columns.Any(column => column.Name == "maker") && (row.Text("maker") ?? request.Maker) is var maker)
        {
            Require(
                maker is not null || kind == ImportKind.Stock,
                "maker",
                "it is missing. Add the column, or give --maker for all rows."
            );
            row["maker"] =
                maker is null ? null
                : makers.TryAdd(MarkingText.Key(maker), maker) ? maker
                : makers[MarkingText.Key(maker)];
        }

        if (table.HeadingOf("quantity") is { } quantity && !StockCount.IsAny(given.Text(quantity.Index)))
        {
            return null;
        }

        Action<ImportRow> check = kind.Name switch
        {
            "bearings" => bearings.Check,
            "liners" => MaterialPlausibility.CheckLiner,
            "greases" => MaterialPlausibility.CheckGrease,
            "steels" => MaterialPlausibility.CheckSteel,
            _ => Identify,
        };
        check(row);
        return row.Stored();
    }

    // With no maker it is the lowest rated that fits, as in a check.
    private void Identify(ImportRow row)
    {
        row.Choose("system", "iso", "gost");
        Require(
            row.Text("maker") is not { } maker || catalog.Makers.Contains(maker),
            "bearing",
            $"the maker {Spelling.Quote(row.Text("maker") ?? "")} is not in the catalogue."
        );
        var (bearing, _) = new BearingFinder(
            catalog,
            new()
            {
                Maker = row.Text("maker"),
                System = row.Text("system") is { } system
                    ? Reasoning.Wording.Parse<Mechanics.DesignationSystem>(system)
                    : null,
            }
        ).Find(row.Text("designation") ?? "");
        (row["maker"], row["designation"]) = (bearing.Maker, bearing.Designation);
    }
}
