using BearingAdvisor.Cases;
using BearingAdvisor.Mechanics.Designations;
using BearingAdvisor.Spreadsheets.Tables;
using BearingAdvisor.Storage;
using static BearingAdvisor.Cases.Requirements;

namespace BearingAdvisor.Spreadsheets.Imports;

/// <summary>Adds the user's own rows to the catalogue, all or none.</summary>
internal sealed class Importer(Catalog catalog, ImportStore store)
{
    private const int MostRows = 20_000;
    private const int MostFaults = 10;
    private const int LongestName = 60;

    private readonly ImportRowReader rowReader = new(catalog);

    public ImportReport Run(Stream content, ImportRequest request, SheetOptions options)
    {
        var (kind, table, otherSheets) = Read(content, request, options);
        var name = NameOf(request);
        var placesTaken = EntriesOfOtherImports(kind, name, request.Replace);
        var (rows, skipped) = SoundRows(kind, table, request, placesTaken);
        var replaces = new BuiltInEntries(catalog).ReplaceWith(kind, rows);
        if (!request.DryRun)
        {
            store.Put(name, kind.Name, Path.GetFileName(request.File), rows);
        }

        var columns = table.Headings.ConvertAll(ColumnRead.Of);
        return new(name, kind.Name, rows.Count, Stored: !request.DryRun, columns, replaces, skipped)
        {
            Notes = [.. table.Remarks(otherSheets)],
        };
    }

    public static Import Find(ImportStore store, string name)
    {
        var imports = store.List();
        if (imports.Find(import => IsNamed(import, name)) is { } found)
        {
            return found;
        }

        var suggestion = Spelling.Suggest(name, imports.Select(import => import.Name), 1);
        throw new CaseException("name", $"there is no import {Spelling.Quote(name)}.{suggestion} See catalog imports.");
    }

    /// <summary>As a table that can be imported again.</summary>
    public static void Export(ImportStore store, Import import, Stream output, bool workbook)
    {
        var rows = store.RowsOf(import);
        var columns = ImportKind.Called(import.Kind).Columns;
        using ISheetWriter sheet = workbook
            ? new WorkbookWriter(output)
            : new CsvSheetWriter(output, CsvDialect.Usual, DecimalSign.Point);
        sheet.Start(import.Kind, [.. columns.Select(column => column.Name)]);
        foreach (var row in rows)
        {
            sheet.Add([.. columns.Select(column => Exported(column, row.GetValueOrDefault(column.Name)))]);
        }

        sheet.Finish();
    }

    private static object? Exported(Column column, string? stored)
    {
        if (stored is null || column.Dimension is null)
        {
            return stored;
        }

        return MarkingText.Number(stored);
    }

    private static bool IsNamed(Import import, string name) =>
        import.Name.Equals(name, StringComparison.OrdinalIgnoreCase);

    private static string NameOf(ImportRequest request)
    {
        var name = request.Name ?? Path.GetFileNameWithoutExtension(request.File);
        Require(
            name.Length is > 0 and <= LongestName && !name.Any(char.IsControl),
            "name",
            $"{Spelling.Quote(name)} will not do. Give --name with 1 to {LongestName} characters."
        );
        return name;
    }

    private static (ImportKind Kind, Table Table, List<string> OtherSheets) Read(
        Stream content,
        ImportRequest request,
        SheetOptions options
    )
    {
        var kinds = PossibleKinds(request.Kind);
        var (grid, otherSheets) = Table.Load("import", content, [.. kinds.SelectMany(kind => kind.Columns)], options);
        var kind = kinds.MaxBy(one => MostKnownHeaders(one, grid)) ?? kinds[0];
        var table = new Table("import", grid, kind.Columns, options);
        var missing = kind.Needs.Except(table.Headings.Select(heading => heading.Column?.Name)).ToList();
        Require(
            missing.Count == 0,
            "import",
            $"as a list of {kind.Name} it lacks the columns {string.Join(", ", missing)}. "
                + "Add them, say which they are with --column, or give another --kind."
        );
        Require(table.Rows.Count <= MostRows, "import", $"it has more than {MostRows} rows. Split it.");
        return (kind, table, otherSheets);
    }

    private static IReadOnlyList<ImportKind> PossibleKinds(string? typed)
    {
        if (typed is null)
        {
            return ImportKind.All;
        }

        var name = Spelling.OneOf("kind", typed, [.. ImportKind.All.Select(kind => kind.Name)]);
        return [ImportKind.Called(name)];
    }

    private static int MostKnownHeaders(ImportKind kind, Grid grid)
    {
        var finder = new HeaderFinder(kind.Columns, new());
        return grid.Rows.Take(Table.MostTitleRows).Select(finder.KnownHeadersIn).DefaultIfEmpty().Max();
    }

    private static void RequireNoFaults(List<string> faults)
    {
        if (faults.Count == 0)
        {
            return;
        }

        List<string> lines = ["nothing was imported.", .. faults.Take(MostFaults)];
        if (faults.Count > MostFaults)
        {
            lines.Add("There are more.");
        }

        if (faults.Exists(fault => fault.Contains("is not in the catalogue", StringComparison.Ordinal)))
        {
            lines.Add("Import such bearings with their figures first, or give --skip-unknown.");
        }

        throw new CaseException("import", string.Join('\n', lines));
    }

    /// <summary>By each entry's identity, where it stands. Stock lists may overlap, so theirs are left out.</summary>
    private Dictionary<string, string> EntriesOfOtherImports(ImportKind kind, string name, bool mayReplace)
    {
        var others = store.All();
        var namesakes = others.RemoveAll(other => IsNamed(other.Import, name));
        Require(
            mayReplace || namesakes == 0,
            "name",
            $"there is an import {Spelling.Quote(name)} already. "
                + "Give --replace to put this in its place, or another --name."
        );

        Dictionary<string, string> places = [];
        foreach (var other in others.Where(other => other.Import.Kind == kind.Name && kind != ImportKind.Stock))
        {
            foreach (var row in other.Rows)
            {
                places.Add(kind.IdentityOf(row), $"the import {other.Import.Name}");
            }
        }

        return places;
    }

    private (List<Dictionary<string, string?>> Rows, List<string> Skipped) SoundRows(
        ImportKind kind,
        Table table,
        ImportRequest request,
        Dictionary<string, string> placesTaken
    )
    {
        List<Dictionary<string, string?>> rows = [];
        List<string> faults = [];
        List<string> skipped = [];
        foreach (var row in table.Rows.TakeWhile(_ => faults.Count <= MostFaults))
        {
            try
            {
                var sound = rowReader.Read(kind, table, row, request.Maker);
                if (sound is not null && TakePlace(kind, kind.IdentityOf(sound), row.Number, placesTaken))
                {
                    rows.Add(sound);
                }
            }
            catch (CaseException fault)
            {
                // A stock report has a row for each store or group, with a count and no designation.
                var namesNoBearing =
                    fault.Field == "bearing" || (fault.Field == "designation" && kind == ImportKind.Stock);
                var isSkipped = request.SkipUnknown && namesNoBearing;
                var messages = isSkipped ? skipped : faults;
                messages.Add($"Row {row.Number}, {fault.Message}");
            }
        }

        RequireNoFaults(faults);
        Require(rows.Count > 0, "import", "no row is left to import. Add one that is in stock and in the catalogue.");
        return (rows, skipped);
    }

    /// <summary>False for a bearing that a stock list repeats. In any other import a repeat is a fault.</summary>
    private static bool TakePlace(ImportKind kind, string identity, int row, Dictionary<string, string> placesTaken)
    {
        var isNew = placesTaken.TryAdd(identity, $"row {row}");
        Require(
            isNew || kind == ImportKind.Stock,
            kind.Needs[0],
            $"it is in {placesTaken[identity]} already. Keep one."
        );
        return isNew;
    }
}
