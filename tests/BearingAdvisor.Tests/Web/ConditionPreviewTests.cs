namespace BearingAdvisor.Tests.Web;

public class ConditionPreviewTests
{
    [BrowserFact]
    public async Task ADiagnosisFollowsTheWordsAndIsRecordedOnlyWhenSent()
    {
        await using var visit = await Visit.Start(Visit.Desktop);
        await visit.Page.GotoAsync("/diagnose");
        await visit.See("The answer appears here", "#preview");

        await visit.Page.FillAsync("#text", "There is washboard fluting on the raceway, and the grease is black.");
        await visit.See("Modes, by score", "#preview");
        var previewed = await visit.Page.InnerTextAsync("#preview .headline h2");
        Assert.Empty(visit.Site.Advisor.Audit.List());

        await visit.Press("Go on");
        await visit.See(previewed, "h1");
        Assert.Equal("current-leakage-erosion", visit.Site.Advisor.Audit.Find("last").Answer.Results.Modes![0].Id);
    }

    [BrowserFact]
    public async Task WordsAboutABushAreReadAsSuchUntilATabIsChosen()
    {
        await using var visit = await Visit.Start(Visit.Phone);
        await visit.Page.GotoAsync("/diagnose");
        await visit.Page.FillAsync("#text", "The babbitt of the journal bearing is wiped.");

        // A sign of a rolling bearing must not silence the words.
        var crackles = visit.Page.GetByLabel("It crackles or grinds");
        await crackles.CheckAsync();
        await visit.See("Say which it is", "#preview");
        await visit.Press("Go on");
        await visit.See("Say which it is", "[role=alert]");
        await crackles.UncheckAsync();

        await visit.Press("Go on");
        await visit.See("Edit");

        Assert.Equal(Family.Plain, visit.Site.Advisor.Audit.Find("last").Answer.Results.Family);
    }

    [BrowserFact]
    public async Task TheDefectFrequenciesFollowTheSpeed()
    {
        await using var visit = await Visit.Start(Visit.Desktop);
        await visit.Page.GotoAsync("/vibration");
        await visit.Page.FillAsync("[name=designation]", "6205");

        // Nine balls of 7.938 mm on 38.5 mm pass a point of the outer race 3.572 times in a turn.
        await visit.Page.FillAsync("[name=speed]", "1800");
        await visit.See("107.1", "#preview");
        await visit.Page.FillAsync("[name=speed]", "3000");
        await visit.See("178.6", "#preview");

        Assert.Empty(visit.Site.Advisor.Audit.List());
    }
}
