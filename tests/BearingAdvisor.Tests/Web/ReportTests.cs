using System.Net;
using BearingAdvisor.Cases;
using BearingAdvisor.Presentation;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Tests.Cli;
using BearingAdvisor.Web.Forms;
using Microsoft.Playwright;

namespace BearingAdvisor.Tests.Web;

public class ReportTests
{
    // A4 within the report's margins, at 96 pixels to the inch.
    private const int PrintedWidth = 680;
    private const int PrintedHeight = 994;

    [Theory]
    [InlineData(0)]
    [InlineData(4)]
    [InlineData(30)]
    public void TheFirstPageHasEveryCheckThatDoesNotPassAndThenTheTightest(int doubts)
    {
        Verdict[] notPassing = [Verdict.Fail, Verdict.Marginal, Verdict.NotChecked];
        var checks = Enumerable
            .Range(0, 60)
            .Select(index => new Check
            {
                Id = $"check-{index}",
                Verdict = index < doubts ? notPassing[index % 3] : Verdict.Pass,
                Margin = 100 - index,
                Rule = "rule",
                Because = "",
            })
            .ToList();
        FirstPage page = new(
            new()
            {
                Kind = "shaft",
                Input = new(),
                Results = new(),
                Checks = checks,
            }
        );
        Assert.Equal(checks.Take(doubts).ToHashSet(), page.Checks.Take(doubts).ToHashSet());
        Assert.Equal(["check-59", "check-58", "check-57"], page.Checks.Skip(doubts).Take(3).Select(check => check.Id));
        Assert.InRange(page.LeftOff, 1, 60 - doubts);
    }

    [Fact]
    public void AShaftsFirstPageHasItsDutyAndBothLives()
    {
        var shaft = Bench.Ask("shaft", FormLayout.Example("shaft", "reducer-output-shaft"));

        var page = new FirstPage(shaft);

        Assert.Equal("gearbox, power 5.3 kW, 240 rpm", DutySummary.Of(shaft.Input));
        Assert.True(page.LeftOff > 0);
        Assert.Equal(["a.life", "b.life"], page.Checks.Take(2).Select(check => check.Id).Order());
    }

    [Fact]
    public async Task TheRoutesGiveTheFilesAndSayWhatIsAmiss()
    {
        using var site = new Site();
        var answer = Bench.Ask("check", Bench.Case("check", "bearing: 6308, maker: SKF"), site.Advisor);
        var address = $"/decisions/{answer.Id}";
        foreach (var (extension, type) in new[] { ("svg", "image/svg+xml"), ("dxf", "image/vnd.dxf") })
        {
            using var reply = await site.Client.GetAsync($"{address}/drawing.{extension}");
            Assert.Equal(type, reply.Content.Headers.ContentType?.MediaType);
            Assert.Equal("attachment", reply.Content.Headers.ContentDisposition?.DispositionType);
            Assert.Contains("Seat of SKF 6308", await reply.Content.ReadAsStringAsync(), StringComparison.Ordinal);
        }

        var vibration = Bench.Ask("vibration", Bench.Case("vibration", "bearing: 6308"), site.Advisor);
        Assert.Equal(HttpStatusCode.NotFound, await StatusOf($"/decisions/{vibration.Id}/drawing.svg"));
        Assert.Equal(HttpStatusCode.BadRequest, await StatusOf($"{address}/drawing.dxf?support=b"));
        Assert.Equal(HttpStatusCode.BadRequest, await StatusOf($"{address}/report?appendix=perhaps"));

        async Task<HttpStatusCode> StatusOf(string path)
        {
            using var reply = await site.Client.GetAsync(path);
            return reply.StatusCode;
        }
    }

    [Theory]
    [InlineData("", true)]
    [InlineData(" --no-appendix", false)]
    public void TheCommandLeavesOutTheAppendixAndTheReportSaysSo(string flag, bool hasAppendix)
    {
        using var home = new ScratchFolder().WithCatalog();
        CommandLine.Run(home.Path, "check examples/check-fan.yaml");
        Assert.Equal(0, CommandLine.Run(home.Path, $"report last --out report.html{flag}").Exit);
        var report = File.ReadAllText(home.File("report.html"));
        Assert.Equal(hasAppendix, report.Contains("Appendix: every rule", StringComparison.Ordinal));
        Assert.Equal(!hasAppendix, report.Contains("is left out. The record holds", StringComparison.Ordinal));
        Assert.DoesNotContain("<a ", report, StringComparison.Ordinal);
    }

    [BrowserFact]
    public async Task ADesignerDownloadsTheDrawingAndPrintsAShortReport()
    {
        await using var visit = await Visit.Start(Visit.Phone);
        var answer = Ask(visit, "advise", "worm-gearbox");
        await visit.Page.GotoAsync($"/decisions/{answer.Id}");
        await visit.See("Drawing of support a as SVG");
        var dxf = await File.ReadAllTextAsync(await visit.Download("Drawing of support b as DXF"));
        Assert.Contains(answer.Results.B!.OrderDesignation!, dxf, StringComparison.Ordinal);

        await visit.Follow("Report");
        await visit.See("Appendix: calculations");
        await visit.Follow("Leave out the appendix");
        await visit.See("is left out", ".front");
        await Assertions.Expect(visit.Page.Locator(".appendix")).ToHaveCountAsync(0);
    }

    [BrowserFact]
    public async Task AllThatIsSignedForFitsTheFirstPrintedPage()
    {
        await using var visit = await Visit.Start(PrintedWidth);
        await visit.Page.EmulateMediaAsync(new() { Media = Media.Print });
        Answer[] answers =
        [
            Ask(visit, "advise", "gearbox"),
            Ask(visit, "advise", "conveyor-pulley"),
            Ask(visit, "shaft", "reducer-output-shaft"),
            Bench.Ask("shaft", Bench.Case("shaft", "loads: [{x: 100, Fy: -90000}]"), visit.Site.Advisor),
            Ask(visit, "diagnose", "diagnose-pump"),
            Bench.Ask("check", Bench.Case("check", "bearing: 6205, fr: 9000"), visit.Site.Advisor),
        ];
        foreach (var answer in answers)
        {
            await visit.Page.GotoAsync($"/decisions/{answer.Id}/report");
            var front = visit.Page.Locator(".front");
            var box = (await front.BoundingBoxAsync())!;
            Assert.InRange(box.Y + box.Height, 1, PrintedHeight);

            var text = (await front.InnerTextAsync()).Replace('\u00a0', ' ');
            var parts = (Summary.PartsToOrder(answer) ?? []).Select(part => part.Designation);
            var doubts = Summary.Doubts(answer).Select(Summary.Title);
            string[] needed = [Summary.Subject(answer), .. parts, .. doubts, .. answer.Assumptions, "Approved"];
            Assert.All(needed, words => Assert.Contains(words, text, StringComparison.Ordinal));
        }
    }

    private static Answer Ask(Visit visit, string kind, string example)
    {
        var text = File.ReadAllText(Path.Combine(Bench.Repository, "examples", $"{example}.yaml"));
        return Bench.Ask(kind, CaseBinder.Bind(CaseText.Parse(text)), visit.Site.Advisor);
    }
}
