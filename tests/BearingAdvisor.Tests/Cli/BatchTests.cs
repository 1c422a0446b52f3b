using System.IO.Compression;
using System.Text;
using System.Text.Json;
using BearingAdvisor.Presentation;
using BearingAdvisor.Spreadsheets.PlantLists;
using BearingAdvisor.Spreadsheets.Tables;

namespace BearingAdvisor.Tests.Cli;

public sealed class BatchTests : IDisposable
{
    private const string Header = "tag,bearing,bore,fr_kN,rpm,life,remark\n";

    private readonly ScratchFolder home = new ScratchFolder().WithCatalog();

    [Fact]
    public void KeepsTheOrderAndTheColumnsAndAuditsEachRow()
    {
        // Every fiftieth row asks for advice, and the load of the seventh is no number.
        static string Row(int number)
        {
            var bearingAndBore = number % 50 == 0 ? ",40" : "6308,";
            var load = number == 7 ? "heavy" : $"{number / 100.0 + 1:0.00}";
            return $"P{number},{bearingAndBore},{load},1450,20000,mine {number}\n";
        }

        home.Write("in.csv", Header + string.Concat(Enumerable.Range(1, 450).Select(Row)));
        var (exit, output, _) = Run("batch in.csv --out out.csv --json");
        var rows = Rows("out.csv");
        Assert.Equal(1, exit);
        Assert.Equal([.. Header.Trim().Split(','), "verdict", "designation", "basic_life_h"], rows[0].Keys.Take(10));
        Assert.Equal(
            Enumerable.Range(1, 450).Select(i => $"P{i} mine {i}"),
            rows.Select(row => $"{row["tag"]} {row["remark"]}")
        );
        Assert.Equal(("error", ""), (rows[6]["verdict"], rows[6]["decision_id"]));
        Assert.Contains("fr_kN: \"heavy\" is not a number", rows[6]["error"], StringComparison.Ordinal);

        using var advisor = new Advisor(home.Path);
        var verification = advisor.Audit.Verify();
        Assert.Equal((true, 449), (verification.Intact, verification.Records));
        Assert.All(rows.Where((_, i) => i % 25 == 24), row =>
        {
            var answer = advisor.Audit.Find(row["decision_id"]).Answer;
            Assert.Equal(
                (row["tag"], row["bearing"].Length > 0 ? "check" : "advise", row["verdict"]),
                (answer.Input.Tag, answer.Kind, BearingAdvisor.Reasoning.Wording.Of(answer.Verdict))
            );
            Assert.Equal(
                answer.Results.BasicLifeH!.Value,
                double.Parse(row["basic_life_h"], System.Globalization.CultureInfo.InvariantCulture),
                1e-5 * answer.Results.BasicLifeH.Value
            );
        });
        var summary = JsonElement.Parse(output);
        Assert.Equal(
            rows.Count(row => row["verdict"] == "fail"),
            summary.GetProperty("counts").GetProperty("fail").GetInt32()
        );
        Assert.Equal("P449", summary.GetProperty("worst")[0].GetProperty("tag").GetString());
        Assert.DoesNotContain(rows, row => row["cures"].Length > 0);
    }

    [Theory]
    [InlineData("Bearing type", "SKF 6008")]
    [InlineData("Тип подшипника", "208")]
    [InlineData("DE", "6008")]
    public void BearingsUnderAnUnknownHeaderAreNeverPassedOver(string header, string bearing)
    {
        home.Write("in.csv", $"tag,{header},bore,fr_kN,rpm,life\nP1,{bearing},40,4,1450,20000\n");
        var (exit, _, error) = Run("batch in.csv --out out.csv");
        Assert.Equal(2, exit);
        Assert.Contains("2=bearing", error, StringComparison.Ordinal);
        Assert.Contains(
            "1 fail",
            Run("batch in.csv --out out.csv --column 2=bearing").Output,
            StringComparison.Ordinal
        );
        Assert.Contains(
            "not of one installed",
            Run("batch in.csv --out out.csv --column 2=keep").Output.Flowing(),
            StringComparison.Ordinal
        );
        using var advisor = new Advisor(home.Path);
        Assert.Contains(
            $"were not read: \"{header}\"",
            advisor.Audit.Find("last").Answer.Assumptions[^1],
            StringComparison.Ordinal
        );
    }

    [Theory]
    [InlineData("DE bearing,NDE bearing")]
    [InlineData("DE,NDE")]
    [InlineData("Bearing,Bearing (fan end)")]
    [InlineData("Bearing,Bearing")]
    public void TheSecondEndOfAShaftIsNeverPassedOver(string headers)
    {
        home.Write("in.csv", $"{headers},fr_kN,rpm,life\n6308,6204,2,1450,20000\n");
        Assert.Contains(
            "a row of its own",
            Run("batch in.csv --out out.csv").Error.Flowing(),
            StringComparison.Ordinal
        );
        Assert.Equal(0, Run("batch in.csv --out out.csv --column 1=bearing --column 2=keep").Exit);
    }

    [Fact]
    public void TheOutputAndTheSummaryHideNothingThatOneAnswerWouldSay()
    {
        home.Write(
            "rules/own.yaml",
            "- {id: own, when: {duty.speed_rpm: 900}, then: {note.own: yes}, because: Ask us., source: s}"
        );
        home.Write(
            "in.csv",
            "tag,bearing,fr_kN,rpm,life,power\nA,6208,1,900,1000,5\nB,6204,20,1450,20000,\nTotal,,21,2350,,\n"
        );
        var summary = Run("batch in.csv --out out.csv").Output.Flowing();
        var rows = Rows("out.csv");
        string[] said =
        [
            "House rule own took effect in 1 row",
            "power did not count in 1 row",
            "Passed over as totals: row 4.",
        ];
        Assert.All(said, sentence => Assert.Contains(sentence, summary, StringComparison.Ordinal));
        Assert.Equal(["own: Ask us.", ""], rows.Select(row => row["house_rules"]));
        Assert.Equal(["power", ""], rows.Select(row => row["not_counted"]));

        using var advisor = new Advisor(home.Path);
        Assert.All(rows, row =>
        {
            var answer = advisor.Audit.Find(row["decision_id"]).Answer;
            var doubts = Summary.Doubts(answer).Select(check => check.Because);
            var written = row["reason"] + row["notes"] + row["assumptions"];
            Assert.All(doubts.Concat(answer.Notes).Concat(answer.Assumptions), one =>
                Assert.Contains(one, written, StringComparison.Ordinal)
            );
        });
    }

    [Fact]
    public void ABearingTakenForAnotherIsShownAndCounted()
    {
        var answer = Bench.Ask("check", "bearing: 6208");
        answer = answer with { Results = answer.Results with { Bearing = null, TakenFor = "Taken for another." } };
        var house = Bench.Advisor.Known.Rules.House;
        var outcome = RowOutcome.Of(2, new(answer, []), house);
        var caveats = new Caveats(house);
        caveats.Add(outcome);
        Assert.Contains(("taken_for", (object?)"Taken for another."), RowOutcome.Headers.Zip(outcome.Cells));
        Assert.StartsWith("In 1 row", Assert.Single(caveats.InWords()), StringComparison.Ordinal);
    }

    [Fact]
    public void AMeasuredSeatMustLieWithinItsFit()
    {
        home.Write("in.csv", "bearing,bore_mm,fr_kN,rpm,life\n6208,40.01,2,900,1000\n6208,39.98,2,900,1000\n");
        Run("batch in.csv --out out.csv");
        var rows = Rows("out.csv");
        Assert.Equal("pass", rows[0]["verdict"]);
        Assert.Contains("off its size by -20 µm", rows[1]["error"], StringComparison.Ordinal);
    }

    [Fact]
    public void AnOutputThatEndsAtItsErrorColumnCanBeGivenAgain()
    {
        var results = RowOutcome.Headers.TakeWhile(header => header != "taken_for").ToList();
        home.Write("in.csv", $"bearing,fr_kN,rpm,life,{string.Join(',', results)}\n6208,1,900,1000,fail,6204\n");
        Assert.Equal(0, Run("batch in.csv --out out.csv").Exit);
        Assert.Equal("6208", Rows("out.csv")[0]["designation"]);
    }

    [Fact]
    public void TheDraftOfAKilledRunIsRemovedAndThatOfALiveOneIsNot()
    {
        home.Write("in.csv", Header + "A,6208,,1,900,1000,\n");
        var abandoned = home.Write($".outcsv.draft-{Guid.NewGuid():N}.tmp", "half");
        BearingAdvisor.Cli.Commands.OutputFile.Write("out", home.File("out.csv"), null, _ =>
            Run("batch in.csv --out out.csv")
        );
        Assert.False(File.Exists(abandoned));
        Assert.Equal("", File.ReadAllText(home.File("out.csv")));
    }

    [Fact]
    public void OwnColumnsThatOnlyResembleBearingsAreKept()
    {
        home.Write("in.csv", "Cost centre,Bearing housing,bore,fr_kN,rpm\n6200,SNL 208,40,2,1450\n");
        Assert.Equal(0, Run("batch in.csv --out out.csv").Exit);
    }

    [Fact]
    public void AnOutputWithAColumnAddedCanBeGivenAgain()
    {
        home.Write("in.csv", Header + "P1,6308,,2,1450,20000,mine\n");
        Run("batch in.csv --out out.csv");
        home.Write(
            "noted.csv",
            string.Concat(File.ReadLines(home.File("out.csv")).Zip([",planner\n", ",in May\n"], string.Concat))
        );
        Assert.Equal(0, Run("batch noted.csv --out again.csv").Exit);
        Assert.Equal(("in May", "pass"), (Rows("again.csv")[0]["planner"], Rows("again.csv")[0]["verdict"]));
    }

    [Fact]
    public void ImpactKeepsApartWhatIsRefusedAnyway()
    {
        home.Write("stock.csv", "designation\n6308\n");
        Run("catalog import stock.csv");
        Run("advise --fr 3kN --rpm 1450 --bore 40 --in-stock yes");
        Run("catalog remove stock");
        using var advisor = new Advisor(home.Path);
        var impact = advisor.Impact([Path.Combine(Bench.Repository, "examples", "house-rules")]);
        Assert.Equal((0, 1), (impact.Flips.Count, impact.Refused.Count));
    }

    [Fact]
    public void EachProductOfTheCoverHoldsSomewhereAndTogetherTheyServeAll()
    {
        var summary = JsonElement.Parse(Run("batch examples/plant.csv --out out.csv --json --no-audit").Output);
        var cover = summary
            .GetProperty("cover")
            .EnumerateArray()
            .Select(one => one.GetProperty("product").GetString())
            .ToList();
        var greased = Rows("out.csv")
            .FindAll(row => row["verdict"] == "pass" && row["product"].Length > 0)
            .ConvertAll(row => row["Tag"]);
        var served = cover.SelectMany(product =>
        {
            App(
                "batch",
                Path.Combine(Bench.Repository, "examples", "plant.csv"),
                "--out",
                home.File("named.csv"),
                "--lubricant",
                product!,
                "--no-audit"
            );
            return Rows("named.csv").Where(row => row["verdict"] is "pass" or "marginal").Select(row => row["Tag"]);
        });
        Assert.Subset(served.ToHashSet(), greased.ToHashSet());
        Assert.InRange(cover.Count, 1, summary.GetProperty("lubrication").GetArrayLength() - 1);
    }

    [Theory]
    [InlineData("6208,45,1,900,1000,", "the row says 45 mm")]
    [InlineData("6208,,1,900,1000,,one too many", "cells")]
    [InlineData("6208,,,900,1000,", "or 0 if there is none")]
    [InlineData("9999,,1,900,1000,", "not in the catalogue")]
    public void ARowThatContradictsItselfIsRefused(string cells, string error)
    {
        home.Write("in.csv", $"{Header}A,{cells}\nB,6208,40,1,900,1000,\n");
        Run("batch in.csv --out out.csv");
        Assert.Contains(error, Rows("out.csv")[0]["error"], StringComparison.Ordinal);
        Assert.Equal("pass", Rows("out.csv")[1]["verdict"]);
    }

    [Fact]
    public void CuresComeOnlyWhenAskedFor()
    {
        home.Write("in.csv", Header + "A,6205,,4,1500,10000,\n");
        Run("batch in.csv --out out.csv --cures");
        Assert.Contains("Another type", Rows("out.csv")[0]["cures"], StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(1251, "Подшипник;Fr, кН;n, об/мин;Ресурс, ч;Цех\r\n308;2,5;900;1000;Литьё\r\n", 1251)]
    [InlineData(1252, "Bearing;Fr (kN);rpm;Life;Größe\r\n308;2,5;900;1000;é\r\n", 65001)]
    [InlineData(1200, "Bearing;Fr (kN);rpm;Life;Größe\r\n308;2,5;900;1000;é\r\n", 1200)]
    public void TheOutputIsSavedAsTheInputWasUnlessThatWouldLoseLetters(int codePage, string text, int written)
    {
        static Encoding Of(int page) =>
            CodePagesEncodingProvider.Instance.GetEncoding(page) ?? Encoding.GetEncoding(page);
        File.WriteAllText(home.File("in.csv"), text, Of(codePage));
        Run("batch in.csv --out out.csv");
        var bytes = File.ReadAllBytes(home.File("out.csv"));
        var lines = text.Split("\r\n");
        Assert.Equal(Of(written).GetPreamble(), bytes[..Of(written).Preamble.Length]);
        Assert.Matches($@"\r\n{lines[1]};pass;308;\d+,\d+;.*Литол-24.*\r\n$", Of(written).GetString(bytes));
    }

    [Fact]
    public void ATextNeverBecomesAFormulaAndSurvivesASecondRun()
    {
        string[] remarks = ["=1+1", "+SUM(A1)", "-2+3", "@cmd", "\t=1", "-20"];
        home.Write("in.csv", Header + string.Concat(remarks.Select(remark => $"A,6208,,1,900,1000,{remark}\n")));
        Run("batch in.csv --out out.csv");
        Assert.Equal(
            5,
            File.ReadLines(home.File("out.csv"))
                .Count(line =>
                    line.Contains(",'", StringComparison.Ordinal) || line.Contains(",\"'", StringComparison.Ordinal)
                )
        );
        Assert.Equal(0, Run("batch out.csv --out again.xlsx").Exit);
        Assert.Equal(remarks[..4], Rows("again.xlsx").Select(row => row["remark"]).Take(4));
        Assert.DoesNotContain("<f", Sheet("again.xlsx"), StringComparison.Ordinal);
    }

    [Fact]
    public void TheTemplateRunsAndTheWorkbookHasNumbersAFrozenHeaderAndColours()
    {
        Assert.Equal(
            [0, 2, 0],
            [
                Run("batch --template --out in.xlsx").Exit,
                Run("batch --template in.xlsx").Exit,
                Run("batch in.xlsx --out out.xlsx").Exit,
            ]
        );
        var rows = Load("out.xlsx").Rows;
        var header = rows[0].Cells.ToList();
        var first = rows[1].Cells;
        Assert.IsType<double>(first[header.IndexOf("basic_life_h")]);
        Assert.Equal([2.5, "6308"], [first[header.IndexOf("radial_load_kN")], first[header.IndexOf("designation")]]);
        Assert.Contains("state=\"frozen\"", Sheet("out.xlsx"), StringComparison.Ordinal);
        Assert.Matches("s=\"[1-9]\"[^>]*><is><t>pass<", Sheet("out.xlsx"));
    }

    [Fact]
    public void TheInputIsNeverOverwrittenUnderAnyName()
    {
        var text = Header + "A,6208,,1,900,1000,\n";
        home.Write("lists/in.csv", text);
        string[] names = OperatingSystem.IsWindows()
            ? []
            :
            [
                File.CreateSymbolicLink(home.File("link.csv"), home.File("lists/in.csv")).Name,
                Directory.CreateSymbolicLink(home.File("alias"), home.File("lists")).Name + "/in.csv",
            ];
        Assert.All([.. names, "lists/in.csv", "lists/../lists/in.csv"], name =>
            Assert.Contains(
                "never overwritten",
                Run($"batch lists/in.csv --out {name}").Error.Flowing(),
                StringComparison.Ordinal
            )
        );
        Assert.Equal([text], Directory.GetFiles(home.File("lists")).Select(File.ReadAllText));
    }

    [Fact]
    public void ThePartsOfThePositionsThatHoldAreSummed()
    {
        const string Positions = "A,SKF 6208,,2,900,1000,\nB,SKF 6208,,2,900,1000,\nC,SKF 6208,,90,900,1000,fails\n";
        home.Write("in.csv", Header + Positions);
        var summary = JsonElement.Parse(Run("batch in.csv --out out.xlsx --json").Output);
        var parts = summary.GetProperty("parts").EnumerateArray();
        var bearing = Assert.Single(parts, part => part.GetProperty("kind").GetString() == "bearing");
        Assert.Equal(2, bearing.GetProperty("count").GetInt32());

        using var book = File.OpenRead(home.File("out.xlsx"));
        var sheet = Table.Load("out", book, PlantList.Columns, new() { Sheet = "Parts" }).Grid;
        var row = Assert.Single(sheet.Rows, row => row.Text(0) == "bearing");
        Assert.Equal(("SKF", "2"), (row.Text(1), row.Text(3)));
        Assert.StartsWith("6208", row.Text(2), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(50, true)]
    [InlineData(55, true)]
    [InlineData(45, false)]
    public void OnASleeveARowMayGiveTheShaftOrTheBore(int boreMm, bool isChecked)
    {
        home.Write("in.csv", $"{Header}A,22211 EK + H 311,{boreMm},8,900,1000,\n");
        Run("batch in.csv --out out.csv");
        var error = Rows("out.csv")[0]["error"];
        Assert.Matches(isChecked ? "^$" : "^bore: ", error);
    }

    [Fact]
    public void ABearingOfAnUnknownMakerIsCheckedAsTheLowestRated()
    {
        home.Write("in.csv", "tag,bearing,maker,fr_kN,rpm,life\nA,6208,Acme,2,900,1000\nB,6208,,2,900,1000\n");
        Run("batch in.csv --out out.csv");
        var rows = Rows("out.csv");
        Assert.Equal(("", rows[1]["basic_life_h"]), (rows[0]["error"], rows[0]["basic_life_h"]));
    }

    public void Dispose() => home.Dispose();

    private (int Exit, string Output, string Error) Run(string command) => CommandLine.Run(home.Path, command);

    private void App(params string[] arguments) =>
        BearingAdvisor.Cli.App.Run(arguments, new(Stream.Null, TextWriter.Null, TextWriter.Null, false, home.Path));

    private Grid Load(string name) =>
        Table.Load("out", new MemoryStream(File.ReadAllBytes(home.File(name))), PlantList.Columns, new()).Grid;

    private List<Dictionary<string, string>> Rows(string name)
    {
        var rows = Load(name).Rows;
        var header = rows[0];
        var columns = Enumerable.Range(0, header.Cells.Length);
        return [.. rows.Skip(1).Select(row => columns.ToDictionary(header.Text, row.Text))];
    }

    private string Sheet(string name)
    {
        using var zip = ZipFile.OpenRead(home.File(name));
        using var xml = new StreamReader(zip.GetEntry("xl/worksheets/sheet1.xml")!.Open());
        return xml.ReadToEnd();
    }
}
