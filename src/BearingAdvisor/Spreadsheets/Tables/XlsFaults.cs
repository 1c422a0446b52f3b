using System.Buffers.Binary;

namespace BearingAdvisor.Spreadsheets.Tables;

/// <summary>Finds the faulty cells among the records of an XLS workbook, as the reader gives them as empty.</summary>
internal static class XlsFaults
{
    private const int Formula = 0x0006;
    private const int Password = 0x002F;
    private const int SheetEntry = 0x0085;
    private const int FlagOrError = 0x0205;

    // A record starts with two bytes for its type and two for the length of its body.
    private const int HeadBytes = 4;

    private const string Locked =
        "it is locked with a password, or is no workbook. Save it as XLSX with none, or as CSV.";

    public static bool IsXls(ReadOnlySpan<byte> bytes) => bytes is [0xD0, 0xCF, 0x11, 0xE0, ..];

    public static List<CellFault> Find(string field, ArraySegment<byte> bytes)
    {
        var records = Records(field, bytes);
        Dictionary<int, int> sheetsByStart = [];
        List<CellFault> errors = [];
        List<CellFault> blankFormulas = [];
        var sheet = -1;
        var wasCalculated = false;
        for (var at = 0; at + HeadBytes <= records.Length; at += HeadBytes + Word(records, at + 2))
        {
            sheet = sheetsByStart.GetValueOrDefault(at, sheet);
            var body = records.AsSpan(at + HeadBytes);
            switch (Word(records, at))
            {
                case Password:
                    throw new CaseException(field, Locked);

                case SheetEntry when IsWorksheet(body):
                    sheetsByStart.Add(BinaryPrimitives.ReadInt32LittleEndian(body), sheetsByStart.Count);
                    break;
                case FlagOrError when HoldsError(body):
                    errors.Add(Fault(sheet, body, ErrorName(body[6])));
                    break;
                case Formula when IsError(Result(body)):
                    errors.Add(Fault(sheet, body, ErrorName(Result(body)[2])));
                    break;
                case Formula when IsBlank(Result(body)):
                    blankFormulas.Add(Fault(sheet, body, CellFault.NotCalculated));
                    break;
                case Formula:
                    wasCalculated = true;
                    break;
            }
        }

        // The format has no sure mark for it, but a program that does not calculate leaves every result 0 or empty.
        return wasCalculated ? errors : [.. errors, .. blankFormulas];
    }

    private static byte[] Records(string field, ArraySegment<byte> bytes)
    {
        var file = new CompoundFile(bytes);
        return file.Stream("Workbook") ?? file.Stream("Book") ?? throw new CaseException(field, Locked);
    }

    private static int Word(ReadOnlySpan<byte> bytes, int at) => BinaryPrimitives.ReadUInt16LittleEndian(bytes[at..]);

    // Other entries are of charts and macros.
    private static bool IsWorksheet(ReadOnlySpan<byte> sheetEntry) => sheetEntry[5] == 0;

    private static bool HoldsError(ReadOnlySpan<byte> flagOrError) => flagOrError[7] != 0;

    private static CellFault Fault(int sheet, ReadOnlySpan<byte> cell, string text) =>
        new(sheet, Word(cell, 0), Word(cell, 2), text);

    /// <summary>A number, unless it ends in FF FF; then its first byte tells what it is.</summary>
    private static ReadOnlySpan<byte> Result(ReadOnlySpan<byte> formula) => formula.Slice(6, 8);

    private static bool IsError(ReadOnlySpan<byte> result) => result is [2, .., 0xFF, 0xFF];

    private static bool IsBlank(ReadOnlySpan<byte> result) =>
        result is [3, .., 0xFF, 0xFF] || !result.ContainsAnyExcept((byte)0);

    private static string ErrorName(byte code) =>
        code switch
        {
            0x07 => "#DIV/0!",
            0x0F => "#VALUE!",
            0x17 => "#REF!",
            0x1D => "#NAME?",
            0x24 => "#NUM!",
            0x2A => "#N/A",
            _ => CellFault.Unnamed,
        };
}
