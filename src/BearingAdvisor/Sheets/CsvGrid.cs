using System.Globalization;
using BearingAdvisor.Input;
using CsvHelper;
using CsvHelper.Configuration;

namespace BearingAdvisor.Sheets;

internal static class CsvGrid
{
    /// <param name="sense">How much sense a row makes as the header. A comma may be a decimal sign or lead a unit, so only that tells the separator.</param>
    public static Grid Read(string field, string text, System.Text.Encoding encoding, Func<Row, int> sense)
    {
        var newLine = text.Contains("\r\n", StringComparison.Ordinal) ? "\r\n" : text.Contains('\n', StringComparison.Ordinal) ? "\n" : "\r";
        var head = text[..Math.Min(text.Length, 100_000)];
        var separator = "\t;,".MaxBy(tried => Records(head, tried, null).Take(Table.MostTitleRows).Select(row => (sense(row), row.Cells.Length > 1)).DefaultIfEmpty().Max());
        Grid.RequireSmall(field, text.AsSpan().TrimEnd().Count(newLine[^1]), 0, text.AsSpan().Count(separator));
        return new(null, [.. Records(text, separator, field)], new(encoding, separator, newLine));
    }

    /// <param name="field">Null while the separator is only being tried.</param>
    private static IEnumerable<Row> Records(string text, char separator, string? field)
    {
        var bad = false;

        // A list repeats its designations, speeds and lives, which the cache keeps once.
        using var csv = new CsvParser(new StringReader(text), new CsvConfiguration(CultureInfo.InvariantCulture) { Delimiter = separator.ToString(), IgnoreBlankLines = false, CacheFields = true, BadDataFound = _ => bad = true });
        for (var line = 1; csv.Read(); line = csv.RawRow + 1)
        {
            Grid.RequireSmall(field ?? "", 0, field is null ? 0 : csv.Count);
            bad = false;
            var cells = Array.ConvertAll(csv.Count > Grid.MostColumns ? [] : csv.Record ?? [], Cell);

            // A quotation mark that is never closed would swallow the rows after it.
            if (field is not null && csv.RawRecord.AsSpan().TrimEnd().ContainsAny('\n', '\r') && (bad || csv.RawRecord.AsSpan().Count('"') % 2 == 1))
            {
                throw new CaseException(field, $"a quotation mark in line {line} is not closed. Close or remove it.");
            }

            if (Array.Exists(cells, cell => cell is not null))
            {
                yield return new(line, cells);
            }
        }
    }

    // The apostrophe is the one that keeps a text from becoming a formula.
    private static object? Cell(string text) => string.IsNullOrWhiteSpace(text) ? null : text is ['\'', '=' or '+' or '-' or '@', ..] ? text[1..] : text;
}
