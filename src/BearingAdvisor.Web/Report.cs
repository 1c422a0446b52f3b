using BearingAdvisor.Auditing;
using BearingAdvisor.Spreadsheets.PlantLists;
using BearingAdvisor.Web.Pages;

namespace BearingAdvisor.Web;

/// <summary>The pages to print: the report of a decision, and a lubrication route.</summary>
internal static class Report
{
    /// <summary>It loads nothing and runs nothing, wherever it is opened.</summary>
    public const string Policy = "default-src 'none'; style-src 'unsafe-inline'; img-src data:";

    /// <summary>One self-contained page, made from the record alone.</summary>
    /// <param name="hasAppendix">With the calculations and every rule that fired.</param>
    /// <param name="isServed">It is a page of the server, and not a file.</param>
    public static string Of(Decision decision, bool hasAppendix = true, bool isServed = false)
    {
        var page = new Html<ReportPage>(
            new
            {
                Decision = decision,
                HasAppendix = hasAppendix,
                IsServed = isServed,
            }
        );
        return Task.Run(() => page.Render(http: null)).GetAwaiter().GetResult();
    }

    /// <param name="name">That of the list.</param>
    public static string OfRoute(string name, PlantSummary summary)
    {
        var page = new Html<RoutePage>(new { Name = name, Rounds = summary.Route ?? [] });
        return Task.Run(() => page.Render(http: null)).GetAwaiter().GetResult();
    }
}
