using System.Text;
using System.Text.Json.Nodes;
using BearingAdvisor.Tests.Vibration;
using BearingAdvisor.Tests.Web;
using Microsoft.Playwright;

namespace BearingAdvisor.Tests.Trends;

public class TagTests
{
    private const string Tag = "<b>P-1/DE";

    private static readonly string Rising = ReadingTables.Daily("rms_g", 1, 1, 1, 1, 1, 5, 5, 5);

    [Fact]
    public void ATagIsFollowedByTheDatesOfMeasurementAndStartsAnewWithANewBearing()
    {
        using var home = new ScratchFolder().WithCatalog();
        using var advisor = new Advisor(home.Path) { Records = true };
        Refusal.Says("no recorded reading", () => advisor.Trend(new() { Tag = Tag }));
        Refusal.Says("is not a date", () => advisor.Diagnose(Reading(40, 1)));
        for (var day = 14; day >= 1; day--)
        {
            advisor.Diagnose(Reading(day, day is >= 6 and <= 8 ? 2 : 1));
        }

        var answer = advisor.Trend(new() { Tag = Tag });
        Assert.Equal(7 * 24, answer.Results.Alarms!.WarnH);
        Assert.Equal("none", advisor.Trend(new() { Tag = Tag, Since = "2026-03-09" }).Results.Alarms!.State);

        // A mistyped reading is corrected, which must not change what was decided before.
        advisor.Diagnose(Reading(7, 1));
        Assert.Equal("none", advisor.Trend(new() { Tag = Tag }).Results.Alarms!.State);
        Assert.True(advisor.Replay(advisor.Audit.Find(answer.Id!)).Same);
    }

    [Fact]
    public void ARecordingThatIsAnalysedTwiceIsOneReading()
    {
        using var home = new ScratchFolder().WithCatalog();
        using var advisor = new Advisor(home.Path) { Records = true };
        var wave = Signals.Sound(1).Wav();
        foreach (var date in new[] { "2026-03-01", null })
        {
            using var recording = new MemoryStream(wave);
            advisor.Vibration(
                new()
                {
                    SpeedRpm = 1800,
                    Tag = Tag,
                    MeasuredAt = date,
                },
                recording
            );
        }

        Refusal.Says("too few readings for a baseline: 1,", () => advisor.Trend(new() { Tag = Tag }));
    }

    [Fact]
    public async Task TheApiTakesATableAndOpensNoFileByName()
    {
        using var site = new Site();
        using var form = new MultipartFormDataContent();
        using var seat = new StringContent("""{"tag": "F-2"}""");
        using var table = new StringContent(Rising);
        form.Add(seat, "case");
        form.Add(table, "readings", "fan.csv");
        using var reply = await site.Client.PostAsync("/api/v1/trend", form);
        var answer = JsonNode.Parse(await reply.Content.ReadAsStringAsync())!;
        Assert.Equal(7 * 24, (double?)answer["results"]?["alarms"]?["stop_h"]);

        var path = site.Home.Write("fan.csv", Rising);
        Refusal.Says("only a name", () => site.Advisor.Trend(new() { Readings = path }));
    }

    [BrowserFact]
    public async Task ATechnicianUploadsReadingsAndSeesTheHistoryOfTheTag()
    {
        await using var visit = await Visit.Start(Visit.Phone);
        foreach (var day in new[] { 20, 2, 2 })
        {
            visit.Site.Advisor.Diagnose(Reading(day, 3) with { Observations = ["spalling"], Dismounted = true });
        }

        await visit.Page.GotoAsync("/trend");
        await visit.Press("Follow the trend");
        await visit.See("Give a table of readings, or a tag");
        var table = new FilePayload
        {
            Name = "fan.csv",
            MimeType = "text/csv",
            Buffer = Encoding.UTF8.GetBytes(Rising),
        };
        await visit.Page.GetByLabel("Table of readings").SetInputFilesAsync(table);
        await visit.Type("Tag", Tag);
        await visit.Press("Follow the trend");
        await visit.See("STOP since 168 h", "h1");
        await visit.See("2 failures on record");
        await visit.Follow("History of the tag");
        await visit.See($"History of {Tag}", "h1");
        await visit.See("measured 2026-03-02", ".entries li");
        await visit.See("Velocity 3 mm/s", ".entries li");
    }

    private static BearingCase Reading(int day, double velocity) =>
        new()
        {
            Tag = Tag,
            MeasuredAt = $"2026-03-{day}",
            VibrationVelocity = velocity,
        };
}
