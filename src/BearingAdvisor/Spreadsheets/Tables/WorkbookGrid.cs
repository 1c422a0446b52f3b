using System.Text;
using System.Text.RegularExpressions;
using BearingAdvisor.Cases;
using ExcelDataReader;

namespace BearingAdvisor.Spreadsheets.Tables;

/// <summary>Finds and reads the one sheet of a workbook that is wanted. No other is held to the limits.</summary>
internal sealed partial class WorkbookGrid(string field, IExcelDataReader book, ILookup<int, CellFault> faults)
{
    // The reader walks the whole rectangle up to a sheet's farthest cell, however empty that is.
    private const long LargestRectangle = 50_000_000;
    private const long RectangleSearchedForHeader = 1000 * Grid.MostColumns;

    /// <summary>The sheet that is named, or else the first visible one with a header and the names of others.</summary>
    public static (Grid Grid, List<string> Others) Read(
        string field,
        ArraySegment<byte> bytes,
        string? named,
        Func<Row, bool> isHeader
    )
    {
        // The reader's configuration asks for Windows-1252 as it is made.
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        var isXls = XlsFaults.IsXls(bytes);
        try
        {
            var faults = isXls ? XlsFaults.Find(field, bytes) : [];
            using var book = isXls
                ? ExcelReaderFactory.CreateBinaryReader(new MemoryStream(bytes.Array ?? [], 0, bytes.Count))
                : ExcelReaderFactory.CreateOpenXmlReader(XlsxPackage.Tidied(field, bytes));
            return new WorkbookGrid(field, book, faults.ToLookup(fault => fault.Sheet)).Choose(named, isHeader);
        }
        catch (Exception fault) when (fault is not CaseException)
        {
            var format = isXls ? "XLS" : "XLSX";
            throw new CaseException(
                field,
                $"it is not a whole {format} workbook. Open it and save it again, as XLSX or CSV."
            );
        }
    }

    // A sign in quotation marks or after a backslash is only printed, and does not scale the number.
    [GeneratedRegex("""^(?>[^"\\%]+|"[^"]*"|\\.)*%""")]
    private static partial Regex PerCentFormat();

    private (Grid Grid, List<string> Others) Choose(string? named, Func<Row, bool> isHeader)
    {
        List<Sheet> sheets = [];
        do
        {
            var isVisible = book.VisibleState == "visible";
            var isWanted = named is null
                ? isVisible && FirstRows(sheets.Count).Any(isHeader)
                : named.Equals(book.Name, StringComparison.OrdinalIgnoreCase);
            sheets.Add(new(sheets.Count, book.Name, isVisible, isWanted));
        } while (book.NextResult());

        var wanted = sheets.FindAll(sheet => sheet.IsWanted);
        if (wanted.Count == 0 && named is not null)
        {
            var names = string.Join(", ", sheets.Select(sheet => sheet.Name));
            throw new CaseException(
                "sheet",
                $"the workbook has no sheet {Spelling.Quote(named)}. Choose from {names}."
            );
        }

        var chosen = wanted.FirstOrDefault() ?? sheets.Find(sheet => sheet.IsVisible);
        return (ReadSheet(chosen?.Index ?? 0), [.. wanted.Skip(1).Select(sheet => sheet.Name)]);
    }

    private Grid ReadSheet(int sheet)
    {
        book.Reset();
        for (var passed = 0; passed < sheet; passed++)
        {
            book.NextResult();
        }

        if ((long)book.RowCount * book.FieldCount > LargestRectangle)
        {
            Grid.RequireSmall(field, book.RowCount, book.FieldCount);
        }

        List<Row> rows = [];
        var width = 0;
        foreach (var row in Rows(sheet, long.MaxValue))
        {
            rows.Add(row);
            width = Math.Max(width, row.Cells.Length);
            Grid.RequireSmall(field, rows.Count, width, (long)rows.Count * width);
        }

        rows = rows.ConvertAll(row => row with { Cells = [.. row.Cells, .. new object?[width - row.Cells.Length]] });
        SpreadMergedValues(rows);
        return new(book.Name, rows, null);
    }

    private IEnumerable<Row> FirstRows(int sheet) => Rows(sheet, RectangleSearchedForHeader).Take(Table.MostTitleRows);

    /// <summary>The rows that hold something, each up to its last such cell.</summary>
    private IEnumerable<Row> Rows(int sheet, long rectangle)
    {
        var faultsByRow = faults[sheet].ToLookup(fault => fault.Row + 1);
        for (var number = 1; (long)number * book.FieldCount <= rectangle && book.Read(); number++)
        {
            var cells = new object?[book.FieldCount];
            for (var column = 0; column < cells.Length; column++)
            {
                cells[column] = Cell(column);
            }

            foreach (var fault in faultsByRow[number])
            {
                Array.Resize(ref cells, Math.Max(cells.Length, fault.Column + 1));
                cells[fault.Column] = fault.Text;
            }

            var last = Array.FindLastIndex(cells, cell => cell is not null);
            if (last >= 0)
            {
                yield return new(number, cells[..(last + 1)]) { IsHidden = book.RowHeight == 0 };
            }
        }
    }

    private object? Cell(int column) =>
        book.GetValue(column) switch
        {
            string text when string.IsNullOrWhiteSpace(text) => null,
            int whole => AsShown(whole, column),
            double number => AsShown(number, column),
            var cell => cell,
        };

    private object AsShown(double number, int column) =>
        PerCentFormat().IsMatch(book.GetNumberFormatString(column) ?? "") ? new PerCent(number) : number;

    /// <summary>A value that is merged over several rows is that of each.</summary>
    private void SpreadMergedValues(List<Row> rows)
    {
        var merged = book.MergeCells ?? [];
        Grid.RequireSmall(field, rows: 0, columns: 0, merged.Sum(range => (long)range.ToRow - range.FromRow));
        var byIndex = rows.ToDictionary(row => row.Number - 1);
        foreach (var range in merged)
        {
            var value = byIndex.GetValueOrDefault(range.FromRow)?.Cells.ElementAtOrDefault(range.FromColumn);
            for (var below = range.FromRow + 1; value is not null && below <= range.ToRow; below++)
            {
                byIndex.GetValueOrDefault(below)?.Cells[range.FromColumn] = value;
            }
        }
    }

    private sealed record Sheet(int Index, string Name, bool IsVisible, bool IsWanted);
}
