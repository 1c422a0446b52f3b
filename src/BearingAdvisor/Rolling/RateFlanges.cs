using System.Text.Json.Serialization;
using BearingAdvisor.Mechanics;
using BearingAdvisor.Mechanics.Rolling;
using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Rolling;

internal sealed record Flanges([property: JsonPropertyName("capacity_N")] double CapacityN);

internal sealed class RateFlanges()
    : Calculation<Bearing, Flanges>(
        "calculate.flange-capacity",
        "The least of half the radial load, the flange's strength and its heat limit.",
        "SKF-2018",
        "lubrication.method duty.radial_load_N duty.axial_load_N duty.speed_rpm duty.duty bearing.d_mm bearing.D_mm bearing.B_mm bearing.C0_kN bearing.dimension_series"
    )
{
    protected override Flanges? Compute(Bearing bearing, Findings findings)
    {
        var duty = findings.Fact<BearingCase>();
        var oil = findings.Text(RollingTopics.LubricationMethod) is not (null or "grease");
        return
            duty.Axial > 0
            && bearing.Design is "NJ" or "NUP" or "NF"
            && duty
                .Steps.Where(step => step.AxialLoadN > 0)
                .Min(step => FlangeCapacity.Newtons(bearing, step.RadialLoadN, step.Rpm, oil))
                is { } capacity
            ? new(capacity)
            : null;
    }

    protected override string Explain(Flanges result, Findings findings) =>
        $"Radial load, strength and heat leave the flanges {Wording.Number(result.CapacityN)} N, given a good oil film.";
}
