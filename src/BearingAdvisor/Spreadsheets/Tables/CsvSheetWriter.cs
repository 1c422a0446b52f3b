using System.Globalization;
using System.Text;
using BearingAdvisor.Cases;
using BearingAdvisor.Reasoning;
using CsvHelper;
using CsvHelper.Configuration;

namespace BearingAdvisor.Spreadsheets.Tables;

/// <summary>
/// Writes the first sheet alone, in the manner of the input. Where the input's encoding cannot hold the answer, or was
/// never shown, it is UTF-8 with the mark by which spreadsheets know it.
/// </summary>
internal sealed class CsvSheetWriter : ISheetWriter
{
    private readonly StringWriter text = new(CultureInfo.InvariantCulture);
    private readonly CsvWriter csv;
    private readonly Stream output;
    private readonly DecimalSign sign;
    private Encoding encoding;
    private int sheets;

    /// <param name="output">Empty, and readable too.</param>
    public CsvSheetWriter(Stream output, CsvDialect dialect, DecimalSign? sign)
    {
        this.output = output;
        this.sign = sign ?? UsualSignFor(dialect);
        encoding = dialect.Encoding;
        CsvConfiguration configuration = new(CultureInfo.InvariantCulture)
        {
            Delimiter = dialect.Separator.ToString(),
            NewLine = dialect.NewLine,
            ShouldQuote = cell => NeedsQuotes(cell.Field ?? "", dialect.Separator),
        };
        csv = new(text, configuration);
    }

    public void Start(string sheet, IReadOnlyList<string> header)
    {
        sheets++;
        if (sheets == 1)
        {
            output.Write(encoding.Preamble);
        }

        Add(header);
    }

    public void Add(IReadOnlyList<object?> cells)
    {
        if (sheets == 1)
        {
            foreach (var cell in cells)
            {
                csv.WriteField(Text(cell));
            }

            csv.NextRecord();
            csv.Flush();
            Write(text.ToString());
            text.GetStringBuilder().Clear();
        }
    }

    public void Finish() => output.Flush();

    public void Dispose()
    {
        csv.Dispose();
        text.Dispose();
    }

    private static DecimalSign UsualSignFor(CsvDialect dialect) =>
        dialect.Separator == ';' ? DecimalSign.Comma : DecimalSign.Point;

    // Other separators count too, as a spreadsheet that splits at one of them must not find a formula inside a text.
    private static bool NeedsQuotes(string cell, char separator) =>
        cell.AsSpan().ContainsAny(separator == ',' ? ",;\t\"\r\n" : ";\t\"\r\n")
        || cell.Contains(",=", StringComparison.Ordinal);

    private static bool LooksLikeFormula(string words) =>
        words.AsSpan().TrimStart() is ['=' or '+' or '-' or '@', ..]
        && Numeral.Read(words, null, whole: false) is not { Rest: "", IsFraction: false };

    private void Write(string line)
    {
        if (encoding.IsSingleByte && encoding.GetString(encoding.GetBytes(line)) != line)
        {
            RewriteAsUtf8();
        }

        output.Write(encoding.GetBytes(line));
    }

    private void RewriteAsUtf8()
    {
        var written = new byte[output.Length];
        output.Position = 0;
        output.ReadExactly(written);
        var linesSoFar = encoding.GetString(written);

        encoding = CsvDialect.Usual.Encoding;
        output.SetLength(0);
        output.Write(encoding.Preamble);
        output.Write(encoding.GetBytes(linesSoFar));
    }

    private string Text(object? cell) =>
        cell switch
        {
            double number => number
                .ToString("0.###############", CultureInfo.InvariantCulture)
                .Replace('.', sign == DecimalSign.Comma ? ',' : '.'),
            Verdict verdict => Wording.Name(verdict),
            string words when LooksLikeFormula(words) => "'" + words,
            _ => Row.TextOf(cell),
        };
}
