using System.Text.Json;
using BearingAdvisor.Mechanics;
using BearingAdvisor.Spreadsheets.Imports;
using BearingAdvisor.Tests.Spreadsheets;

namespace BearingAdvisor.Tests.Cli;

public sealed class ImportTests : IDisposable
{
    private const string Bearings = "maker,designation,d_mm,D_mm,B_mm,C_kN,C0_kN\nWorks,6308,40,90,23,41,24\n";

    private static readonly Dictionary<string, string> Samples = new()
    {
        ["liners"] =
            "Name,Family,Lubrication,p max (MPa),v max (m/s),pv max,t max (°C)\nWorks bronze,bronze,oil,20,8,12,200\n",
        ["greases"] =
            "Name,Maker,Thickener,Base oil,NLGI,v40 (cSt),v100 (cSt),t min,t max,ndm max\n"
            + "Works 2,Works,lithium,mineral,2,100,11,-25,120,300000\n",
        ["steels"] =
            "grade,class,treatment,d_max,sigma_b,sigma_y,sigma_minus1,tau_minus1,psi_sigma,psi_tau\n"
            + "W-1,alloy,quenched-tempered,100,950,780,420,245,0.15,0.1\n",
        ["stock"] = "Подшипник;Производитель;Количество\n6310;SKF;4\n6408;SKF;2\n6308;SKF;0\nWB-4085;;1\n",
    };

    private static readonly Lazy<List<Answer>> FormatOneAnswers = new(AskFormatOne);

    private readonly ScratchFolder home = new ScratchFolder().WithCatalog();

    /// <summary>Each fires a rule that only an import can, in a home that holds the imports of format 1.</summary>
    internal static IReadOnlyList<Answer> Answers => FormatOneAnswers.Value;

    // imports-v1.db holds the example bearings and the samples above. It is never regenerated;
    // every later version must open it whole.
    [Fact]
    public void EveryKindOfAnEarlierVersionsImportsIsUsedAndNamedAsTheSource()
    {
        Assert.Equal(
            ["import own-bearings", "import greases", "import liners", "import steels"],
            Answers
                .Take(4)
                .Select(answer =>
                    answer.Trace.Single(step => step.Source == "user-import").Because.Split(" your ")[1].Split(" (")[0]
                )
        );
        Assert.Equal((35, 950), (Answers[0].Results.Bearing!.DynamicRatingKn, Answers[3].Results.Steel!.TensileMpa));
        Assert.Equal(["WB-4085", "6408"], Answers.Skip(4).Select(answer => answer.Results.Bearing!.Designation));
    }

    [Fact]
    public void AnImportSurvivesARebuildAndCanBeListedExportedAndRemoved()
    {
        Assert.Equal(
            [0, 2],
            [Run("catalog import examples/own-bearings.csv --dry-run").Exit, Run("catalog show WB-4085").Exit]
        );
        Assert.False(File.Exists(home.File("imports.db")));
        Assert.Equal(
            [0, 2],
            [Run("catalog import examples/own-bearings.csv").Exit, Run("catalog import examples/own-bearings.csv").Exit]
        );
        Array.ForEach(Directory.GetFiles(home.Path, "catalog-*.db"), File.Delete);
        Assert.StartsWith(
            "PASS  Works 6208",
            Run("check 6208 --maker works --fr 1kN --rpm 900 --machine fan").Output,
            StringComparison.Ordinal
        );
        Assert.Contains(
            "import own-bearings (own-bearings.csv",
            Run("audit why last life").Output.Flowing(),
            StringComparison.Ordinal
        );

        string Hash() => JsonElement.Parse(Run("catalog imports --json").Output)[0].GetProperty("hash").ToString();
        var before = Hash();
        Assert.All(["own.csv", "own.xlsx"], file =>
        {
            Assert.Equal(
                [0, 0],
                [
                    Run($"catalog export own-bearings --out {file}").Exit,
                    Run($"catalog import {file} --name own-bearings --replace").Exit,
                ]
            );
            Assert.Equal(before, Hash());
        });
        Assert.Equal(
            [0, 2, 0],
            [Run("catalog remove own-bearings").Exit, Run("catalog show WB-4085").Exit, Run("audit why last life").Exit]
        );
    }

    [Theory]
    [InlineData("Works,6208,45,80,18,29.5,18", "does not fit 6208")]
    [InlineData("Works,6208,40,80,18,29500,18000", "Are these N")]
    [InlineData("Works,6208,40,80,18,0.0295,0.018", "Are these kN")]
    [InlineData("Works,6208,80,40,18,29.5,18", "outside diameter")]
    [InlineData("Works,6208,40,80,18,,18", "C_kN: it is empty")]
    [InlineData("Works,X1,40,80,18,29.5,18", "column type")]
    [InlineData("works,6 308,40,90,23,41,24", "row 2 already")]
    [InlineData(",6208,40,80,18,29.5,18", "--maker")]
    public void OneImplausibleRowImportsNothing(string row, string says)
    {
        home.Write("in.csv", Bearings + row);
        var (exit, _, error) = Run("catalog import in.csv");
        Assert.Equal((2, false), (exit, File.Exists(home.File("imports.db"))));
        Assert.Contains(says, error.Flowing(), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("liners", ",20,", ",20000,", "p_max_MPa")]
    [InlineData("greases", "100,11", "11,100", "v100_mm2_s")]
    [InlineData("steels", "950,780", "780,950", "sigma_y_MPa")]
    [InlineData("stock", "6408", "6499", "--skip-unknown")]
    public void TheOtherKindsAreCheckedToo(string kind, string right, string wrong, string says)
    {
        home.Write("in.csv", Samples[kind].Replace(right, wrong, StringComparison.Ordinal));
        Assert.Contains(says, Run("catalog import in.csv").Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("Номер;Вес\n205;0,1\n206;0,2", "Номер")]
    [InlineData("Номер;Наименование\n1;205\n2;206", "Наименование")]
    [InlineData("Name,Designation\nfan,6205\npump,6206", "Designation")]
    [InlineData("Category:,Bearing,\nName,Type,Quantity\n6205,ball,1\n6206,ball,2", "Name")]
    [InlineData("Bearing\nName,Type\n6205,ball\n6206,ball", "Name")]
    public void ALooseHeaderNamesTheBearingsWhereNoPlainOneDoes(string text, string header)
    {
        home.Write("in.csv", text);
        var report = JsonElement.Parse(Run("catalog import in.csv --kind stock --dry-run --json").Output);
        var read = report.GetProperty("columns").EnumerateArray().First(column => column.TryGetProperty("key", out _));
        Assert.Equal((2, header), (report.GetProperty("rows").GetInt32(), read.GetProperty("header").GetString()));
    }

    [Fact]
    public void ACountOfTheRowsIsNotTakenForBearings()
    {
        home.Write(
            "in.csv",
            "Номер;Количество\n" + string.Join('\n', Enumerable.Range(1, 210).Select(row => $"{row};1"))
        );
        var error = Run("catalog import in.csv --kind stock --skip-unknown").Error.Flowing();
        Assert.Contains("lacks the columns designation", error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(true, "4 pcs|>20|≥ 5|20+|<5|~10|более 100|много|In stock|yes")]
    [InlineData(false, "0|0 шт|-2|<1|-|под заказ|Out of stock|нет")]
    public void AStockCountMayBeRough(bool isAny, string cells) =>
        Assert.All(cells.Split('|'), cell => Assert.Equal(isAny, StockCount.IsAny(cell)));

    [Fact]
    public void ANewerEditionTakesTheBuiltInRowsPlaceAndReplayShowsIt()
    {
        Run("check 6308 --maker SKF --fr 2kN --rpm 900 --machine fan");
        home.Write("in.csv", Bearings.Replace("Works", "skf", StringComparison.Ordinal));
        Assert.Contains("SKF 6308", Run("catalog import in.csv").Output, StringComparison.Ordinal);
        Assert.Contains("C_kN", Run("audit replay last").Output, StringComparison.Ordinal);
    }

    [Fact]
    public void DamagedImportsAreReportedAndLeftAsTheyAre()
    {
        Run("catalog import examples/own-bearings.csv");
        home.Execute("imports.db", "UPDATE imports SET json = x'00'");
        var before = File.ReadAllBytes(home.File("imports.db"));
        var run = Run("catalog show 6208");
        Assert.Equal(3, run.Exit);
        Assert.Contains("Restore it from a backup", run.Error.Flowing(), StringComparison.Ordinal);
        Assert.Equal(before, File.ReadAllBytes(home.File("imports.db")));
    }

    [Fact]
    public void TheCataloguesOwnBearingsArePlausibleBesideTheirNeighbours()
    {
        // An import must give all of these figures, which rod ends and some inserts lack.
        var all = Bench.Advisor.Catalog.Search(new());
        var complete = all.Where(one =>
            one is { OutsideMm: > 0, WidthMm: > 0, DynamicRatingKn: > 0, StaticRatingKn: > 0 }
        );
        var byType = all.ToLookup(one => one.Type);
        Func<Bearing, double?>[] ratings = [one => one.DynamicRatingKn, one => one.StaticRatingKn];
        Assert.All(complete.Where((_, i) => i % 20 == 0), bearing =>
        {
            var size = (bearing.OutsideMm, bearing.BoreMm);
            var others = byType[bearing.Type].Where(other => (other.OutsideMm, other.BoreMm) != size).ToList();
            foreach (var rating in ratings)
            {
                var expected = BearingPlausibility.Expected(
                    others,
                    bearing.BoreMm!.Value,
                    bearing.OutsideMm!.Value,
                    bearing.WidthMm!.Value,
                    rating
                );
                Assert.InRange(
                    rating(bearing)!.Value / expected,
                    1 / BearingPlausibility.Spread,
                    BearingPlausibility.Spread
                );
            }
        });
    }

    [Fact]
    public void AStockReportCountsWhatIsOnHandAndSkipsItsGroupRows()
    {
        var report = Variations.Workbook([
            ["Остатки на складах"],
            ["Артикул", "Номенклатура", "Ед. изм.", "В наличии", "Приход", "Остаток"],
            ["Цеховой склад", null, null, 5.0, 3.0, 8.0],
            ["17", "Подшипник 6408 SKF", "шт", 2.0, 0.0, 2.0],
            ["18", "Подшипник 6308 SKF", "шт", 0.0, 3.0, 3.0],
            ["19", "Ремень Б-1400", "шт", 3.0, 0.0, 3.0],
            ["Итого", null, null, 5.0, 3.0, 8.0],
        ]);
        File.WriteAllBytes(home.File("in.xlsx"), report);
        var (exit, _, error) = Run("catalog import in.xlsx --kind stock --skip-unknown");
        Assert.True(exit == 0, error);

        // The 6308 would be the pick, were it on hand.
        using var advisor = new Advisor(home.Path) { FindsCures = false };
        var answer = advisor.Advise(Bench.Case("advise", "in_stock: yes"));
        Assert.Equal("SKF 6408", answer.Results.Bearing!.Name);
    }

    public void Dispose() => home.Dispose();

    private static List<Answer> AskFormatOne()
    {
        using var folder = new ScratchFolder();
        File.Copy(Bench.Fixture("Cli", "imports-v1.db"), folder.File("imports.db"));
        using var advisor = new Advisor(folder.Path) { FindsCures = false };
        Answer Ask(string consultation, string keys) =>
            Bench.Ask(consultation, Bench.Case(consultation, keys), advisor);
        return
        [
            Ask("check", "bearing: wb 4085"),
            Ask("check", "bearing: 6308, lubricant: Works 2"),
            Ask("plain", "liner: works bronze"),
            Ask("shaft", "material: W-1"),
            Ask("advise", "in_stock: yes, max_outside: 90"),
            Ask("advise", "in_stock: yes, fr: 5000"),
        ];
    }

    private (int Exit, string Output, string Error) Run(string command) => CommandLine.Run(home.Path, command);
}
