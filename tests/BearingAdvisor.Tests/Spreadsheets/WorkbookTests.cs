using System.IO.Compression;
using System.Text;
using BearingAdvisor.Cases;
using BearingAdvisor.Spreadsheets.PlantLists;
using BearingAdvisor.Spreadsheets.Tables;

namespace BearingAdvisor.Tests.Spreadsheets;

public class WorkbookTests
{
    private const string NotCalculated = "#NOT CALCULATED";

    private static readonly byte[] TwoRows = Variations.Workbook([
        ["rpm", "Fa (kN)"],
        [900.0, 7.0],
    ]);

    [Theory]
    [InlineData("<c r='B3' t='e'><f>X9</f><v>#REF!</v></c>", false, "#REF!")]
    [InlineData("<c r='B3'><f>3*3</f><v/></c>", false, NotCalculated)]
    [InlineData("<c r='B3' t='str'><f>3*3</f></c>", false, NotCalculated)]
    [InlineData("<c r='B3' t='e'><f>3*3</f></c>", false, NotCalculated)]
    [InlineData("<c>\n  <f t='shared' si='0'/>\n</c>", false, NotCalculated)]
    [InlineData("<c r='B3'><f>3*3</f><v>0</v></c>", true, NotCalculated)]
    [InlineData("<c r='B3' t='str'><f>3*3</f><v></v></c>", true, NotCalculated)]
    [InlineData("<c r='B3'><f>3*3</f><v>9</v></c>", true, "9")]
    [InlineData("<c r='B3'><f>3*0</f><v>0</v></c>", false, "0")]
    [InlineData("<c r='B3'><v>0</v></c>", true, "0")]
    [InlineData("<c r='B3' t='str'><f>T(1)</f><v></v></c>", false, "")]
    [InlineData("<c t='inlineStr'><is><r><t>2</t></r><r><t> kN</t></r><rPh><t>x</t></rPh></is></c>", false, "2 kN")]
    public void ACellIsNeverTakenForEmptyUnlessItIs(string cell, bool asksForCalculation, string read)
    {
        var book = WithRows($"<row r='3'><c r='A3'><v>900</v></c>{cell}</row>");
        if (asksForCalculation)
        {
            book = Patched(book, "</workbook>", "<calcPr fullCalcOnLoad='1'/></workbook>");
        }

        Assert.Equal(read, Load(book).Rows[2].Text(1));
    }

    [Fact]
    public void AnUncalculatedArrayFormulaSpoilsEachOfItsRows()
    {
        var book = WithRows(
            "<row><c><v>1</v></c><c><f t='array' ref='B3:B4'>A3:A4</f></c></row><row><c><v>2</v></c></row>"
        );
        Assert.Equal(NotCalculated, Load(book).Rows[3].Text(1));
    }

    [Fact]
    public void AMergedValueIsThatOfEachRow()
    {
        var book = WithRows("<row><c><v>900</v></c></row>");
        book = Patched(book, "</sheetData>", "</sheetData><mergeCells><mergeCell ref='B2:B3'/></mergeCells>");
        Assert.Equal("7", Load(book).Rows[2].Text(1));
    }

    [Theory]
    [InlineData("<row r='3'><c r='IV3' s='1'/></row>")]
    [InlineData("<row r='300000'><c r='A300000' s='1'/></row>")]
    [InlineData("<row r='1048576'><c r='XFD1048576' s='1'></c></row>")]
    public void ACellThatIsOnlyFormattedDoesNotCount(string row) => Assert.Equal(Read(TwoRows), Read(WithRows(row)));

    [Fact]
    public void OnlyTheSheetThatIsReadIsHeldToTheLimits()
    {
        using var bytes = new MemoryStream();
        using var book = new WorkbookWriter(bytes);
        book.Start("Days", [.. Enumerable.Range(1, 366).Select(day => $"day {day}")]);
        book.Start("List", ["rpm", "Fa (kN)"]);
        book.Add([900.0, 7.0]);
        book.Finish();
        Assert.Equal(Read(TwoRows), Read(bytes.ToArray()));
        var fault = Assert.Throws<CaseException>(() =>
            TableTests.Read(bytes.ToArray(), PlantList.Columns, new() { Sheet = "days" })
        );
        Assert.Contains("more than 200 columns", fault.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void StrictOpenXmlIsRead()
    {
        const string Usual = "http://schemas.openxmlformats.org/";
        const string Strict = "http://purl.oclc.org/ooxml/";
        var book = Patched(TwoRows, Usual + "spreadsheetml/2006/main", Strict + "spreadsheetml/main");
        book = Patched(book, Usual + "officeDocument/2006/relationships", Strict + "officeDocument/relationships");
        Assert.Equal(Read(TwoRows), Read(book));
    }

    [Theory]
    [InlineData("share (%)")]
    [InlineData("share")]
    public void APerCentCellIsReadAsShown(string header)
    {
        var book = Variations.Workbook([
            [header, "fr_N", "rpm"],
            [new PerCent(0.005), 9.0, 9.0],
            [new PerCent(0.995), 9.0, 9.0],
        ]);
        var duty = CaseBinder.Bind([CycleTable.Read(new MemoryStream(book), new())]).Duty!;
        Assert.Equal([0.005, 0.995], duty.Select(step => (double?)step.Share));
    }

    [Fact]
    public void HiddenRowsAreCountedAndNamed()
    {
        var table = new Table(
            "list",
            Load(WithRows("<row hidden='1'><c><v>1</v></c></row>")),
            PlantList.Columns,
            new()
        );
        Assert.Equal(2, table.Rows.Count);
        Assert.Equal(["Hidden in the sheet, and counted like the others: row 3."], table.Remarks([]));
    }

    [Fact]
    public void WhatXmlForbidsIsReplacedInTheOutput()
    {
        var rows = Load(
            Variations.Workbook([
                ["rpm", "tag", "a\ufffe"],
                [900.0, "b\uffff", "c\ud83d 😀"],
            ])
        ).Rows;
        Assert.Equal(["a\ufffd", "b\ufffd", "c\ufffd 😀"], [rows[0].Text(2), rows[1].Text(1), rows[1].Text(2)]);
    }

    [Fact]
    public void AnOldWorkbookIsRead() => Assert.Equal(5, Read(Fixture("list.xls")).Count);

    [Fact]
    public void AnOldWorkbooksFaultyCellsAreNotTakenForEmpty()
    {
        var rows = Load(Fixture("faulty-cells.xls")).Rows[1..];
        Assert.Equal(["#REF!", NotCalculated, "1"], rows.Select(row => row.Text(1)));
        Assert.Equal([false, false, true], rows.Select(row => row.IsHidden));
    }

    [Theory]
    [InlineData("list.ods", "OpenDocument")]
    [InlineData("marking-became-date.xlsx", "It was probably 6-7305.")]
    public void SaysWhatIsWrong(string file, string says) => Refusal.Says(says, () => Read(Fixture(file)));

    private static byte[] Fixture(string name) => File.ReadAllBytes(Bench.Fixture("Spreadsheets", "Files", name));

    private static Grid Load(byte[] book) => Table.Load("list", new MemoryStream(book), PlantList.Columns, new()).Grid;

    private static List<string> Read(byte[] book) => TableTests.Read(book, PlantList.Columns);

    private static byte[] WithRows(string rows) => Patched(TwoRows, "</sheetData>", rows + "</sheetData>");

    private static byte[] Patched(byte[] book, string old, string replacement)
    {
        using var copy = new MemoryStream();
        copy.Write(book);
        using (var zip = new ZipArchive(copy, ZipArchiveMode.Update, leaveOpen: true))
        {
            foreach (var entry in zip.Entries)
            {
                using var part = entry.Open();
                var xml = new StreamReader(part).ReadToEnd();
                part.SetLength(0);
                part.Write(Encoding.UTF8.GetBytes(xml.Replace(old, replacement, StringComparison.Ordinal)));
            }
        }

        return copy.ToArray();
    }
}
