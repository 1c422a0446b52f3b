using System.Text.Json.Serialization;

namespace BearingAdvisor;

/// <summary>A hydrostatic thrust pad.</summary>
public sealed record PadFigures
{
    public required double DiameterMm { get; init; }
    public required double RecessDiameterMm { get; init; }
    public required double FilmUm { get; init; }
    public string? Oil { get; init; }
    public required PadFeed Feed { get; init; }

    [JsonPropertyName("viscosity_Pa_s")]
    public required double ViscosityPaS { get; init; }

    [JsonPropertyName("recess_pressure_MPa")]
    public required double RecessPressureMpa { get; init; }

    [JsonPropertyName("supply_pressure_MPa")]
    public required double SupplyPressureMpa { get; init; }

    /// <summary>What lifts it from rest.</summary>
    [JsonPropertyName("lift_pressure_MPa")]
    public required double LiftPressureMpa { get; init; }

    [JsonPropertyName("pump_pressure_MPa")]
    public double PumpPressureMpa => Math.Max(SupplyPressureMpa, LiftPressureMpa);
    public required double FlowLMin { get; init; }

    [JsonPropertyName("pumping_power_W")]
    public required double PumpingPowerW { get; init; }

    [JsonPropertyName("friction_power_W")]
    public required double FrictionPowerW { get; init; }

    [JsonPropertyName("stiffness_N_um")]
    public required double StiffnessNUm { get; init; }

    [JsonPropertyName("outlet_C")]
    public required double OutletC { get; init; }

    /// <summary>ρ·v·h/η at the rim.</summary>
    public required double Reynolds { get; init; }

    /// <summary>
    /// The least film that the roughness allows, and the error of flatness that this film leaves room for.
    /// </summary>
    public required double HLimitUm { get; init; }
    public required double FlatnessUm { get; init; }
}
