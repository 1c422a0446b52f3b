using System.Globalization;
using System.Text.RegularExpressions;
using CsvHelper;
using CsvHelper.Configuration;

namespace BearingAdvisor.Spreadsheets.Tables;

internal static partial class CsvGrid
{
    /// <param name="sense">How much sense a row makes as the header. A comma may be a decimal sign or lead a unit, so only that tells the separator.</param>
    public static Grid Read(string field, string text, System.Text.Encoding encoding, Func<Row, int> sense)
    {
        var newLine =
            text.Contains("\r\n", StringComparison.Ordinal) ? "\r\n"
            : text.Contains('\n', StringComparison.Ordinal) ? "\n"
            : "\r";
        var head = text[..Math.Min(text.Length, 100_000)];
        var separator = "\t;,".MaxBy(tried =>
            Records(head, tried, null)
                .Take(Table.MostTitleRows)
                .Select(row => (sense(row), row.Cells.Length > 1))
                .DefaultIfEmpty()
                .Max()
        );
        Grid.RequireSmall(field, 0, 0, Math.Max(text.AsSpan().Count(separator), text.AsSpan().Count(newLine[^1])));
        List<Row> rows = [];
        foreach (var row in Records(text, separator, field))
        {
            rows.Add(row);
            Grid.RequireSmall(field, rows.Count, 0);
        }

        return new(null, rows, new(encoding, separator, newLine));
    }

    /// <param name="field">Null while the separator is only being tried.</param>
    private static IEnumerable<Row> Records(string text, char separator, string? field)
    {
        string? misquoted = null;
        CsvConfiguration manner = new(CultureInfo.InvariantCulture)
        {
            Delimiter = separator.ToString(),
            IgnoreBlankLines = false,

            // A list repeats its designations, speeds and lives, which the cache keeps once.
            CacheFields = true,
            BadDataFound = found => misquoted = found.Field,
        };
        using var csv = new CsvParser(new StringReader(text), manner);
        for (var line = 1; csv.Read(); line = csv.RawRow + 1)
        {
            var cells = new object?[Math.Min(csv.Count, Grid.MostColumns)];
            var hasStrayMark = false;
            for (var i = 0; i < csv.Count; i++)
            {
                misquoted = null;
                var parsed = csv[i];
                hasStrayMark |= misquoted is not null;

                // Marks that do not enclose the whole cell are part of its text.
                var cell = Cell(misquoted is null || Enclosed().IsMatch(misquoted) ? parsed : misquoted);
                if (i < cells.Length)
                {
                    cells[i] = cell;
                }
                else if (cell is not null && field is not null)
                {
                    Grid.RequireSmall(field, 0, i + 1);
                }
            }

            if (field is not null && SwallowsRows(csv.RawRecord, hasStrayMark))
            {
                throw new CaseException(field, $"a quotation mark in line {line} is not closed. Close or remove it.");
            }

            if (Array.Exists(cells, cell => cell is not null))
            {
                yield return new(line, cells);
            }
        }
    }

    private static bool SwallowsRows(ReadOnlySpan<char> record, bool hasStrayMark) =>
        record.TrimEnd().ContainsAny('\n', '\r') && (hasStrayMark || record.Count('"') % 2 == 1);

    [GeneratedRegex("^\\s*\"(?>[^\"]+|\"\")*\"\\s*$")]
    private static partial Regex Enclosed();

    // The apostrophe is the one that keeps a text from becoming a formula.
    private static string? Cell(string text) =>
        string.IsNullOrWhiteSpace(text) ? null
        : text is ['\'', '=' or '+' or '-' or '@', ..] ? text[1..]
        : text;
}
