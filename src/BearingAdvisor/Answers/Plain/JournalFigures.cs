using System.Text.Json.Serialization;

namespace BearingAdvisor;

/// <summary>The radial part of a plain bearing.</summary>
public sealed record JournalFigures
{
    public required double DiameterMm { get; init; }
    public required double LengthMm { get; init; }
    public double LengthRatio => LengthMm / DiameterMm;

    /// <summary>Under the load at starting, if that was given.</summary>
    [JsonPropertyName("start_p_MPa")]
    public double? StartPressureMpa { get; init; }

    [JsonPropertyName("p_MPa")]
    public required double PressureMpa { get; init; }

    [JsonPropertyName("v_m_s")]
    public required double SpeedMs { get; init; }

    [JsonPropertyName("pv_MPa_m_s")]
    public double PvMpaMs => PressureMpa * SpeedMs;

    [JsonPropertyName("friction_power_W")]
    public required double FrictionPowerW { get; init; }

    /// <summary>The larger of p and pv, each as a share of the liner's limit. On a full film, p alone.</summary>
    public double? LimitShare { get; init; }

    /// <summary>The share of those limits that a plastic liner is estimated to keep at its temperature.</summary>
    public double? ShareLeftHot { get; init; }
}
