using System.Globalization;
using System.Text;
using BearingAdvisor.Spreadsheets.Tables;

namespace BearingAdvisor.Tests.Spreadsheets;

/// <summary>A clean table in each of the ways that people save one. Its cells are doubles or texts.</summary>
internal static class Variations
{
    private static readonly Encoding Cyrillic = CodePagesEncodingProvider.Instance.GetEncoding(1251)!;
    private static readonly Encoding Western = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    public static List<object?[]> Clean(string example, params int[] textColumns)
    {
        object? Read(string cell, int column)
        {
            if (!textColumns.Contains(column) && double.TryParse(cell, CultureInfo.InvariantCulture, out var number))
            {
                return number;
            }

            return cell.Length == 0 ? null : cell;
        }

        var lines = File.ReadLines(Path.Combine(Bench.Repository, "examples", example));
        return [.. lines.Select(line => line.Split(',').Select(Read).ToArray())];
    }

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
            select (encoding, new Style(separator, comma, newLine, dressed));
        foreach (var (encoding, style) in ways)
        {
            var saved = style.Write(table);
            var bytes = encoding.GetBytes(saved);
            var keepsEveryLetter = encoding.GetString(bytes) == saved;
            if (keepsEveryLetter)
            {
                yield return (
                    $"{encoding.WebName} {encoding.Preamble.Length} {style.Name}",
                    [.. encoding.Preamble, .. bytes]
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

    /// <param name="IsDressed">It has a title, empty lines and spaces between the thousands.</param>
    private sealed record Style(char Separator, bool HasDecimalComma, string NewLine, bool IsDressed)
    {
        public string Name => $"{(int)Separator} {HasDecimalComma} {NewLine.Length} {IsDressed}";

        public string Write(List<object?[]> table)
        {
            var lines = table.ConvertAll(row => string.Join(Separator, row.Select(Cell)));
            if (IsDressed)
            {
                lines = ["Shop 3, 2026", "", lines[0], new(Separator, 3), .. lines[1..], "", ""];
            }

            return string.Join(NewLine, lines);
        }

        private string Cell(object? cell)
        {
            var text = cell is double number ? Numeral(number) : $"{cell}";
            return text.Contains(Separator, StringComparison.Ordinal) ? $"\"{text}\"" : text;
        }

        private string Numeral(double number) =>
            number
                .ToString(IsDressed ? "#,0.#####" : "0.#####", CultureInfo.InvariantCulture)
                .Replace(',', '\u00a0')
                .Replace('.', HasDecimalComma ? ',' : '.');
    }
}
