using System.Drawing;
using System.Text.RegularExpressions;
using BearingAdvisor.Reasoning;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;

namespace BearingAdvisor.Spreadsheets.Tables;

/// <summary>XLSX, row by row, with a frozen header and coloured verdicts.</summary>
internal sealed partial class WorkbookWriter(Stream output) : ISheetWriter
{
    private const int LongestCell = 32_767;

    // Widths of columns, in characters.
    private const int ProseWidth = 70;
    private const int IdWidth = 35;
    private const int LeastWidth = 14;
    private const int MostWidth = 40;
    private const int HeaderPadding = 3;

    private static readonly Color Grey = Color.FromArgb(0xE4, 0xE7, 0xEB);
    private static readonly Color Green = Color.FromArgb(0xC6, 0xEF, 0xCE);
    private static readonly Color Amber = Color.FromArgb(0xFF, 0xEB, 0x9C);
    private static readonly Color Red = Color.FromArgb(0xFF, 0xC7, 0xCE);

    private readonly Spreadsheet book = Spreadsheet.CreateNewAsync(output).AsTask().GetAwaiter().GetResult();

    public void Start(string sheet, IReadOnlyList<string> header)
    {
        WorksheetOptions options = new() { FrozenRows = 1 };
        foreach (var (index, name) in header.Index())
        {
            options.Column(index + 1).Width = WidthOf(name);
        }

        Wait(book.StartWorksheetAsync(sheet, options));
        var bold = book.AddStyle(new Style { Font = { Bold = true }, Fill = { Color = Grey } });
        Wait(book.AddRowAsync([.. header.Select(name => new StyledCell(Storable(name), bold))]));
    }

    public void Add(IReadOnlyList<object?> cells) => Wait(book.AddRowAsync([.. cells.Select(Cell)]));

    public void Finish() => Wait(book.FinishAsync());

    public void Dispose() => book.Dispose();

    private static void Wait(ValueTask writing) => writing.AsTask().GetAwaiter().GetResult();

    private static int WidthOf(string header) =>
        header switch
        {
            "reason" or "cures" or "error" or "taken_for" or "house_rules" or "assumptions" or "notes" => ProseWidth,
            "decision_id" => IdWidth,
            _ => Math.Clamp(header.Length + HeaderPadding, LeastWidth, MostWidth),
        };

    private static string? Storable(string text) =>
        text.Length == 0 ? null : ForbiddenInXml().Replace(text[..Math.Min(text.Length, LongestCell)], "\ufffd");

    // The two non-characters, and half a surrogate pair. The library itself drops control characters.
    [GeneratedRegex(@"[\ufffe\uffff]|[\ud800-\udbff](?![\udc00-\udfff])|(?<![\ud800-\udbff])[\udc00-\udfff]")]
    private static partial Regex ForbiddenInXml();

    private static Color ColourOf(Verdict verdict) =>
        verdict switch
        {
            Verdict.Pass => Green,
            Verdict.Marginal => Amber,
            _ => Red,
        };

    private static string FormatOf(DateTime date) => date.TimeOfDay == default ? "yyyy-mm-dd" : "yyyy-mm-dd hh:mm";

    private StyledCell Cell(object? cell) =>
        cell switch
        {
            double number => new(number, null),
            PerCent share => new(share.Fraction, Formatted("0.0##%")),
            bool flag => new(flag, null),
            DateTime date => new(date, Formatted(FormatOf(date))),
            Verdict verdict => new(Wording.Name(verdict), Filled(ColourOf(verdict))),
            _ => new(Storable(Row.TextOf(cell)), null),
        };

    private StyleId Formatted(string format) => book.AddStyle(new Style { Format = NumberFormat.Custom(format) });

    private StyleId Filled(Color colour) => book.AddStyle(new Style { Fill = { Color = colour } });
}
