using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using BearingAdvisor.Input;
using ExcelDataReader;

namespace BearingAdvisor.Sheets;

internal static partial class WorkbookGrid
{
    public const int MostUnpackedBytes = 100_000_000;

    /// <summary>The sheet that is named, or else the first visible one with a header, and the names of the others that have one.</summary>
    public static (Grid Grid, List<string> Others) Read(string field, ArraySegment<byte> bytes, string? named, Func<Grid, bool> hasHeader)
    {
        // The reader's configuration asks for Windows-1252 as it is made.
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        try
        {
            using var book = ExcelReaderFactory.CreateOpenXmlReader(WithFaultsAsText(Scan(field, bytes), bytes));
            List<Grid> sheets = [];
            do
            {
                Grid.RequireSmall(field, 0, book.FieldCount);
                sheets.Add(new(book.Name, (named?.Equals(book.Name, StringComparison.OrdinalIgnoreCase) ?? book.VisibleState == "visible") ? Unmerged(field, [.. Rows(field, book)], book.MergeCells ?? []) : [], null));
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

    /// <summary>A value that is merged over several rows is that of each.</summary>
    private static List<Row> Unmerged(string field, List<Row> rows, CellRange[] merged)
    {
        var byNumber = rows.ToDictionary(row => row.Number - 1);
        Grid.RequireSmall(field, 0, 0, merged.Sum(range => (long)range.ToRow - range.FromRow));
        foreach (var range in merged)
        {
            for (var below = range.FromRow + 1; below <= range.ToRow && byNumber.GetValueOrDefault(range.FromRow)?.Cells.ElementAtOrDefault(range.FromColumn) is { } value; below++)
            {
                byNumber.GetValueOrDefault(below)?.Cells[range.FromColumn] = value;
            }
        }

        return rows;
    }

    /// <summary>Counts in the raw XML, which is many times quicker than reading it. Returns the sheets.</summary>
    private static List<string> Scan(string field, ArraySegment<byte> bytes)
    {
        using var zip = new ZipArchive(new MemoryStream(bytes.Array ?? [], 0, bytes.Count));
        Requirements.Require(zip.Entries.Count <= 10_000 && zip.Entries.Sum(part => (double)part.Length) <= MostUnpackedBytes, field, $"it unpacks to more than {MostUnpackedBytes / 1_000_000} MB. Save the sheet alone, as CSV.");
        var (buffer, rows, sheets) = (new byte[1 << 20], 0L, zip.Entries.Where(part => part.FullName.Contains("worksheets/", StringComparison.OrdinalIgnoreCase)).ToList());
        foreach (var part in sheets)
        {
            using var xml = part.Open();
            while (xml.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false) is > 0 and var count)
            {
                Grid.RequireSmall(field, rows += buffer.AsSpan(0, count).Count("row>"u8), 0);
            }
        }

        return sheets.ConvertAll(part => part.FullName);
    }

    /// <summary>The reader gives #REF!, and a formula that was never calculated, as empty cells; an empty load would be no load.</summary>
    private static MemoryStream WithFaultsAsText(List<string> sheets, ArraySegment<byte> bytes)
    {
        var book = new MemoryStream();
        book.Write(bytes);
        using (var zip = new ZipArchive(book, ZipArchiveMode.Update, leaveOpen: true))
        {
            foreach (var name in sheets)
            {
                using var part = zip.GetEntry(name)?.Open() ?? Stream.Null;
                var xml = new StreamReader(part).ReadToEnd();
                part.SetLength(0);
                part.Write(Encoding.UTF8.GetBytes(Uncalculated().Replace(ErrorType().Replace(xml, " t=\"str\""), "<${x}c ${place} t=\"str\"><${x}v>#NOT CALCULATED</${x}v></${x}c>")));
            }
        }

        book.Position = 0;
        return book;
    }

    [GeneratedRegex(""" t=["']e["'](?=[^<>]{0,200}>)""")]
    private static partial Regex ErrorType();

    [GeneratedRegex("""<(?<x>\w{1,9}:|)c (?![^<>]{0,200}t="str")[^<>]{0,200}?(?<place>r="\w{1,12}")[^<>]{0,200}><\k<x>f(?:[^<>]{0,200}/>|[^<>]{0,200}>[^<]*</\k<x>f>)(?:<\k<x>v ?/>|<\k<x>v></\k<x>v>)?</\k<x>c>""")]
    private static partial Regex Uncalculated();
}
