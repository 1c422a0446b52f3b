using System.IO.Compression;
using System.Text;
using BearingAdvisor.Answers;
using BearingAdvisor.Cases;
using BearingAdvisor.Spreadsheets.Imports;
using BearingAdvisor.Spreadsheets.PlantLists;
using BearingAdvisor.Spreadsheets.Tables;

namespace BearingAdvisor.Tests.Spreadsheets;

public class TableTests
{
    [Theory]
    [InlineData(
        "Tag|Equipment|Bearing|Shaft diameter (mm)|Radial load (kN)|Axial load (kN)|"
            + "Speed (rpm)|Life (h)|Temperature (°C)|Environment"
    )]
    [InlineData(
        "TAG|EQUIPMENT|BEARING|BORE_MM|RADIAL_LOAD_KN|AXIAL_LOAD_KN|"
            + "SPEED_RPM|REQUIRED_LIFE_H|OPERATING_TEMPERATURE_C|ENVIRONMENT"
    )]
    [InlineData("Позиция|Оборудование|Подшипник|d, мм|Fr, кН|Fa, кН|n, об/мин|Ресурс, ч|t, °C|Среда")]
    [InlineData(
        "ПОЗИЦІЯ|ОБЛАДНАННЯ|ВАЛЬНИЦЯ|ДІАМЕТР ВАЛА, ММ|FR, КН|FA, КН|N, ОБ/ХВ|РЕСУРС, ГОД|ТЕМПЕРАТУРА, °С|СЕРЕДОВИЩЕ"
    )]
    [InlineData(
        "position|Größe|bearing no.|shaft [mm]|radial load Fr in kN|thrust [kN]|n [1/min]|L10h|temp. °C|environment"
    )]
    public void APlantListReadsTheSameHoweverItIsSaved(string header)
    {
        var clean = Variations.Clean("plant.csv", 2);
        AssertAlike(
            clean,
            [
                [.. header.Split('|')],
                .. clean[1..],
            ],
            PlantList.Columns
        );
    }

    [Theory]
    [InlineData("Производитель|Обозначение|Тип|d, мм|D, мм|В, мм|С, кН|С0, кН|Pu, кН|Предельная частота, об/мин")]
    [InlineData("maker|designation|type|d_mm|D_mm|B_mm|C_kN|C0_kN|Pu_kN|n_limit_rpm")]
    public void AnImportReadsTheSameHoweverItIsSaved(string header)
    {
        var clean = Variations.Clean("own-bearings.csv", 1);
        AssertAlike(
            clean,
            [
                [.. header.Split('|')],
                .. clean[1..],
            ],
            ImportKind.Bearings.Columns
        );
    }

    [Fact]
    public void ACycleReadsTheSameHoweverItIsSaved()
    {
        var expected = DutyStep.ParseCsv(
            File.ReadAllText(Path.Combine(Bench.Repository, "examples", "conveyor-drum.csv"))
        );
        Assert.All(Variations.Of(Variations.Clean("conveyor-drum.csv")), saved =>
            Assert.Equal(expected, CaseBinder.Bind([CycleTable.Read(new MemoryStream(saved.Bytes), new())]).Duty)
        );
    }

    [Theory]
    [InlineData("Radial load (lbf),rpm\n100,900", "radial_load_N 444.822; speed_rpm 900")]
    [InlineData("Fr;n\nkN;rpm\n2,5;900", "radial_load_N 2500; speed_rpm 900")]
    [InlineData("sep=;\nFr;n\n2,5 kN;1 450", "radial_load_N 2500; speed_rpm 1450")]
    [InlineData("Fr, kN;Fa, kN\n1,250;0,5", "radial_load_N 1250; axial_load_N 500")]
    [InlineData("Fr (kN),rpm\n2.5,\"1,450\"", "radial_load_N 2500; speed_rpm 1450")]
    [InlineData("Fr (kN);rpm\n2,5;1.450", "radial_load_N 2500; speed_rpm 1450")]
    [InlineData("Fr (N);life\n1.250,5;1'000'000", "radial_load_N 1250.5; required_life_h 1E+06")]
    [InlineData(
        "N;N, кВт;n;T, Нм;T, °C\n1;5,5;900;60;-20",
        "power_kW 5.5; speed_rpm 900; torque_Nm 60; operating_temperature_C -20"
    )]
    [InlineData("d,D,Fa (N),note\n40,80,-,2\" pipe\n45,85,,x", "bore_mm 40; max_outside_mm 80")]
    [InlineData(
        "Fr;n;Ресурс\nkN;1/s;тыс. ч\n2;24;3\nFr;n;Ресурс\n3;24;3",
        "radial_load_N 2000; speed_rpm 1440; required_life_h 3000"
    )]
    [InlineData(
        "rpm,Catalogue max speed (rpm),Motor temp class,Loaded on,Load class\n900,8500,155,2024-05,1-2",
        "speed_rpm 900"
    )]
    [InlineData(
        "Fr (kN),Speed (rpm),Life\n[kN],об/мин,h\n2,900,80",
        "radial_load_N 2000; speed_rpm 900; required_life_h 80"
    )]
    [InlineData("bore,D (in)\n1 1/4\",2-7/16", "bore_mm 31.75; max_outside_mm 61.9125")]
    [InlineData("rpm;Ресурс (год)\n900;80 ч", "speed_rpm 900; required_life_h 80")]
    public void ReadsWhatIsPlain(string text, string firstRow) =>
        Assert.Equal(firstRow, Read(Encoding.UTF8.GetBytes(text), PlantList.Columns)[0]);

    [Theory]
    [InlineData("Fr (N);rpm\n1,250;900", "--decimal")]
    [InlineData("Fr (N);rpm\n1250;1.450", "--decimal")]
    [InlineData("Fr (kN);Fa (kN)\n1.250;0,5", "--decimal")]
    [InlineData("Fr;rpm\n3;900", "--load-unit")]
    [InlineData("D;D;FR, KN\n40;80;3", "--column")]
    [InlineData("BEARING;D, MM;FR, KN\n6208;40;3", "--column")]
    [InlineData("Fr (kN),axial_laod_kN\n3,1", "--column")]
    [InlineData("Fr (kN),Side force (kN)\n3,1", "--column")]
    [InlineData("Fr (kN),Fa (tons)\n3,1", "--column")]
    [InlineData("Fr (kN),Radial load (N)\n3,1", "--column")]
    [InlineData("Bearing,Fr, kN,rpm\n6208,3,900", "quotation marks")]
    [InlineData("Fr (kN),rpm,tag\n2,5,900,", "decimal comma")]
    [InlineData("Fr (kN),tag\n2,\"A\n3,B\n", "line 2")]
    [InlineData("Fr (kN),Belt pull\n3,9 kN", "2=axial_load")]
    [InlineData("Fr (kN),Max temp (°C)\n3,180", "2=operating_temperature")]
    [InlineData("Fr (kN),Fa (kN),Peak load (kN)\n3,1,30", "peak would go unchecked")]
    [InlineData("Fr, кН;n, об/мин;Макс. частота, об/мин\n3;900;3000", "3=keep")]
    [InlineData("Fr (kN),Fa (kN),Peak load\n3,1,30", "peak would go unchecked")]
    [InlineData("Fr (kN),Max radial load (kN)\n3,30", "peak would go unchecked")]
    [InlineData("Fr (kN),Bearing temp\n3,160", "2=operating_temperature")]
    [InlineData("Fr (kN),Fa max\n3,~8", "2=axial_load")]
    [InlineData("Fr (kN),Max temp\n3,150-160", "2=operating_temperature")]
    [InlineData("Fr, кН;Срок службы, год\n8;5", "years in Russian")]
    [InlineData("Fr;Speed\nkN;per week\n2;24", "2=speed")]
    [InlineData("Fr (kN),rpm\n2,900\nFr (tf),rpm\n2,900", "second header")]
    [InlineData("Fr (kN),rpm\nN,rpm\n2,900", "row 2 beneath it says N")]
    [InlineData("Bearing,rpm\n01.06.7305,900", "probably 6-7305")]
    [InlineData("Bearing,rpm\n4/1/8111,900", "probably 4-8111")]
    [InlineData("Bearing,rpm\nJun-05,900", "made a date")]
    [InlineData("<html><table><tr><td>rpm", "HTML or XML")]
    [InlineData("what,else\n1,2", "no header")]
    [InlineData("Fr (kN),rpm\n", "no rows")]
    [InlineData("PK\u0003\u0004broken", "XLSX")]
    public void NamesWhatIsAmbiguousAndWhatSettlesIt(string text, string cure) =>
        Refusal.Says(cure, () => Read(Encoding.UTF8.GetBytes(text), PlantList.Columns));

    [Theory]
    [InlineData("удары: Сильные", "shock: heavy")]
    [InlineData("удари: ні", "shock: none")]
    [InlineData("среда: пыль, брызги", "environment: [dust, splash]")]
    [InlineData("type: конический роликовый", "type: tapered-roller")]
    public void AChoiceMayBeInRussianOrUkrainian(string cell, string english)
    {
        var table = new Table(
            "list",
            Table.Parse("list", $"rpm;{cell.Split(": ")[0]}\n900;{cell.Split(": ")[1]}", PlantList.Columns),
            PlantList.Columns,
            new()
        );
        Assert.Equal(
            AnswerJson.Write(BearingCase.Parse("rpm: 900\n" + english)),
            AnswerJson.Write(CaseBinder.Bind(table.Entries(table.Rows[0])))
        );
    }

    [Theory]
    [InlineData("Итого:;5", 2)]
    [InlineData("Total;5", 2)]
    [InlineData("Total pump;5", 3)]
    [InlineData("Total;5;Shell", 3)]
    [InlineData("102;5;Total", 3)]
    public void ALastRowOfTotalsIsNoPosition(string last, int rows) =>
        Assert.Equal(
            rows,
            Read(Encoding.UTF8.GetBytes($"tag;Fr (kN);supplier\nA;2;Shell\nB;3;Shell\n{last}"), PlantList.Columns).Count
        );

    [Theory]
    [InlineData("A;6206;2;900|B;6207;3;900|Total;;5;1800", "A B")]
    [InlineData("A;6206;2;900|B;6207;3;900|Grand total:;2;5;900|C;6208;1;900", "A B C")]
    [InlineData("A;6206;2;900|Итого по цеху 1;;2;|B;6207;3;900|Итого по цеху 2;;3;900|Всего;;5;1800", "A B")]
    [InlineData("P1;6206;2;900|PA;6207;3;900|;;5;1800", "P1 PA")]
    [InlineData("A;6206;2;900|B;6207;3;900|Total;6208;5;900", "A B Total")]
    [InlineData("A;6206;2;900|B;6207;3;900|Total;;4;900", "A B Total")]
    public void TotalsAreToldFromPositionsByTheirSums(string rows, string tags)
    {
        var grid = Table.Parse("list", "tag;bearing;Fr (kN);rpm\n" + rows.Replace('|', '\n'), PlantList.Columns);
        var table = new Table("list", grid, PlantList.Columns, new());
        Assert.Equal(tags, string.Join(' ', table.Rows.Select(row => row.Text(0))));
    }

    [Theory]
    [InlineData("\"Ромашка\" завод", "\"Ромашка\" завод")]
    [InlineData("ООО \"Ромашка\"", "ООО \"Ромашка\"")]
    [InlineData("\"A\" and \"B\"", "\"A\" and \"B\"")]
    [InlineData("\"\"\"A\"\", B\"", "\"A\", B")]
    public void QuotationMarksInATextAreKept(string saved, string text) =>
        Assert.Equal([text, "900"], Table.Parse("list", $"tag,rpm\n{saved},900", PlantList.Columns).Rows[1].Cells);

    [Fact]
    public void EmptyColumnsOfACsvFileDoNotCount()
    {
        var padding = new string(',', 255);
        Assert.Equal(["speed_rpm 900"], Read(Encoding.UTF8.GetBytes($"rpm{padding}\n900{padding}"), PlantList.Columns));
    }

    [Fact]
    public void AWorkbooksPercentageIsReadAsShown() =>
        Assert.Equal(
            "speed_rpm 900; reliability_percent 99",
            Read(
                Variations.Workbook([
                    ["rpm", "Reliability"],
                    [900.0, 0.99],
                ]),
                PlantList.Columns
            )[0]
        );

    [Fact]
    public void AStepsEmptyRadialLoadIsNotTakenForNone() =>
        Refusal.Says("row 3", () => DutyStep.ParseCsv("Share (%),Fr (kN),Fa (kN),rpm\n10,2,0,900\n90,,1,900"));

    [Fact]
    public void TheFlagsSettleIt() =>
        Assert.Equal(
            "bore_mm 40; max_outside_mm 80; radial_load_N 1.25E+06; axial_load_N 9.80665",
            Read(
                "D;D;FR;SIDE (KGF);TYPE\n40;80;1,250;1;pump"u8.ToArray(),
                PlantList.Columns,
                SheetOptions.Parse(
                    null,
                    "point",
                    "kN",
                    null,
                    ["1=bore", "2=max_outside_mm", "side (kgf)=fa", "TYPE=keep"]
                )
            )[0]
        );

    [Theory]
    [InlineData("Нагрузка, кН", "radial_load_N", "without its unit")]
    [InlineData("Нагрузка, пуды", "radial_load", "no unit that is known")]
    public void AKeyCannotOverruleItsHeadersUnit(string header, string key, string says) =>
        Refusal.Says(says, () =>
            Read(Encoding.UTF8.GetBytes($"{header};rpm\n9;900"), PlantList.Columns, new() { Columns = ["1=" + key] })
        );

    [Fact]
    public void RefusesWhatIsTooLarge()
    {
        using var bomb = new MemoryStream();
        using (var zip = new ZipArchive(bomb, ZipArchiveMode.Create, leaveOpen: true))
        using (var part = zip.CreateEntry("xl/worksheets/sheet1.xml", CompressionLevel.Fastest).Open())
        {
            part.Write(new byte[XlsxPackage.MostUnpackedBytes + 1]);
        }

        (byte[] Bytes, string Limit)[] files =
        [
            (bomb.ToArray(), "unpacks"),
            (new byte[Grid.MostBytes + 1], "50 MB"),
            (Encoding.UTF8.GetBytes("rpm\n" + string.Concat(Enumerable.Repeat("1\n", 201_000))), "rows"),
            (Encoding.UTF8.GetBytes("rpm" + new string(',', 200) + "x\n1"), "more than 200 columns"),
        ];
        Assert.All(files, file => Refusal.Says(file.Limit, () => Read(file.Bytes, PlantList.Columns)));
    }

    [Theory]
    [InlineData(1251, "tag: Насос\r\nfr: 2,5 кН", "Насос")]
    [InlineData(1252, "tag: Lüfter Ø40\nfr: 2 500 N", "Lüfter Ø40")]
    [InlineData(1200, "{\"tag\": \"Насос\", \"fr\": \"2,500.0\"}", "Насос")]
    public void ACaseFileGetsTheSameTolerance(int codePage, string text, string tag)
    {
        var bytes = (CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.Unicode).GetBytes(text);
        Assert.Equal(
            new() { Tag = tag, RadialLoadN = 2500 },
            BearingCase.Parse(TextFile.Read("case", "", () => new MemoryStream(bytes), 1000, ""))
        );
    }

    internal static List<string> Read(byte[] bytes, IReadOnlyList<Column> columns, SheetOptions? options = null)
    {
        options ??= new();
        var grid = Table.Load("list", new MemoryStream(bytes), columns, options).Grid;
        var table = new Table("list", grid, columns, options);
        return table.Rows.ConvertAll(row =>
            string.Join(
                "; ",
                table.Values(row).Select(cell => FormattableString.Invariant($"{cell.Column.Name} {cell.Value:G6}"))
            )
        );
    }

    private static void AssertAlike(List<object?[]> clean, List<object?[]> other, IReadOnlyList<Column> columns)
    {
        var expected = Read(Variations.Of(clean).First().Bytes, columns);
        Assert.Equal(clean.Count - 1, expected.Count);
        Assert.All(Variations.Of(other), saved => Assert.Equal(expected, Read(saved.Bytes, columns)));
    }
}
