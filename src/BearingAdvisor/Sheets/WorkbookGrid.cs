using System.IO.Compression;
using System.Text;
using BearingAdvisor.Input;
using ExcelDataReader;

namespace BearingAdvisor.Sheets;

internal static class WorkbookGrid
{
    public const int MostUnpackedBytes = 100_000_000;

    /// <summary>The sheet that is named, or else the first with a header, and the names of the others that have one.</summary>
    public static (Grid Grid, List<string> Others) Read(string field, ArraySegment<byte> bytes, string? named, Func<Grid, bool> hasHeader)
    {
        // The reader's configuration asks for Windows-1252 as it is made.
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        try
        {
            RequireSmall(field, bytes);
            using var book = ExcelReaderFactory.CreateOpenXmlReader(new MemoryStream(bytes.Array ?? [], 0, bytes.Count));
            List<Grid> sheets = [];
            do
            {
                Grid.RequireSmall(field, 0, book.FieldCount);
                sheets.Add(new(book.Name, named is null || named.Equals(book.Name, StringComparison.OrdinalIgnoreCase) ? [.. Rows(field, book)] : [], null));
            }
            while (book.NextResult());
            var wanted = sheets.FindAll(sheet => named is null ? hasHeader(sheet) : named.Equals(sheet.Name, StringComparison.OrdinalIgnoreCase));
            return wanted.Count > 0 || named is null ? (wanted.FirstOrDefault(sheets[0]), [.. wanted.Skip(1).Select(sheet => sheet.Name ?? "")])
                : throw new CaseException("sheet", $"the workbook has no sheet {Spelling.Quote(named)}. Choose from {string.Join(", ", sheets.Select(sheet => sheet.Name))}.");
        }
        catch (Exception fault) when (fault is not CaseException)
        {
            throw new CaseException(field, "it is not a whole XLSX workbook. Open it and save it again, as XLSX or CSV.");
        }
    }

    private static IEnumerable<Row> Rows(string field, IExcelDataReader sheet)
    {
        for (var (number, count) = (1, 0L); sheet.Read(); number++)
        {
            var cells = new object?[sheet.FieldCount];
            for (var i = 0; i < cells.Length; i++)
            {
                cells[i] = sheet.GetValue(i) switch { string text when string.IsNullOrWhiteSpace(text) => null, int whole => (double)whole, var cell => cell };
            }

            Grid.RequireSmall(field, number, 0, count += cells.Length);
            if (Array.Exists(cells, cell => cell is not null))
            {
                yield return new(number, cells);
            }
        }
    }

    // Counted in the raw XML, which is many times quicker than reading it.
    private static void RequireSmall(string field, ArraySegment<byte> bytes)
    {
        using var zip = new ZipArchive(new MemoryStream(bytes.Array ?? [], 0, bytes.Count));
        Requirements.Require(zip.Entries.Count <= 10_000 && zip.Entries.Sum(part => (double)part.Length) <= MostUnpackedBytes, field, $"it unpacks to more than {MostUnpackedBytes / 1_000_000} MB. Save the sheet alone, as CSV.");
        var (buffer, rows) = (new byte[1 << 20], 0L);
        foreach (var part in zip.Entries.Where(part => part.FullName.Contains("worksheets/", StringComparison.OrdinalIgnoreCase)))
        {
            using var xml = part.Open();
            while (xml.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false) is > 0 and var count)
            {
                Grid.RequireSmall(field, rows += buffer.AsSpan(0, count).Count("row>"u8), 0);
            }
        }
    }
}
