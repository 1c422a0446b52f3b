using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Selection;

/// <summary>The verdict of an answer that leaves the life open, and so cannot be a pass.</summary>
internal static class WorstFault
{
    /// <summary>Null if there is no fault.</summary>
    public static Verdict? Of(IEnumerable<Check> checks) => checks.Max(CountedAs);

    private static Verdict? CountedAs(Check check) =>
        check switch
        {
            { Verdict: Verdict.NotChecked, Governing: true } => Verdict.Incomplete,
            { Verdict: Verdict.NotChecked or Verdict.Pass } => null,
            _ => check.Verdict,
        };
}
