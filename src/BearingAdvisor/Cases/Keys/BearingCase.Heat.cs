using System.Text.Json.Serialization;
using BearingAdvisor.Cases;
using static BearingAdvisor.Cases.Consultations;

namespace BearingAdvisor;

// The keys for the heat balance of a rolling bearing, and for the grease of a closed one.
public sealed partial record BearingCase
{
    private const Consultations RollingDesigns = Advise | Check | Consultations.Shaft;

    [Key(
        KeySubject.Heat,
        "What a rolling bearing's seats and housing shed",
        Dimension.Conductance,
        Min = 0.001,
        Max = 1e6,
        For = RollingDesigns
    )]
    [JsonPropertyName("heat_dissipation_W_K")]
    public double? HeatDissipationWK { get; init; }

    [Key(
        KeySubject.Heat,
        "Heat that reaches a rolling bearing from the machine",
        Dimension.Heat,
        Max = 1e7,
        For = RollingDesigns
    )]
    [JsonPropertyName("outside_heat_W")]
    public double? OutsideHeatW { get; init; }

    [Key(
        KeySubject.Heat,
        "Oil that circulates through a rolling bearing",
        Dimension.Flow,
        Min = 0.001,
        Max = 1e4,
        For = RollingDesigns
    )]
    public double? OilFlowLMin { get; init; }

    [Key(
        KeySubject.Heat,
        "By how much that oil warms",
        Dimension.TemperatureRise,
        Min = 0.1,
        Max = 100,
        For = RollingDesigns
    )]
    [JsonPropertyName("oil_temperature_rise_K")]
    public double? OilTemperatureRiseK { get; init; }

    [Key(
        KeySubject.Lubrication,
        "Of a closed bearing's grease: 1 for a standard fill, 2 or 4 for a long-life one",
        Min = 0.25,
        Max = 4,
        For = RollingDesigns
    )]
    public double? GreasePerformanceFactor { get; init; }
}
