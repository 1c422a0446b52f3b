using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Advising;

/// <summary>What a bearing need not meet, since nothing fails on an assumed figure alone.</summary>
/// <param name="Life">The required life was only assumed, and a shorter one is marginal.</param>
internal sealed record Concession(bool Life)
{
    public static Concession Of(Findings demands)
    {
        var duty = demands.Fact<BearingCase>();
        var isAssumed = demands.IsAssumed("required_life_h")
            || (duty.HasAssumedLife && demands.RuleOf("required_life_h") == "duty.required-life");
        return new(duty.YieldsAssumedLife && isAssumed);
    }
}
