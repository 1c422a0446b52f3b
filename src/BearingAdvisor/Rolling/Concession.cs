using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Rolling;

/// <summary>What a bearing need not meet, since nothing fails on an assumed figure alone.</summary>
/// <param name="Life">The required life was only assumed, and a shorter one is marginal.</param>
internal sealed record Concession(bool Life)
{
    public static Concession Of(Findings demands)
    {
        var duty = demands.Fact<BearingCase>();
        var isAssumed =
            demands.IsAssumed(RollingTopics.RequiredLifeH)
            || (duty.HasAssumedLife && demands.RuleOf(RollingTopics.RequiredLifeH) == "duty.required-life");
        return new(duty.YieldsAssumedLife && isAssumed);
    }
}
