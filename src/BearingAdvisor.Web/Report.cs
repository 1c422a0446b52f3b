using BearingAdvisor.Auditing;
using BearingAdvisor.Web.Pages;

namespace BearingAdvisor.Web;

/// <summary>The report of a decision, to print and sign.</summary>
internal static class Report
{
    /// <summary>It loads nothing and runs nothing, wherever it is opened.</summary>
    public const string Policy = "default-src 'none'; style-src 'unsafe-inline'; img-src data:";

    /// <summary>One self-contained page, made from the record alone.</summary>
    public static string Of(Decision decision)
    {
        var page = new Html<ReportPage>(new { Decision = decision });
        return Task.Run(() => page.Render(http: null)).GetAwaiter().GetResult();
    }
}
