using BearingAdvisor.Auditing;
using BearingAdvisor.Knowledge;
using BearingAdvisor.Lubricating;
using BearingAdvisor.Mechanics;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Rolling;

/// <summary>One rolling bearing against one duty.</summary>
internal static class RollingCheck
{
    public static Answer Run(KnowledgeBase known, BearingCase seat, string? partnerLubricant = null)
    {
        var (bearing, assumed) = Identify(known.Catalog, seat);
        var demands = known.Rules.Run(Stages.RollingDuty, known.Rules.Run(Stages.Duty, null, seat, known.Catalog));
        var findings = Detail(known, known.Rules.Run(Stages.Rolling, demands, bearing, known.Catalog.LimitsOf(bearing)), partnerLubricant);
        var answer = Answer.From("check", seat, findings, RollingResults.Of(findings));
        return answer with { Assumptions = [.. assumed, .. answer.Assumptions], Reasons = [.. RollingResults.Reasons(findings)], Evidence = () => [Scope.Of(findings, LubricantChoice.Weighings(findings))] };
    }

    public static (Bearing Bearing, List<string> Assumed) Identify(Catalog catalog, BearingCase seat) => seat.Bearing is { } described
        ? BearingFinder.Complete(catalog, described)
        : catalog.Remembered($"bearing {seat.System}|{seat.Maker}|{seat.Designation}", () => new BearingFinder(catalog, seat).Find(seat.Designation ?? ""));

    /// <summary>Adds lubricant, seals, fits and the order designation, which only the bearing that is shown needs.</summary>
    public static Findings Detail(KnowledgeBase known, Findings rated, string? partnerLubricant = null, LubricantTrial? before = null) =>
        rated.Stages.Contains(Stages.Drawing.Name) ? rated : known.Rules.Run(Stages.Drawing, LubricantChoice.Complete(known, rated, partnerLubricant, before));
}
