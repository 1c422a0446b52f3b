using System.Text.Json.Serialization;

namespace BearingAdvisor;

/// <summary>The thrust face of a plain bearing.</summary>
public sealed record ThrustFigures
{
    public required double DiameterMm { get; init; }
    public required double InnerDiameterMm { get; init; }
    public required int Collars { get; init; }

    /// <summary>By the liner's pressure limit alone.</summary>
    public double? CollarsRequired { get; init; }

    [JsonPropertyName("p_MPa")]
    public required double PressureMpa { get; init; }

    [JsonPropertyName("v_m_s")]
    public required double SpeedMs { get; init; }

    [JsonPropertyName("pv_MPa_m_s")]
    public double PvMpaMs => PressureMpa * SpeedMs;

    [JsonPropertyName("friction_power_W")]
    public required double FrictionPowerW { get; init; }

    [JsonPropertyName("friction_power_worn_W")]
    public required double FrictionPowerWornW { get; init; }

    /// <summary>The larger of p and pv, each as a share of the liner's limit.</summary>
    public double? LimitShare { get; init; }

    /// <summary>The share of those limits that a plastic liner is estimated to keep at its temperature.</summary>
    public double? ShareLeftHot { get; init; }
}
