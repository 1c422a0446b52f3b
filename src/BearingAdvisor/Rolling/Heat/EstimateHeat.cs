using System.Text.Json.Serialization;
using BearingAdvisor.General;
using BearingAdvisor.Mechanics;
using BearingAdvisor.Mechanics.Rolling;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Rolling;

/// <summary>
/// How hot a bearing would run before its lubricant is chosen, which settles the method. A closed bearing has its
/// grease already, so for it this is the answer. A runaway shows as the highest temperature that is tried.
/// </summary>
/// <param name="GreasedC">With the given grease, or a standard one.</param>
/// <param name="OiledC">In a bath of the given oil, or a usual one. Null where that plays no part.</param>
internal sealed record HeatEstimate(
    [property: JsonPropertyName("greased_C")] double GreasedC,
    [property: JsonPropertyName("oiled_C")] double? OiledC,
    [property: JsonPropertyName("rise_K")] double RiseK
);

internal sealed class EstimateHeat()
    : Calculation<LoadFigures, HeatEstimate>(
        id: "calculate.heat-estimate",
        method: "Balances the friction against what the seats shed, with the given lubricant or a usual one.",
        source: "SKF-general-RU; iso-15312",
        reads: "ambient_C oil_rise_K permitted_C standard_fill usual_oil duty.operating_temperature_C duty.lubricant "
            + "duty.heat_dissipation_W_K duty.outside_heat_W table.friction_skf table.friction_seals"
    )
{
    protected override HeatEstimate? Compute(LoadFigures load, Findings findings)
    {
        var given = GivenLubrication.Of(findings);
        var catalog = findings.Fact<Catalog>();
        var named = LubricantFinder.Given(catalog, given);
        var grease = named?.Kind == "grease" ? named : null;
        if (
            given.OperatingTemperatureC is not null
            || HeatModel.Of(findings, grease, isOiled: false) is not { } greased
        )
        {
            return null;
        }

        var greasedC = greased.BalanceC() ?? greased.Path.CeilingC;
        var riseK = greasedC - greased.Path.AmbientC;
        if (greasedC <= findings.Settled(RollingTopics.PermittedC) || findings.Fact<Bearing>().IsClosed)
        {
            return new(greasedC, OiledC: null, riseK);
        }

        var usualOil = findings.Text(RollingTopics.UsualOil);
        var oil = named?.Kind == "oil" ? named : catalog.Lubricants.FirstOrDefault(one => one.Name == usualOil);
        var oiled = HeatModel.Of(findings, oil, isOiled: true);
        return new(greasedC, oiled?.BalanceC() ?? greased.Path.CeilingC, riseK);
    }

    protected override string Explain(HeatEstimate result, Findings findings)
    {
        var inOil = result.OiledC is { } oiledC ? $", and in an oil bath at {Wording.Number(oiledC)} °C" : "";
        return $"With grease it would run at about {Wording.Number(result.GreasedC)} °C{inOil}.";
    }
}
