using System.Text.Json.Serialization;

namespace BearingAdvisor;

/// <summary>A rolling bearing's friction and heat. Over a cycle these are the figures of its hardest step.</summary>
public sealed record Thermal
{
    /// <summary>Run in, with its own seals.</summary>
    [JsonPropertyName("friction_moment_Nmm")]
    public double FrictionMomentNmm { get; init; }

    [JsonPropertyName("starting_moment_Nmm")]
    public double? StartingMomentNmm { get; init; }

    [JsonPropertyName("power_W")]
    public double PowerW { get; init; }

    /// <summary>The temperature that all other figures are for: given, worked out or assumed.</summary>
    [JsonPropertyName("temperature_C")]
    public double TemperatureC { get; init; }

    /// <summary>Where the heat balances. Null for runaway.</summary>
    [JsonPropertyName("balance_C")]
    public double? BalanceC { get; init; }

    /// <summary>The range within which that balance is good.</summary>
    [JsonPropertyName("balance_low_C")]
    public double? BalanceLowC { get; init; }

    [JsonPropertyName("balance_high_C")]
    public double? BalanceHighC { get; init; }

    [JsonPropertyName("ambient_C")]
    public double AmbientC { get; init; }

    [JsonPropertyName("heat_dissipation_W_K")]
    public double HeatDissipationWK { get; init; }

    /// <summary>By ISO 15312, which may differ much from the maker's own figure.</summary>
    public double? ReferenceSpeedRpm { get; init; }

    /// <summary>The temperature for which the safe speed and the flow of oil are worked out.</summary>
    [JsonPropertyName("permitted_C")]
    public double PermittedC { get; init; }
    public double? SafeSpeedRpm { get; init; }
    public double OilFlowNeededLMin { get; init; }

    /// <summary>The balance at other speeds, where the ambient is given. It ends where the bearing runs away.</summary>
    public IReadOnlyList<TemperatureAtSpeed>? Curve { get; init; }
}

public sealed record TemperatureAtSpeed(
    double SpeedRpm,
    [property: JsonPropertyName("temperature_C")] double TemperatureC
);
