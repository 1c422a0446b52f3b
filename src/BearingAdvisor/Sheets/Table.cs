using System.Text;
using BearingAdvisor.Input;
using static BearingAdvisor.Input.Requirements;

namespace BearingAdvisor.Sheets;

/// <summary>A CSV file or a workbook's sheet as people save it, with its header found and understood. Plant lists, imports and duty cycles are all read by this.</summary>
internal sealed class Table
{
    public const int MostTitleRows = 50;

    private static readonly string[] TotalWords = ["total", "totals", "sum", "итого", "всего", "всього", "разом"];

    private readonly Unit? loadUnit;

    public Table(string field, Grid grid, IReadOnlyList<Column> columns, SheetOptions options)
    {
        var header = new Header(new(columns), options);
        var (at, top) = grid.Rows.Take(MostTitleRows).Index().Where(row => header.Sense(row.Item) > 0).DefaultIfEmpty((-1, new(0, []))).MaxBy(row => row.Item1 < 0 ? 0 : header.Sense(row.Item2));
        Require(at >= 0, field, $"no header was found in its first {MostTitleRows} rows. Head the columns with names such as {string.Join(", ", columns.Take(4).Select(column => column.Name))}, or say what each holds with --column. If its letters are misread, give --encoding.");
        var united = grid.Rows.ElementAtOrDefault(at + 1) is { } below ? header.WithUnits(top, below) : null;
        (Width, Dialect, loadUnit) = (top.Cells.Length, grid.Dialect, options.LoadUnit);
        Rows = grid.Rows[(at + (united is null ? 1 : 2))..];
        Rows = Rows is [.., var above, var last] && IsTotal(last, above) ? Rows[..^1] : Rows;
        Require(Rows.Count > 0, field, "it has a header and no rows. Add a row beneath it.");
        Grid.RequireSmall(field, Rows.Count + MostTitleRows, 0);
        Headings = header.Read(united ?? top, Rows);

        // A long list often repeats its header; one that differs would put the rows beneath it in other columns or units.
        var repeated = Rows.FindAll(row => Headings.Count(heading => heading.Column?.Dimension is not null && row.Cells.ElementAtOrDefault(heading.Index) is string and not [>= '0' and <= '9', ..]) > 1 && header.Sense(row) > 1);
        var other = repeated.Find(row => !Headings.TrueForAll(heading => row.Text(heading.Index).Trim() == top.Text(heading.Index).Trim()));
        Require(other is null, field, $"row {other?.Number} is a second header, unlike that in row {top.Number}. Split the file there.");
        Rows.RemoveAll(repeated.ToHashSet().Contains);
        Sign = options.Decimal ?? SignShown();
    }

    public List<Heading> Headings { get; }

    public List<Row> Rows { get; }

    public CsvDialect? Dialect { get; }

    /// <summary>As given, or as all the numbers that show one agree.</summary>
    public DecimalSign? Sign { get; }

    private int Width { get; }

    /// <summary>The cells of a file, and the names of further sheets with a header.</summary>
    public static (Grid Grid, List<string> Others) Load(string field, Stream content, IReadOnlyList<Column> columns, SheetOptions options)
    {
        var (bytes, header) = (TextFile.Load(field, content, Grid.MostBytes, "Split it."), new Header(new(columns), options));
        return bytes.AsSpan() switch
        {
            [(byte)'P', (byte)'K', 3, 4, ..] => WorkbookGrid.Read(field, bytes, options.Sheet, grid => grid.Rows.Take(MostTitleRows).Any(row => header.Sense(row) > 1)),
            [0xD0, 0xCF, 0x11, 0xE0, ..] => throw new CaseException(field, "it is an old or a locked workbook. Save it as XLSX with no password, or as CSV."),
            _ => (CsvGrid.Read(field, TextDecoding.Decode(field, bytes, options.Encoding, out var encoding), encoding, header.Sense), []),
        };
    }

    public static Grid Parse(string field, string text, IReadOnlyList<Column> columns) => CsvGrid.Read(field, text.TrimStart('\ufeff'), Encoding.UTF8, new Header(new(columns), new()).Sense);

    /// <summary>The known columns that the row fills: a text, or a number in the unit of the column's name.</summary>
    /// <exception cref="CaseException">A cell cannot be read. The field is its header.</exception>
    public IEnumerable<(Heading Heading, Column Column, object Value)> Values(Row row)
    {
        // With commas even an empty cell too many may be a decimal comma that has moved the others along.
        Require(
            row.Cells.Length <= Width || (Dialect?.Separator != ',' && row.Cells.Skip(Width).All(cell => cell is null)),
            "cells", $"the row has {row.Cells.Length}, and the header {Width}. Put a value with a {(Dialect?.Separator == ',' ? "decimal comma" : "separator")} in quotation marks.");
        foreach (var heading in Headings)
        {
            if (heading.Column is { } column && row.Text(heading.Index).Trim() is not ("" or "-" or "–" or "—") and var text)
            {
                Spelling.RequireShort(heading.Text, text);
                yield return (heading, column, column.Dimension is { } dimension ? Number(heading, dimension, row.Cells[heading.Index], text) / column.Scale : text);
            }
        }
    }

    public Heading? HeadingOf(string stem) => Headings.Find(heading => heading.Column?.Stem == stem);

    public List<Entry> Entries(Row row) => [.. Values(row).Select(cell => new Entry(cell.Column.Stem, cell.Value))];

    // Total is also a maker of greases, so the word must lead a row that has only sums, and fewer cells than the one above.
    private static bool IsTotal(Row row, Row above) => row.Cells.OfType<object>().ToList() is [string label, .. var sums]
        && TotalWords.Contains(label.Trim().TrimEnd(':'), StringComparer.OrdinalIgnoreCase)
        && sums.TrueForAll(cell => cell is double || cell as string is [>= '0' and <= '9', ..]) && sums.Count + 1 < above.Cells.OfType<object>().Count();

    private double Number(Heading heading, Dimension dimension, object? cell, string text)
    {
        if (cell is DateTime)
        {
            throw new CaseException(heading.Text, $"the spreadsheet has made a date of it, {text}. Format the cell as a number, and type it again.");
        }

        var unit = heading.Unit ?? (dimension == Dimension.Force && (cell is double || Numeral.Read(text, Sign, whole: false)?.Rest is "") ? loadUnit : null);
        return (dimension, cell is double number ? unit?.ToBase(number) ?? number : Quantity.Parse(heading.Text, text, dimension, unit, Sign)) switch
        {
            // A workbook keeps 99 % as 0.99.
            (Dimension.Percent, < 1 and var share) when cell is double => (double)(100 * (decimal)Math.Max(share, -1)),
            (Dimension.Time, <= 100) when !text.Any(char.IsLetter) && HeaderReader.IsHourOrYear(HeaderReader.UnitPart(heading.Text).Text) =>
                throw new CaseException(heading.Text, $"{text} год is hours in Ukrainian and years in Russian. Write годин or лет in the header."),
            (_, var value) => value,
        };
    }

    private DecimalSign? SignShown() => Rows
        .SelectMany(row => Headings.Where(heading => heading.Column?.Dimension is not null).Select(heading => row.Cells.ElementAtOrDefault(heading.Index)).OfType<string>())
        .Where(text => text.Length <= Spelling.LongestText && text.AsSpan().ContainsAny('.', ',')).Select(text => Numeral.Read(text, null, whole: false)?.Shows).OfType<DecimalSign>().Distinct().Take(2).ToList() is [var only] ? only : null;
}
