using System.Net;
using System.Text.RegularExpressions;
using BearingAdvisor.Cases;
using BearingAdvisor.Presentation;
using Microsoft.Playwright;

namespace BearingAdvisor.Tests.Web;

public partial class UnitJourneyTests
{
    [BrowserFact]
    public async Task AnInchUserSwitchesOnceAndReadsInchesEverywhere()
    {
        await using var visit = await Visit.Start(Visit.Phone);
        var decision = Decide(visit.Site);
        await visit.Page.GotoAsync(decision);
        await visit.See("40×80×18 mm");

        await visit.Press("Inch");
        await visit.See("1.5748×3.1496×0.7087 in");
        await visit.See("Fan 40 mm", "body");
        await visit.See("Inch", "[aria-pressed=true]");

        await visit.Page.GotoAsync(decision + "/report");
        await visit.See("P = 674 lbf");

        await visit.Page.GotoAsync(decision);
        await visit.Press("Metric");
        await visit.See("40×80×18 mm");
    }

    [BrowserFact]
    public async Task TheSwitchKeepsWhatWasTypedAndAnAdviceInInchesFitsAPhone()
    {
        await using var visit = await Visit.Start(Visit.Phone);
        await visit.Page.GotoAsync("/advise?example=gearbox");
        await visit.Page.FillAsync("[name=bore]", "45");

        await visit.Press("Inch");
        await visit.See("Inch", "[aria-pressed=true]");

        Assert.Equal("in", await visit.Page.InputValueAsync("[name='bore.unit']"));
        Assert.StartsWith("1.771", await visit.Page.InputValueAsync("[name=bore]"), StringComparison.Ordinal);
        Assert.Empty(visit.Site.Advisor.Audit.List());

        await visit.Press("Advise");
        await visit.See("Alternatives");
        Assert.Equal(45, visit.Site.Advisor.Audit.Find("last").Answer.Input.BoreMm);
    }

    [BrowserFact]
    public async Task EveryFormKeepsItsEditsAtTheSwitchWithNoScript()
    {
        await using var visit = await Visit.Start(Visit.Desktop, scripts: false);
        (string Address, string Control, string Typed, string InInches)[] forms =
        [
            ("/advise", "bore", "50.8", "2"),
            ("/vibration", "designation", "6208", "6208"),
            ("/trend", "tag", "Fan 2", "Fan 2"),
            ("/diagnose", "text", "It howls", "It howls"),
        ];
        foreach (var (address, control, typed, inInches) in forms)
        {
            await visit.Page.GotoAsync(address);
            await visit.Page.FillAsync($"[name={control}]", typed);

            await visit.Press("Inch");
            await Assertions.Expect(visit.Page.Locator(".unit-switch [aria-pressed=true]")).ToHaveTextAsync("Inch");
            Assert.Equal(inInches, await visit.Page.InputValueAsync($"[name={control}]"));

            await visit.Press("Metric");
            await Assertions.Expect(visit.Page.Locator(".unit-switch [aria-pressed=true]")).ToHaveTextAsync("Metric");
            Assert.Equal(typed, await visit.Page.InputValueAsync($"[name={control}]"));
        }

        Assert.Empty(visit.Site.Advisor.Audit.List());
    }

    [BrowserFact]
    public async Task AFormWithAFaultSaysSoAtTheSwitchAndItsBlanksTakeInches()
    {
        await using var visit = await Visit.Start(Visit.Desktop);
        await visit.Page.GotoAsync("/advise");
        await visit.Page.FillAsync("[name=radial_load]", "abc");
        await visit.Page.FillAsync("[name=axial_load]", "500");

        await visit.Press("Inch");

        await visit.See("\"abc\" is not a number", "[role=alert]");
        Assert.Equal("N", await visit.Page.InputValueAsync("[name='axial_load.unit']"));
        Assert.Equal("in", await visit.Page.InputValueAsync("[name='bore.unit']"));
    }

    [BrowserFact]
    public async Task TheSwitchKeepsThePlantListsFormAndRunsNothing()
    {
        await using var visit = await Visit.Start(Visit.Desktop);
        await visit.Page.GotoAsync("/plant");
        await visit.Type("Project", "Line 2");

        await visit.Press("Inch");

        await visit.See("Inch", ".unit-switch [aria-pressed=true]");
        Assert.Equal("Line 2", await visit.Page.InputValueAsync("#project"));
        Assert.Equal(0, await visit.Page.Locator("[role=alert]").CountAsync());
    }

    [BrowserFact]
    public async Task TheSwitchKeepsAnInterviewAtItsQuestion()
    {
        await using var visit = await Visit.Start(Visit.Phone);
        await visit.Page.GotoAsync("/diagnose");
        await visit.Page.GetByLabel("It crackles or grinds").CheckAsync();
        await visit.Press("Go on");
        await visit.Press("No");
        await visit.See("Question 2");
        var question = await visit.Page.InnerTextAsync("h1");

        await visit.Press("Inch");

        await visit.See("Inch", ".unit-switch [aria-pressed=true]");
        await visit.See("Question 2");
        await visit.See(question, "h1");
    }

    [BrowserFact]
    public async Task EnterSendsTheCaseAndLeavesTheUnitsAlone()
    {
        await using var visit = await Visit.Start(Visit.Desktop);
        await visit.Page.GotoAsync("/advise?example=gearbox");
        await visit.Press("Inch");
        await visit.See("Inch", ".unit-switch [aria-pressed=true]");

        await visit.Page.PressAsync("[name=speed]", "Enter");

        await visit.See("Alternatives");
        await visit.See("Inch", ".unit-switch [aria-pressed=true]");
    }

    [Fact]
    public async Task ABrowserWithNoChoiceGetsTheUnitsOfTheServer()
    {
        using var units = ReaderUnits.Use(UnitSystem.Inch);
        using var site = new Site();
        Assert.Contains("P = 674 lbf", await site.Client.GetStringAsync(Decide(site)), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("/catalogue?text=6208", "/catalogue?text=6208")]
    [InlineData("//elsewhere.invalid/", "/")]
    [InlineData("/\\elsewhere.invalid/", "/")]
    [InlineData("https://elsewhere.invalid/", "/")]
    public async Task TheSwitchNeedsItsTokenAndReturnsOnlyToThisServer(string back, string expected)
    {
        using var site = new Site();
        using HttpClientHandler handler = new() { AllowAutoRedirect = false, CheckCertificateRevocationList = true };
        using HttpClient client = new(handler) { BaseAddress = new(site.Address) };
        Dictionary<string, string> fields = new() { ["units"] = "inch", ["back"] = back };
        using FormUrlEncodedContent withoutToken = new(fields);
        using var refused = await client.PostAsync("/units", withoutToken);
        Assert.Equal(HttpStatusCode.BadRequest, refused.StatusCode);

        fields["__RequestVerificationToken"] = Token().Match(await client.GetStringAsync("/audit")).Groups[1].Value;
        using FormUrlEncodedContent withToken = new(fields);
        using var reply = await client.PostAsync("/units", withToken);
        Assert.Equal(expected, reply.Headers.Location?.OriginalString);
    }

    private static string Decide(Site site)
    {
        var given = CaseBinder.Bind([
            new("designation", "6208"),
            new("radial_load", "3000"),
            new("speed", "900"),
            new("required_life", "10000"),
            new("tag", "Fan 40 mm"),
        ]);
        return $"/decisions/{site.Advisor.Check(given).Id}";
    }

    [GeneratedRegex("name=\"__RequestVerificationToken\" value=\"([^\"]+)\"")]
    private static partial Regex Token();
}
