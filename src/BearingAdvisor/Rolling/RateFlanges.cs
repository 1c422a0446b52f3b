using System.Text.Json.Serialization;
using BearingAdvisor.General;
using BearingAdvisor.Mechanics;
using BearingAdvisor.Mechanics.Rolling;
using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Rolling;

/// <summary>The thrust that the flanges of a cylindrical roller bearing can take.</summary>
internal sealed record Flanges([property: JsonPropertyName("capacity_N")] double CapacityN);

internal sealed class RateFlanges()
    : Calculation<Bearing, Flanges>(
        id: "calculate.flange-capacity",
        method: "The least of a share of the radial load, the flange's strength and its heat limit.",
        source: "SKF-2018",
        reads: "flange_share_of_radial lubrication.method duty.radial_load_N duty.axial_load_N duty.speed_rpm "
            + "duty.duty bearing.d_mm bearing.D_mm bearing.B_mm bearing.C0_kN bearing.dimension_series"
    )
{
    protected override Flanges? Compute(Bearing bearing, Findings findings)
    {
        var duty = RunningDuty.Of(findings);
        var loadsFlanges = duty.AxialN > 0 && bearing.HasLocatingFlanges;
        if (!loadsFlanges || findings.Number(RollingTopics.FlangeShareOfRadial) is not { } share)
        {
            return null;
        }

        var isOiled = findings.Text(RollingTopics.LubricationMethod) is not (null or "grease");
        var leastCapacityN = duty
            .Steps.Where(step => step.AxialLoadN > 0)
            .Min(step => FlangeCapacity.Newtons(bearing, step.RadialLoadN, step.Rpm, isOiled, share));
        return leastCapacityN is { } capacityN ? new(capacityN) : null;
    }

    protected override string Explain(Flanges result, Findings findings) =>
        $"Radial load, strength and heat leave the flanges {Wording.Number(result.CapacityN)} N, "
        + "given a good oil film.";
}
