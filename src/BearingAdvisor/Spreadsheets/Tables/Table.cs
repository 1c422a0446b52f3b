using System.Text;
using BearingAdvisor.Cases;
using static BearingAdvisor.Cases.Requirements;

namespace BearingAdvisor.Spreadsheets.Tables;

/// <summary>A CSV file or a workbook's sheet as people save it, with its header found and understood. Plant lists, imports and duty cycles are all read by this.</summary>
internal sealed class Table
{
    public const int MostTitleRows = 50;

    private const int MostRowsNamed = 10;

    private static readonly string[] MarkupStarts = ["<?xml", "<html", "<!doctype", "<table"];

    private readonly Unit? loadUnit;
    private readonly List<Row> totals;

    public Table(string field, Grid grid, IReadOnlyList<Column> columns, SheetOptions options)
    {
        var header = new Header(new(columns), options);
        var at = header.Find(grid.Rows);
        var examples = string.Join(", ", columns.Take(4).Select(column => column.Name));
        Require(
            at >= 0,
            field,
            $"no header was found in its first {MostTitleRows} rows. Head the columns with names such as {examples}, "
                + "or say what each holds with --column. If its letters are misread, give --encoding."
        );
        var top = grid.Rows[at];
        var withUnits = at + 1 < grid.Rows.Count ? header.WithUnits(top, grid.Rows[at + 1]) : null;
        Width = top.Cells.Length;
        Dialect = grid.Dialect;
        loadUnit = options.LoadUnit;

        Rows = grid.Rows[(at + (withUnits is null ? 1 : 2))..];
        Grid.RequireSmall(field, Rows.Count + MostTitleRows, 0);
        Headings = header.Read(withUnits ?? top, Rows.FindAll(row => !Totals.IsLabelled(row)));
        RemoveRepeatedHeaders(field, header, top);
        totals = new Totals(Headings).Among(Rows);
        Rows.RemoveAll(totals.ToHashSet().Contains);
        Require(Rows.Count > 0, field, "it has a header and no rows. Add a row beneath it.");
        Sign = options.Decimal ?? SignShown();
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
        var header = new Header(new(columns), options);
        if (XlsxPackage.IsZip(bytes) || XlsFaults.IsXls(bytes))
        {
            return WorkbookGrid.Read(field, bytes, options.Sheet, row => header.Sense(row) > 1);
        }

        var text = TextDecoding.Decode(field, bytes, options.Encoding, out var encoding);
        Require(
            !Array.Exists(MarkupStarts, start =>
                text.AsSpan().TrimStart().StartsWith(start, StringComparison.OrdinalIgnoreCase)
            ),
            field,
            "it is HTML or XML, whatever its name says. Open it in a spreadsheet, and save it as XLSX or CSV."
        );
        return (CsvGrid.Read(field, text, encoding, header.Sense), []);
    }

    public static bool IsEmpty(string cell) => cell is "" or "-" or "–" or "—";

    public static Grid Parse(string field, string text, IReadOnlyList<Column> columns) =>
        CsvGrid.Read(field, text.TrimStart('\ufeff'), Encoding.UTF8, new Header(new(columns), new()).Sense);

    /// <summary>The known columns that the row fills: a text, or a number in the unit of the column's name.</summary>
    /// <exception cref="CaseException">A cell cannot be read. The field is its header.</exception>
    public IEnumerable<(Heading Heading, Column Column, object Value)> Values(Row row)
    {
        // With commas even an empty cell too many may be a decimal comma that has moved the others along.
        Require(
            row.Cells.Length <= Width || (Dialect?.Separator != ',' && row.Cells.Skip(Width).All(cell => cell is null)),
            "cells",
            $"the row has {row.Cells.Length}, and the header {Width}. Put a value with a {(Dialect?.Separator == ',' ? "decimal comma" : "separator")} in quotation marks."
        );
        foreach (var heading in Headings)
        {
            var text = row.Text(heading.Index).Trim();
            if (heading.Column is { } column && !IsEmpty(text))
            {
                yield return (heading, column, Value(heading, column, row.Cells[heading.Index], text));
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

        var unheaded = Headings.Where(heading => heading is { Text: "", Column: null, SetAside: false });
        foreach (var heading in unheaded.Where(heading => Rows.Exists(row => row.Text(heading.Index).Length > 0)))
        {
            yield return $"Column {heading.Index + 1} has no header, and was not read.";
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

    // A long list often repeats its header; one that differs would put the rows beneath it in other columns or units.
    private void RemoveRepeatedHeaders(string field, Header header, Row top)
    {
        var ofFigures = Headings.FindAll(heading => heading.Column?.Dimension is not null);
        int WordsAmongFigures(Row row) =>
            ofFigures.Count(heading =>
                row.Cells.ElementAtOrDefault(heading.Index) is string and not [>= '0' and <= '9', ..]
            );
        bool IsLikeTop(Row row) =>
            Headings.TrueForAll(heading => row.Text(heading.Index).Trim() == top.Text(heading.Index).Trim());

        var repeated = Rows.FindAll(row => WordsAmongFigures(row) > 1 && header.Sense(row) > 1);
        var other = repeated.Find(row => !IsLikeTop(row));
        Require(
            other is null,
            field,
            $"row {other?.Number} is a second header, unlike that in row {top.Number}. Split the file there."
        );
        Rows.RemoveAll(repeated.ToHashSet().Contains);
    }

    private object Value(Heading heading, Column column, object? cell, string text)
    {
        Spelling.RequireShort(heading.Text, text);
        Require(
            text != CellFault.NotCalculated || column.Stem is "tag" or "project" or "author",
            heading.Text,
            $"its formula is {CellFault.NotCalculated}. "
                + "Recalculate and save the file in a spreadsheet, or type the value."
        );
        if (column.Stem == "designation")
        {
            MistakenDate.RequireNone(heading.Text, text);
        }

        if (column.Dimension is not { } dimension)
        {
            return text;
        }

        object number = Number(heading, dimension, cell, text) / column.Scale;
        return number;
    }

    private double Number(Heading heading, Dimension dimension, object? cell, string text) =>
        (cell, dimension) switch
        {
            (DateTime, _) => throw new CaseException(
                heading.Text,
                $"the spreadsheet has made a date of it, {text}. Format the cell as a number, and type it again."
            ),
            (PerCent share, Dimension.Percent) => share.Shown,
            (PerCent share, Dimension.Share or Dimension.None) => share.Fraction,

            // A reliability of 99 % that has lost its format.
            (double share and < 1, Dimension.Percent) => new PerCent(share).Shown,
            _ => InUnit(heading, dimension, cell, text),
        };

    private double InUnit(Heading heading, Dimension dimension, object? cell, string text)
    {
        var isBareLoad = dimension == Dimension.Force && Numeral.Read(text, Sign, whole: false)?.Rest is "";
        var unit = heading.Unit ?? (isBareLoad ? loadUnit : null);
        var value = cell is double number
            ? unit?.ToBase(number) ?? number
            : Quantity.Parse(heading.Text, text, dimension, unit, Sign);
        var mayBeYears = dimension == Dimension.Time && value <= 100 && !text.Any(char.IsLetter);
        if (mayBeYears && HeaderReader.IsHourOrYear(HeaderReader.UnitPart(heading.Text).Text))
        {
            throw new CaseException(
                heading.Text,
                $"{text} год is hours in Ukrainian and years in Russian. Write годин or лет in the header."
            );
        }

        return value;
    }

    private DecimalSign? SignShown() =>
        Rows.SelectMany(row =>
                Headings
                    .Where(heading => heading.Column?.Dimension is not null)
                    .Select(heading => row.Cells.ElementAtOrDefault(heading.Index))
                    .OfType<string>()
            )
            .Where(text => text.Length <= Spelling.LongestText && text.AsSpan().ContainsAny('.', ','))
            .Select(text => Numeral.Read(text, null, whole: false)?.Shows)
            .OfType<DecimalSign>()
            .Distinct()
            .Take(2)
            .ToList()
            is [var only]
            ? only
            : null;
}
