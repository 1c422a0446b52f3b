using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Answers;

/// <summary>One reason for the outcome of a candidate, with the figure and limit where it has them.</summary>
internal sealed record Ground(
    string Because,
    string? Rule = null,
    double? Value = null,
    double? Limit = null,
    string? Unit = null
)
{
    public static Ground Of(Findings findings, Topic topic) =>
        new(findings.Because(topic) ?? "", findings.RuleOf(topic));
}
