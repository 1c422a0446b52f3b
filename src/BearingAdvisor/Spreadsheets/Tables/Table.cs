using System.Text;
using BearingAdvisor.Cases;
using static BearingAdvisor.Cases.Requirements;

namespace BearingAdvisor.Spreadsheets.Tables;

/// <summary>
/// A CSV file or a workbook's sheet as people save it, with its header found and understood. Plant lists, imports and
/// duty cycles are all read by this.
/// </summary>
internal sealed class Table
{
    public const int MostTitleRows = 50;

    private const int MostRowsNamed = 10;
    private const int HeadersSuggested = 4;

    private static readonly string[] MarkupStarts = ["<?xml", "<html", "<!doctype", "<table"];

    private readonly CellReader cellReader;
    private readonly List<Row> totals;

    public Table(string field, Grid grid, IReadOnlyList<Column> columns, SheetOptions options)
    {
        var finder = new HeaderFinder(columns, options);
        var headerAt = finder.Find(grid.Rows);
        var examples = string.Join(", ", columns.Take(HeadersSuggested).Select(column => column.Name));
        Require(
            headerAt >= 0,
            field,
            $"no header was found in its first {MostTitleRows} rows. Head the columns with names such as {examples}, "
                + "or say what each holds with --column. If its letters are misread, give --encoding."
        );
        var top = grid.Rows[headerAt];
        var below = grid.Rows.ElementAtOrDefault(headerAt + 1);
        var withUnits = below is null ? null : finder.WithUnits(top, below);
        var headerRows = withUnits is null ? 1 : 2;
        Width = top.Cells.Length;
        Dialect = grid.Dialect;

        Rows = grid.Rows[(headerAt + headerRows)..];
        Grid.RequireSmall(field, Rows.Count + MostTitleRows, columns: 0);
        Headings = new Header(columns, options).Read(withUnits ?? top, Rows.FindAll(row => !Totals.IsLabelled(row)));
        RemoveRepeatedHeaders(field, finder, top);
        totals = new Totals(Headings).Among(Rows);
        Rows.RemoveAll(totals.ToHashSet().Contains);
        Require(Rows.Count > 0, field, "it has a header and no rows. Add a row beneath it.");
        Sign = options.Decimal ?? SignShown();
        cellReader = new(Sign, options.LoadUnit);
    }

    public List<Heading> Headings { get; }

    public List<Row> Rows { get; }

    public CsvDialect? Dialect { get; }

    /// <summary>As given, or as all the numbers that show one agree.</summary>
    public DecimalSign? Sign { get; }

    private int Width { get; }

    /// <summary>The cells of a file, and the names of further sheets with a header.</summary>
    public static (Grid Grid, List<string> Others) Load(
        string field,
        Stream content,
        IReadOnlyList<Column> columns,
        SheetOptions options
    )
    {
        var bytes = TextFile.Load(field, content, Grid.MostBytes, "Split it.");
        var finder = new HeaderFinder(columns, options);
        if (XlsxPackage.IsZip(bytes) || XlsFaults.IsXls(bytes))
        {
            return WorkbookGrid.Read(field, bytes, options.Sheet, row => finder.KnownHeadersIn(row) > 1);
        }

        var text = TextDecoding.Decode(field, bytes, options.Encoding, out var encoding);
        Require(
            !IsMarkup(text),
            field,
            "it is HTML or XML, whatever its name says. Open it in a spreadsheet, and save it as XLSX or CSV."
        );
        return (CsvGrid.Read(field, text, encoding, finder.KnownHeadersIn), []);
    }

    public static bool IsEmpty(string cell) => cell.Length == 0 || SheetWords.Has("empty-cell", cell);

    public static Grid Parse(string field, string text, IReadOnlyList<Column> columns) =>
        CsvGrid.Read(field, text.TrimStart('\ufeff'), Encoding.UTF8, new HeaderFinder(columns, new()).KnownHeadersIn);

    /// <summary>The known columns that the row fills: a text, or a number in the unit of the column's name.</summary>
    /// <exception cref="CaseException">A cell cannot be read. The field is its header.</exception>
    public IEnumerable<(Heading Heading, Column Column, object Value)> Values(Row row)
    {
        RequireNoExtraCells(row);
        foreach (var heading in Headings)
        {
            var text = row.Text(heading.Index).Trim();
            if (heading.Column is { } column && !IsEmpty(text))
            {
                yield return (heading, column, cellReader.Value(heading, column, row.Cells[heading.Index], text));
            }
        }
    }

    /// <summary>What was done with the table that its owner would not see by looking at it.</summary>
    public IEnumerable<string> Remarks(IEnumerable<string> otherSheets)
    {
        if (totals.Count > 0)
        {
            yield return $"Passed over as totals: {Named(totals)}.";
        }

        var hidden = Rows.FindAll(row => row.IsHidden);
        if (hidden.Count > 0)
        {
            yield return $"Hidden in the sheet, and counted like the others: {Named(hidden)}.";
        }

        var unheaded = Headings.Where(heading => heading.IsUnexplained && heading.Text.Length == 0);
        foreach (var heading in unheaded.Where(heading => Rows.Exists(row => row.Text(heading.Index).Length > 0)))
        {
            yield return $"Column {heading.Number} has no header, and was not read.";
        }

        foreach (var sheet in otherSheets)
        {
            yield return $"The sheet {sheet} was not read; name it with --sheet.";
        }
    }

    public Heading? HeadingOf(string stem) => Headings.Find(heading => heading.Column?.Stem == stem);

    public List<Entry> Entries(Row row) => [.. Values(row).Select(cell => new Entry(cell.Column.Stem, cell.Value))];

    private static string Named(List<Row> rows)
    {
        var numbers = string.Join(", ", rows.Take(MostRowsNamed).Select(row => row.Number));
        var more = rows.Count > MostRowsNamed ? $" and {rows.Count - MostRowsNamed} more" : "";
        return $"{(rows.Count == 1 ? "row" : "rows")} {numbers}{more}";
    }

    private static bool IsMarkup(string text) =>
        Array.Exists(MarkupStarts, start =>
            text.AsSpan().TrimStart().StartsWith(start, StringComparison.OrdinalIgnoreCase)
        );

    private static bool IsWords(object? cell) => cell is string and not [>= '0' and <= '9', ..];

    public void RequireNoExtraCells(Row row)
    {
        if (row.Cells.Length <= Width)
        {
            return;
        }

        // With commas even an empty cell too many may be a decimal comma that has moved the others along.
        var splitsAtCommas = Dialect?.Separator == ',';
        var culprit = splitsAtCommas ? "decimal comma" : "separator";
        Require(
            !splitsAtCommas && row.Cells.Skip(Width).All(cell => cell is null),
            "cells",
            $"the row has {row.Cells.Length}, and the header {Width}. Put a value with a {culprit} in quotation marks."
        );
    }

    // A long list often repeats its header; one that differs would put the rows beneath it in other columns or units.
    private void RemoveRepeatedHeaders(string field, HeaderFinder finder, Row top)
    {
        var ofFigures = Headings.FindAll(heading => heading.Column?.Dimension is not null);
        int WordsAmongFigures(Row row) => ofFigures.Count(heading => IsWords(row.Cell(heading.Index)));
        bool IsLikeTop(Row row) =>
            Headings.TrueForAll(heading => row.Text(heading.Index).Trim() == top.Text(heading.Index).Trim());

        var repeated = Rows.FindAll(row => WordsAmongFigures(row) > 1 && finder.KnownHeadersIn(row) > 1);
        var other = repeated.Find(row => !IsLikeTop(row));
        Require(
            other is null,
            field,
            $"row {other?.Number} is a second header, unlike that in row {top.Number}. Split the file there."
        );
        Rows.RemoveAll(repeated.ToHashSet().Contains);
    }

    private DecimalSign? SignShown()
    {
        var ofFigures = Headings.FindAll(heading => heading.Column?.Dimension is not null);
        var texts = Rows.SelectMany(row => ofFigures.Select(heading => row.Cell(heading.Index))).OfType<string>();
        var signs = texts.Select(SignIn).OfType<DecimalSign>().Distinct().Take(2).ToList();
        return signs.Count == 1 ? signs[0] : null;
    }

    private static DecimalSign? SignIn(string text)
    {
        var mayShowSign = text.Length <= Spelling.LongestText && text.AsSpan().ContainsAny('.', ',');
        return mayShowSign ? Numeral.Read(text, null, whole: false)?.Shows : null;
    }
}
