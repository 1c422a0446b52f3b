using System.Text;
using BearingAdvisor.Tests.Vibration;
using Microsoft.Playwright;

namespace BearingAdvisor.Tests.Web;

public class JourneyTests
{
    [BrowserFact]
    public async Task ADesignerGetsABearingAsksWhyAndTriesAnother()
    {
        await using var visit = await Visit.Start(Visit.Desktop);
        await visit.Page.GotoAsync("/");
        await visit.Type("Radial load", "3");
        await visit.Page.GetByLabel("Unit of Radial load").SelectOptionAsync("kN");
        await visit.Type("Speed", "fast");
        await visit.Type("Bore", "40");
        await visit.Press("Advise");
        await visit.See("is not a number", "#speed-fault");
        await visit.Type("Speed", "1450");
        await visit.Page.Keyboard.PressAsync("Enter");
        await visit.See("SKF 6308", "h1");
        Assert.Equal(
            new()
            {
                RadialLoadN = 3000,
                SpeedRpm = 1450,
                BoreMm = 40,
            },
            BearingCase.Parse(await File.ReadAllTextAsync(await visit.Download("Case file")))
        );

        await visit.Follow("Why? life");
        await visit.See("Source: ISO 281", "dialog");
        await visit.Press("Close");
        await visit.Type("Why not …?", "6208");
        await visit.Press("Ask");
        await visit.See("h required", "dialog");
        await visit.Press("Close");

        await visit.Follow("Check");
        await visit.Page.GetByLabel("Bearing", new() { Exact = true }).First.PressSequentiallyAsync("620");
        await Assertions.Expect(visit.Page.Locator("#designation-list option[value='6200']")).ToHaveCountAsync(1);
        await visit.Press("Fan");
        await visit.See("6208", "#preview");
        await visit.Press("Check");
        await visit.See("6208", "h1");
        await visit.Follow("Edit and run again");
        await Assertions.Expect(visit.Page.GetByLabel("Unit of Radial load").First).ToHaveValueAsync("kN");
        await visit.Type("Radial load", "9");
        await visit.Press("Check");
        await visit.See("What would make it pass");
        await visit.Follow("Plain");
        await visit.Press("Pump journal on oil");
        await visit.See("fluid friction");
    }

    [BrowserFact]
    public async Task ADesignerEditsAShaftBesideItsDrawing()
    {
        await using var visit = await Visit.Start(Visit.Desktop);
        await visit.Page.GotoAsync("/shaft");
        await visit.Press("Reducer shaft");
        await visit.See("least fatigue safety", "#preview");
        await visit.Press("Check the shaft");
        await visit.See("least fatigue safety", "h1");
        await visit.Follow("Edit and run again");
        await visit.Press("Add a segment");
        await visit.Page.FillAsync("[name='segments[7].length']", "20");
        await visit.Page.FillAsync("[name='segments[7].d']", "0.1");
        await visit.See("271 mm", "#sketch");
        await visit.Press("Check the shaft");
        await visit.See("out of range", ".row .faulty");
        await visit.Press("Remove segment 7");
        await visit.See("251 mm", "#sketch");
        await visit.Press("Check the shaft");
        await visit.See("least fatigue safety", "h1");
        Assert.Single(
            visit
                .Site.Advisor.Audit.List()
                .Select(entry => visit.Site.Advisor.Audit.Find(entry.Id).InputElement.ToString())
                .Distinct()
        );
    }

    [BrowserFact]
    public async Task EditingAndRunningAgainChangesNothing()
    {
        await using var visit = await Visit.Start(Visit.Phone);
        (string Kind, string Button, string Keys)[] cases =
        [
            (
                "advise",
                "Advise",
                "fr: null, rpm: null, duty: [{share: 0.7, fr: 2200, rpm: 90}, {share: 0.3, fr: 1.125kN, rpm: 95}], "
                    + "environment: [dust, splash], vertical: no, tag: \"a\\nb\""
            ),
            (
                "check",
                "Check",
                "fr: null, a: {bearing: '30206', fr: 3000}, b: {bearing: BALL, fr: 600}, "
                    + "external_axial: -150, maker: SKF, arrangement: locating-floating, locating: b"
            ),
            (
                "check",
                "Check",
                "bearing: BALL, lubricant: {kind: oil, v40_mm2_s: 68, viscosity_index: 95}, operating_temperature: -10"
            ),
            ("plain", "Work it out", "length: 50, radial_clearance: 0.04, viscosity: 0.02, roughness_um: 0.4"),
        ];
        foreach (var (kind, button, keys) in cases)
        {
            var first = Bench.Ask(kind, Bench.Case(kind, keys), visit.Site.Advisor);
            await visit.Page.GotoAsync($"/{kind}?from={first.Id}");
            await visit.See("For the record");
            await visit.Press(button);
            await visit.See("This address lasts");
            Assert.Equal(
                (first with { Id = null }).ToJson(),
                (visit.Site.Advisor.Audit.Find("last").Answer with { Id = null }).ToJson()
            );
        }
    }

    [BrowserFact]
    public async Task ATechnicianIsInterviewedOnAPhoneAndAddsARecording()
    {
        await using var visit = await Visit.Start(Visit.Phone);
        await visit.Page.GotoAsync("/diagnose");
        await visit.Page.GetByText("Once it is out").ClickAsync();
        await visit.Page.GetByLabel("like a washboard").CheckAsync();
        await visit.See("cut open and laid flat");
        await visit.Press("Go on");
        await visit.See("Question 1");
        await visit.Press("Yes");
        await visit.See("Question 2");
        await visit.Press("Previous question");
        await visit.See("Question 1");
        await visit.Press("Yes");
        await visit.See("Question 2");
        await visit.Press("Finish now");
        await visit.See("Current leakage", "h1");
        Assert.Equal(
            2,
            Assert
                .Single(visit.Site.Advisor.Audit.List().Select(entry => visit.Site.Advisor.Audit.Find(entry.Id)))
                .Answer.Input.Observations?.Count
        );

        await visit.Follow("Vibration");
        await visit
            .Page.GetByLabel("Recording", new() { Exact = true })
            .SetInputFilesAsync(
                new FilePayload
                {
                    Name = "fan.wav",
                    MimeType = "audio/wav",
                    Buffer = Signals.Sound(1).Knocking(Signals.Outer).Wav(),
                }
            );
        await visit.Type("Bearing", "SKF 6205");
        await visit.Type("Speed", "1800");
        await visit.Press("Analyse");
        await visit.See("Defect line: outer race", "h1");
        Assert.Equal(
            1000,
            await visit.Page.GetByAltText("envelope spectrum").EvaluateAsync<int>("picture => picture.naturalWidth")
        );
        await visit.Follow("Diagnose with this recording");
        await visit.Press("Go on");
        await visit.Press("Finish now");
        await visit.See("outer race's line");
        await visit.Page.GotoAsync(
            "/vibration?from=" + visit.Site.Advisor.Audit.List(new() { Kind = "vibration" })[0].Id
        );
        await visit.Press("Analyse");
        await visit.See("Choose the file again");

        await visit.Page.GotoAsync("/diagnose");
        await visit.Page.GetByLabel("hotter than it did").CheckAsync();
        await visit.Page.GetByText("A vibration recording").ClickAsync();
        await visit
            .Page.GetByLabel("Recording", new() { Exact = true })
            .SetInputFilesAsync(
                new FilePayload
                {
                    Name = "fan.wav",
                    MimeType = "audio/wav",
                    Buffer = Signals.Sound(1).Wav(),
                }
            );
        await visit.Press("Go on");
        await visit.See("Use fan.wav");
        await visit.Press("Go on");
        await visit.See("Choose the file again");
        await visit.Page.GetByLabel("Use fan.wav").UncheckAsync();
        await visit.Press("Go on");
        await visit.See("Question 1");
    }

    [BrowserFact]
    public async Task ATechnicianDescribesAFaultAndStrikesOutASign()
    {
        await using var visit = await Visit.Start(Visit.Phone);
        await visit.Page.GotoAsync("/diagnose");
        await visit.Type("What happened, in your own words", "Motor bearing is noisy and hot since we regreased it");
        await visit.Press("Go on");
        await visit.See("Open the drain", "h1");
        await visit.Follow("Strike out noise-increased");
        await visit.Press("Go on");
        await visit.See("noise-increased (overruled by what you gave)");
    }

    [BrowserFact]
    public async Task ATechnicianRunsThePlantsList()
    {
        await using var visit = await Visit.Start(Visit.Phone);
        var list = new FilePayload
        {
            Name = "shop.csv",
            MimeType = "text/csv",
            Buffer = Encoding.UTF8.GetBytes("Позиция;Подшипник;Fr;n\nН-1;308;2,5;900\nН-2;6205;9;900\n"),
        };
        await visit.Page.GotoAsync("/plant");
        await visit.Page.GetByLabel("List", new() { Exact = true }).SetInputFilesAsync(list);
        await visit.Type("Life, if a row has none", "10000");
        await visit.Press("Run the list");
        await visit.See("N or kN");
        await visit.Page.GetByLabel("List", new() { Exact = true }).SetInputFilesAsync(list);
        await visit.Page.GetByLabel("Unit of loads").SelectOptionAsync("kN");
        await visit.Page.GetByLabel("Results as").SelectOptionAsync("csv");
        await visit.Press("Run the list");
        await visit.See("2 rows: 1 pass, 1 fail");
        Assert.StartsWith(
            "Н-2;6205;9;900;fail;",
            (await File.ReadAllLinesAsync(await visit.Download("Download the results")))[2],
            StringComparison.Ordinal
        );
        await visit.Follow("Row 3");
        await visit.See("6205", "h1");
    }

    [BrowserFact]
    public async Task AnAuditorSignsInFindsADecisionFollowsItsRuleAndPrintsIt()
    {
        const string Markup = "<img src=x onerror=alert(1)></style></svg>";
        const string Token = "correct horse battery";
        await using var visit = await Visit.Start(Visit.Desktop, Token);
        var answer = visit.Site.Advisor.Plain(
            Bench.Case("plain", $"tag: '{Markup}', liner: {{name: '{Markup}', p_max_MPa: 10, v_max_m_s: 5}}")
        );
        visit.Site.Advisor.Advise(Bench.Case("advise", "tag: other"));
        await visit.Page.GotoAsync("/audit");
        await visit.Type("Token", "a guess");
        await visit.Press("Go on");
        await visit.See("not this server's token");
        await visit.Type("Token", Token);
        await visit.Press("Go on");
        await visit.Type("Tag", Markup);
        await visit.Press("Filter");
        await Assertions.Expect(visit.Page.Locator(".entries li")).ToHaveCountAsync(1);
        await visit.See(Markup, ".entries");
        await visit.Follow("onerror");
        await visit.See(Markup, "h1");
        await visit.Follow("Why? radial p");
        await visit.Follow("plain.radial-p");
        await visit.See("Decisions in which it fired");

        await visit.Page.GotoAsync($"/decisions/{answer.Id}/why");
        await visit.See("The other checks");
        await Assertions.Expect(visit.Page.Locator("#reasoning > .node")).ToHaveCountAsync(1);
        await visit.Follow("Open them all");
        await visit.See("check.", "dialog");
        await Assertions.Expect(visit.Page.Locator("dialog div > .node")).ToHaveCountAsync(answer.Checks.Count);
        await Assertions.Expect(visit.Page.Locator("dialog details:not([open])")).ToHaveCountAsync(0);

        await visit.Page.GotoAsync($"/decisions/{answer.Id}");
        await visit.Follow("Replay");
        await visit.See("The same today");
        await visit.Page.GotoAsync("/audit/verify");
        await visit.See("Intact: 2 records");
        await visit.Page.GotoAsync("/catalogue");
        await visit.Type("Designation", "180208");
        await visit.Press("Search");
        await visit.See("found");
        await visit.Follow("180208");
        await visit.See("Equivalents of");

        Assert.Equal(0, Cli.CommandLine.Run(visit.Site.Home.Path, $"report {answer.Id} --out report.html").Exit);
        await visit.Page.GotoAsync(new Uri(visit.Site.Home.File("report.html")).AbsoluteUri);
        await visit.See("p = Fr/(d·l) = 1000/(50·40) = 0.5 MPa");
        await visit.See(visit.Site.Advisor.Audit.Find(answer.Id!).Entry.Hash, ".signing");

        // The seat's drawing is as wide as its part makes it, and the plot has a width of its own.
        var widths = await visit.Page.EvaluateAsync<int[]>("[...document.images].map(picture => picture.naturalWidth)");
        Assert.Collection(widths, drawing => Assert.True(drawing > 0), plot => Assert.Equal(500, plot));

        // A4 is 595 by 842 points.
        Assert.Matches(
            @"/MediaBox \[0 0 59[45][.\d]* 84[12]",
            Encoding.Latin1.GetString(await visit.Page.PdfAsync(new() { PreferCSSPageSize = true }))
        );
        visit.Site.Home.Execute("audit.db", "UPDATE decisions SET verdict = 'pass' WHERE seq = 1");
        await visit.Page.GotoAsync("/audit/verify");
        await visit.See("Not intact");
    }
}
