using System.Text.Json.Serialization;
using BearingAdvisor.General;
using BearingAdvisor.Mechanics;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Rolling;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Lubrication;

/// <summary>A bearing's load if a drive's pull offsets the rotor's weight, and its ratio to the minimum load.</summary>
internal sealed record OffsetLoad([property: JsonPropertyName("radial_N")] double RadialN, double ToMinimum);

internal sealed class RateOffsetLoad()
    : Calculation<LoadFigures, OffsetLoad>(
        id: "calculate.offset-load",
        method: "Scales the check of the minimum load by the equivalent load that is left where pull and weight act "
            + "against each other.",
        source: "project-rule",
        reads: "check.minimum-load duty.radial_load_N duty.axial_load_N"
    )
{
    private static readonly Topic MinimumLoadCheck = TopicGroup.Checks["minimum-load"];

    protected override OffsetLoad? Compute(LoadFigures load, Findings findings)
    {
        if (findings.Fact<BearingCase>().OffsetLoadN is not { } offsetN)
        {
            return null;
        }

        var bearing = findings.Fact<Bearing>();
        var duty = RunningDuty.Of(findings);
        var formulas = findings.Fact<Catalog>().Loads;
        var inFullN = formulas.Dynamic(bearing, duty.RadialN, duty.AxialN);
        var shareLeft = formulas.Dynamic(bearing, offsetN, duty.AxialN) / inFullN;
        var inFullToMinimum = findings.MeasuredFor(MinimumLoadCheck) / findings.LimitFor(MinimumLoadCheck);
        return shareLeft * inFullToMinimum is { } toMinimum ? new(offsetN, toMinimum) : null;
    }

    protected override string Explain(OffsetLoad result, Findings findings) =>
        $"If the pull offsets the weight, the radial load is {Wording.Number(result.RadialN)} N, and the bearing has "
        + $"{Wording.Number(result.ToMinimum)} times its minimum load.";
}
