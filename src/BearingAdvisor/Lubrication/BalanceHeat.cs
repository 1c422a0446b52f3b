using System.Text.Json.Serialization;
using BearingAdvisor.Mechanics;
using BearingAdvisor.Mechanics.Heat;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Rolling;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Lubrication;

/// <summary>Where a bearing's heat balances with one lubricant, whose viscosity falls as it warms.</summary>
/// <param name="BalanceC">Null for runaway.</param>
/// <param name="StandIn">The grease whose viscosity was taken, where the lubricant's own is not known.</param>
internal sealed record Heat([property: JsonPropertyName("balance_C")] double? BalanceC, string? StandIn)
{
    public bool RunsAway => BalanceC is null;

    /// <summary>By how much the inner ring is warmer than the outer.</summary>
    [JsonPropertyName("ring_difference_K")]
    public double? RingDifferenceK => Model?.Path.RingDifferenceK(BalanceC ?? Model.Path.CeilingC);

    /// <summary>More oil than this adds little cooling.</summary>
    public double? UsefulOilFlowLMin { get; init; }

    /// <summary>The model that it was worked out with.</summary>
    internal HeatModel? Model { get; init; }
}

internal sealed class BalanceHeat()
    : Calculation<LoadFigures, Heat>(
        id: "calculate.heat-balance",
        method: "Finds the lowest T at which SKF's friction, at the lubricant's viscosity there, and the outside heat "
            + "equal Ws·(T − Ta) + 27·V·ΔT.",
        source: "SKF-general-RU; SKF-2018; iso-15312",
        reads: "ambient_C oil_rise_K standard_fill duty.radial_load_N duty.axial_load_N duty.speed_rpm duty.duty "
            + "duty.heat_dissipation_W_K duty.outside_heat_W duty.oil_flow_l_min lubricant.v40_mm2_s "
            + "lubricant.v100_mm2_s table.friction_skf table.friction_seals"
    )
{
    protected override Heat? Compute(LoadFigures load, Findings findings)
    {
        var lubricant = findings.OptionalFact<Lubricant>();
        var isOiled = lubricant is null ? findings.Holds(LubricationTopics.CallsForOil) : lubricant.Kind == "oil";
        var churnsOil = isOiled && !findings.Fact<Bearing>().IsClosed && !findings.Holds(LubricationTopics.OilIsScant);
        if (HeatModel.Of(findings, lubricant, churnsOil) is not { } model)
        {
            return null;
        }

        var usefulFlow = HeatPath.UsefulOilFlowLMin(findings.Fact<Bearing>());
        return new(model.BalanceC(), model.StandIn) { Model = model, UsefulOilFlowLMin = usefulFlow };
    }

    protected override string Explain(Heat result, Findings findings)
    {
        if (result is not { BalanceC: { } celsius, Model: { } model })
        {
            return "The friction makes more heat than is shed at any temperature that was tried.";
        }

        return $"The heat balances at {Wording.Number(celsius)} °C, where the viscosity is "
            + $"{Wording.Number(model.ViscosityAt(celsius))} mm²/s and the friction takes "
            + $"{Wording.Number(model.PowerAtW(celsius))} W; "
            + $"the seats shed {Wording.Number(model.Path.DissipationWK)} W/K.";
    }
}
