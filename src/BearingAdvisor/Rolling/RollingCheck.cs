using BearingAdvisor.Lubricating;
using BearingAdvisor.Mechanics;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Rolling;

/// <summary>One rolling bearing against one duty.</summary>
internal static class RollingCheck
{
    public static Answer Run(Catalog catalog, BearingCase seat)
    {
        var (bearing, assumed) = Identify(catalog, seat);
        var demands = RuleBase.RollingDuty.Run(RuleBase.Duty.Run(null, seat, catalog));
        var findings = Detail(catalog, RuleBase.Rolling.Run(demands, bearing, catalog.LimitsOf(bearing)));
        var answer = Answer.From("check", seat, findings, RollingResults.Of(findings));
        return answer with { Assumptions = [.. assumed, .. answer.Assumptions], Reasons = [.. RollingResults.Reasons(findings)] };
    }

    public static (Bearing Bearing, List<string> Assumed) Identify(Catalog catalog, BearingCase seat) => seat.Bearing is { } described
        ? BearingFinder.Complete(catalog, described)
        : new BearingFinder(catalog, seat).Find(seat.Designation ?? "");

    /// <summary>Adds lubricant, seals, fits and the order designation, which only the bearing that is shown needs.</summary>
    public static Findings Detail(Catalog catalog, Findings rated) => RuleBase.Drawing.Run(LubricantChoice.Complete(catalog, rated));
}
