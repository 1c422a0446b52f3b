using System.Drawing;
using BearingAdvisor.Reasoning;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;

namespace BearingAdvisor.Sheets;

/// <summary>XLSX, row by row, with a frozen header and coloured verdicts.</summary>
internal sealed class WorkbookWriter(Stream output) : ISheetWriter
{
    private const int LongestCell = 32_767;

    private readonly Spreadsheet book = Spreadsheet.CreateNewAsync(output).AsTask().GetAwaiter().GetResult();

    public void Start(string sheet, IReadOnlyList<string> header)
    {
        WorksheetOptions options = new() { FrozenRows = 1 };
        foreach (var (index, name) in header.Index())
        {
            options.Column(index + 1).Width = name is "reason" or "cures" or "error" ? 70 : name is "decision_id" ? 35 : Math.Clamp(name.Length + 3, 14, 40);
        }

        Wait(book.StartWorksheetAsync(sheet, options));
        var bold = book.AddStyle(new Style { Font = { Bold = true }, Fill = { Color = Color.FromArgb(0xE4, 0xE7, 0xEB) } });
        Wait(book.AddRowAsync([.. header.Select(name => new StyledCell(name, bold))]));
    }

    public void Add(IReadOnlyList<object?> cells) => Wait(book.AddRowAsync([.. cells.Select(Cell)]));

    public void Finish() => Wait(book.FinishAsync());

    public void Dispose() => book.Dispose();

    private static void Wait(ValueTask writing) => writing.AsTask().GetAwaiter().GetResult();

    private StyledCell Cell(object? cell) => cell switch
    {
        double number => new(number, null),
        bool flag => new(flag, null),
        DateTime date => new(date, book.AddStyle(new Style { Format = NumberFormat.Custom(date.TimeOfDay == default ? "yyyy-mm-dd" : "yyyy-mm-dd hh:mm") })),
        Verdict verdict => new(Wording.Name(verdict), book.AddStyle(new Style
        {
            Fill = { Color = verdict switch { Verdict.Pass => Color.FromArgb(0xC6, 0xEF, 0xCE), Verdict.Marginal => Color.FromArgb(0xFF, 0xEB, 0x9C), _ => Color.FromArgb(0xFF, 0xC7, 0xCE) } },
        })),
        _ => new(new Row(0, [cell]).Text(0) is { Length: > 0 } text ? text[..Math.Min(text.Length, LongestCell)] : null, null),
    };
}
