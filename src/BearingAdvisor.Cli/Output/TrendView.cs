using BearingAdvisor.Presentation;

namespace BearingAdvisor.Cli.Output;

/// <summary>A trend for the terminal: the alarm and what to do first, the limits after.</summary>
internal static class TrendView
{
    public static void Write(Page page, Answer answer, TrendFigures trend, Alarms alarms)
    {
        page.Headline(answer.Verdict, TrendSummary.Title(trend, alarms));
        page.Table(TrendSummary.Rows(trend, alarms));
        page.Bullets("What to do, and why", answer.Reasons);
        page.Heading("Limits");
        page.Table(TrendSummary.Limits(trend, alarms));
        page.Bullets("Note", answer.Notes);
    }
}
