using System.Globalization;
using System.Text.RegularExpressions;
using CsvHelper;
using CsvHelper.Configuration;

namespace BearingAdvisor.Spreadsheets.Tables;

/// <summary>Reads the text of a CSV file into rows, finding its separator and its line ending.</summary>
internal static partial class CsvGrid
{
    private const string Separators = "\t;,";
    private const int SampledCharacters = 100_000;

    /// <param name="knownHeadersIn">Counts the cells of a row that are known headers.</param>
    public static Grid Read(string field, string text, System.Text.Encoding encoding, Func<Row, int> knownHeadersIn)
    {
        var newLine = NewLineOf(text);
        var separator = SeparatorOf(text, knownHeadersIn);
        var fewestCells = Math.Max(text.AsSpan().Count(separator), text.AsSpan().Count(newLine[^1]));
        Grid.RequireSmall(field, rows: 0, columns: 0, fewestCells);
        List<Row> rows = [];
        foreach (var row in Records(text, separator, field))
        {
            rows.Add(row);
            Grid.RequireSmall(field, rows.Count, columns: 0);
        }

        return new(null, rows, new(encoding, separator, newLine));
    }

    private static string NewLineOf(string text)
    {
        if (text.Contains("\r\n", StringComparison.Ordinal))
        {
            return "\r\n";
        }

        return text.Contains('\n', StringComparison.Ordinal) ? "\n" : "\r";
    }

    // A comma may be a decimal sign or lead a unit, so counting does not tell. The one that gives the best header wins.
    private static char SeparatorOf(string text, Func<Row, int> knownHeadersIn)
    {
        var sample = text[..Math.Min(text.Length, SampledCharacters)];
        (int KnownHeaders, bool IsSplit) BestRowWith(char separator)
        {
            var firstRows = Records(sample, separator, field: null).Take(Table.MostTitleRows);
            return firstRows.Select(row => (knownHeadersIn(row), row.Cells.Length > 1)).DefaultIfEmpty().Max();
        }

        return Separators.MaxBy(BestRowWith);
    }

    /// <param name="field">Null while the separator is only being tried.</param>
    private static IEnumerable<Row> Records(string text, char separator, string? field)
    {
        string? misquoted = null;
        CsvConfiguration configuration = new(CultureInfo.InvariantCulture)
        {
            Delimiter = separator.ToString(),
            IgnoreBlankLines = false,

            // A list repeats its designations, speeds and lives, which the cache keeps once.
            CacheFields = true,
            BadDataFound = found => misquoted = found.Field,
        };
        using var csv = new CsvParser(new StringReader(text), configuration);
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
                    Grid.RequireSmall(field, rows: 0, columns: i + 1);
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

    private static string? Cell(string text)
    {
        if (string.IsNullOrWhiteSpace(text))
        {
            return null;
        }

        // Such an apostrophe was only put there to keep the text from becoming a formula.
        return text is ['\'', '=' or '+' or '-' or '@', ..] ? text[1..] : text;
    }
}
