using System.Text;
using Microsoft.Playwright;

namespace BearingAdvisor.Tests.Web;

public class LubricationJourneyTests
{
    [BrowserFact]
    public async Task ATechnicianGetsTheGreaseOfOneBearingAndTheRouteOfAList()
    {
        await using var visit = await Visit.Start(Visit.Phone);
        await visit.Page.GotoAsync("/lubricate?bearing=6311");
        await visit.Type("Speed", "1800");
        await visit.Press("Work it out");
        await visit.See("17.4 g every");
        await visit.See("The load is not known");

        var list = new FilePayload
        {
            Name = "shop.csv",
            MimeType = "text/csv",
            Buffer = Encoding.UTF8.GetBytes("tag,bearing,rpm\nM1,6311,1800\n"),
        };
        await visit.Page.GotoAsync("/plant");
        await visit.Page.GetByLabel("List", new() { Exact = true }).SetInputFilesAsync(list);
        await visit.Press("Run the list");
        await visit.See("1 row: 1 planned");
        await visit.Follow("Route to print");
        await visit.See("Every 6 months");
    }
}
