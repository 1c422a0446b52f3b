using System.Globalization;
using System.Text;
using BearingAdvisor.Spreadsheets.Tables;

namespace BearingAdvisor.Tests.Sheets;

/// <summary>A clean table in each of the ways that people save one. Its numbers are doubles, and the rest texts.</summary>
internal static class Variations
{
    private static readonly Encoding Cyrillic = CodePagesEncodingProvider.Instance.GetEncoding(1251)!,
        Western = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    public static List<object?[]> Clean(string example, params int[] textColumns) =>
        [
            .. File.ReadLines(Path.Combine(Bench.Repository, "examples", example))
                .Select(line =>
                    line.Split(',')
                        .Select(
                            (cell, i) =>
                                cell.Length == 0 ? null
                                : !textColumns.Contains(i)
                                && double.TryParse(cell, CultureInfo.InvariantCulture, out var number)
                                    ? number
                                : (object)cell
                        )
                        .ToArray()
                ),
        ];

    public static IEnumerable<(string Name, byte[] Bytes)> Of(List<object?[]> table)
    {
        Encoding[] encodings =
        [
            new UTF8Encoding(false),
            new UTF8Encoding(true),
            new UnicodeEncoding(false, true),
            new UnicodeEncoding(true, true),
            new UnicodeEncoding(false, false),
            Cyrillic,
            Western,
        ];
        var ways =
            from encoding in encodings
            from separator in ",;\t"
            from comma in (bool[])[false, true]
            from newLine in (string[])["\n", "\r\n", "\r"]
            from dressed in (bool[])[false, true]
            select (encoding, separator, comma, newLine, dressed);
        foreach (var (encoding, separator, comma, newLine, dressed) in ways)
        {
            string Cell(object? cell) =>
                (
                    cell is double number
                        ? number
                            .ToString(dressed ? "#,0.#####" : "0.#####", CultureInfo.InvariantCulture)
                            .Replace(',', '\u00a0')
                            .Replace('.', comma ? ',' : '.')
                        : $"{cell}"
                )
                    is var text
                && text.Contains(separator, StringComparison.Ordinal)
                    ? $"\"{text}\""
                    : text;
            var lines = table.Select(row => string.Join(separator, row.Select(Cell))).ToList();
            var saved = string.Join(
                newLine,
                dressed ? ["Shop 3, 2026", "", lines[0], new(separator, 3), .. lines[1..], "", ""] : lines
            );
            if (encoding.GetString(encoding.GetBytes(saved)) == saved)
            {
                yield return (
                    $"{encoding.WebName} {encoding.Preamble.Length} {(int)separator} {comma} {newLine.Length} {dressed}",
                    [.. encoding.Preamble, .. encoding.GetBytes(saved)]
                );
            }
        }

        yield return (
            "xlsx",
            Workbook([
                ["A title"],
                .. table,
            ])
        );
    }

    public static byte[] Workbook(List<object?[]> rows)
    {
        using var bytes = new MemoryStream();
        using var book = new WorkbookWriter(bytes);
        book.Start("List", [.. rows[0].Select(cell => $"{cell}")]);
        rows[1..].ForEach(book.Add);
        book.Finish();
        return bytes.ToArray();
    }
}
