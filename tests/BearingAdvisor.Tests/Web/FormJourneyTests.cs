using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace BearingAdvisor.Tests.Web;

public class FormJourneyTests
{
    private const string Settled = "#preview:not([aria-busy])";

    [BrowserFact]
    public async Task ADesignerBeginsWithAFanComparesTwoPreviewsAndKeepsOne()
    {
        await using var visit = await Visit.Start(Visit.Desktop);
        var page = visit.Page;
        await page.GotoAsync("/advise");
        await Expect(page.Locator("#case :is(select, input:not([type=hidden]))").First).ToHaveIdAsync("machine");
        await visit.Type("Speed", "1200");
        await page.FocusAsync("#machine");
        await page.SelectOptionAsync("#machine", "fan");
        await Expect(page.Locator("#rotor_mass")).ToBeVisibleAsync();
        await Expect(page.Locator("#machine")).ToBeFocusedAsync();
        await Expect(page.Locator("#speed")).ToHaveValueAsync("1200");
        await Expect(page.Locator("#radial_load, #liner_name, #load_direction")).ToHaveCountAsync(0);

        await page.SelectOptionAsync("#loading", "one-seat");
        await visit.Type("Radial load", "3000");
        await visit.Type("Bore", "40");
        await visit.See("PASS", Settled);
        await Expect(page.GetByRole(AriaRole.Status)).ToContainTextAsync("Preview, not recorded: PASS");
        await Expect(page.Locator("#preview a")).ToHaveCountAsync(0);

        await visit.Press("Hold to compare");
        await visit.Type("Radial load", "much");
        await visit.See("is not a number", Settled);
        await Expect(page.Locator("#preview .badge")).ToHaveCountAsync(0);
        await visit.Type("Radial load", "6000");
        await visit.See("6000 N", Settled);
        await Expect(page.Locator(".differs", new() { HasText = "radial load" })).ToContainTextAsync("3000 N");
        Assert.Empty(visit.Site.Advisor.Audit.List());

        await visit.Press("Advise");
        await visit.See("This address lasts");
        Assert.Single(visit.Site.Advisor.Audit.List());
        Assert.Equal(6000, visit.Site.Advisor.Audit.Find("last").Answer.Input.RadialLoadN);
    }

    [BrowserFact]
    public async Task ALateOrRefusedReplyLeavesNoStalePass()
    {
        await using var visit = await Visit.Start(Visit.Phone);
        var page = visit.Page;
        await page.GotoAsync("/check?example=check-fan");
        TaskCompletionSource<IRoute> heldBack = new();
        await page.RouteAsync("**/preview", route => heldBack.SetResult(route), new() { Times = 1 });
        await visit.Type("Radial load", "1");
        var lightLoad = await heldBack.Task;
        await Expect(page.Locator("#preview .headline .badge")).ToBeHiddenAsync();
        await visit.Type("Radial load", "15");
        await lightLoad.ContinueAsync();
        await page.WaitForSelectorAsync(Settled);
        Assert.Equal("fail", await page.TextContentAsync("#preview .headline .badge"));

        await page.RouteAsync("**/preview", route => route.FulfillAsync(new() { Status = 400 }));
        await visit.Type("Radial load", "1");
        await visit.See("The server gave no preview", Settled);
    }

    [BrowserFact]
    public async Task AnInchUserEditsAGearAndTheRestOfTheShaftStaysExact()
    {
        await using var visit = await Visit.Start(Visit.Phone);
        var page = visit.Page;
        await page.Context.AddCookiesAsync([
            new()
            {
                Name = "units",
                Value = "inch",
                Url = visit.Site.Address,
            },
        ]);
        await page.GotoAsync("/shaft");
        await Expect(page.GetByLabel("Unit of Power")).ToHaveValueAsync("hp");
        await page.SelectOptionAsync("[name='gears[1].type']", "bevel");
        await Expect(page.Locator("[name='gears[1].apex']")).ToBeVisibleAsync();
        await Expect(page.Locator("[name='gears[1].helix_angle']")).ToHaveCountAsync(0);
        await visit.See("Pitch diameter, in", "#gears");

        await visit.Press("Reducer shaft");
        await visit.See("least fatigue safety", Settled);
        await visit.Press("Check the shaft");
        await visit.See("This address lasts");
        var example = BearingAdvisor.Web.Forms.FormLayout.Example("shaft", "reducer-output-shaft");
        var recorded = visit.Site.Advisor.Audit.Find("last").Answer.Input;
        Assert.Equal(example.Segments, recorded.Segments);
        Assert.Equal(example.Gears, recorded.Gears);
    }

    [BrowserFact]
    public async Task WithNoScriptTheFormStillFitsItselfPreviewsAndCompares()
    {
        await using var visit = await Visit.Start(Visit.Desktop);
        var page = await visit.Page.Context.Browser!.NewPageAsync(new() { JavaScriptEnabled = false });
        await page.GotoAsync(visit.Site.Address + "/check?example=check-fan");
        await page.ClickAsync("[name=hold]");
        await Expect(page.Locator(".compared")).ToBeVisibleAsync();
        await page.FillAsync("#designation", "GE 40 ES");
        await page.ClickAsync("[name=preview]");
        await Expect(page.Locator("#load_direction")).ToBeVisibleAsync();
        await Expect(page.Locator(".differs", new() { HasText = "designation" })).ToContainTextAsync("6208");
        Assert.Empty(visit.Site.Advisor.Audit.List());
    }

    [BrowserFact]
    public async Task AnAuditorComparesTwoDecisionsFromTheLogAndFromOneOfThem()
    {
        await using var visit = await Visit.Start(Visit.Phone);
        var page = visit.Page;
        var advisor = visit.Site.Advisor;
        var first = advisor.Check(BearingCase.Parse("{bearing: 6208, fr: 2000, rpm: 900, required_life: 10000}"));
        advisor.Check(BearingCase.Parse("{bearing: 6008, fr: 2000, rpm: 900, required_life: 10000}"));
        await page.GotoAsync("/audit");
        await page.GetByLabel("Compare record 1").CheckAsync();
        await page.GetByLabel("Compare record 2").CheckAsync();
        await visit.Press("Compare the two that are ticked");
        await visit.See("Differences");
        await Expect(page.Locator(".differs", new() { HasText = "designation" })).ToContainTextAsync("6008");
        await Expect(page.Locator(".differs", new() { HasText = "required life" })).ToHaveCountAsync(0);

        await page.GotoAsync($"/decisions/{first.Id}");
        await visit.Follow("Compare");
        await visit.See("The latest of the same kind");
        await visit.Follow("6008");
        await visit.See("Record 2", ".compared");
        await page.GotoAsync("/compare?id=last&id=last&id=last");
        await visit.See("Choose two");
    }
}
