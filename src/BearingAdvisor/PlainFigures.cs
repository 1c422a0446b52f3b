using System.Text.Json.Serialization;

namespace BearingAdvisor;

/// <summary>The radial part of a plain bearing.</summary>
public sealed record JournalFigures
{
    public required double DiameterMm { get; init; }
    public required double LengthMm { get; init; }
    public double LengthRatio => LengthMm / DiameterMm;
    [JsonPropertyName("p_MPa")] public required double PressureMpa { get; init; }
    [JsonPropertyName("v_m_s")] public required double SpeedMs { get; init; }
    [JsonPropertyName("pv_MPa_m_s")] public double PvMpaMs => PressureMpa * SpeedMs;
    [JsonPropertyName("friction_power_W")] public required double FrictionPowerW { get; init; }
}

/// <summary>The thrust face of a plain bearing.</summary>
public sealed record ThrustFigures
{
    public required double DiameterMm { get; init; }
    public required double InnerDiameterMm { get; init; }
    public required int Collars { get; init; }

    /// <summary>By the liner's pressure limit alone.</summary>
    public double? CollarsRequired { get; init; }
    [JsonPropertyName("p_MPa")] public required double PressureMpa { get; init; }
    [JsonPropertyName("v_m_s")] public required double SpeedMs { get; init; }
    [JsonPropertyName("pv_MPa_m_s")] public double PvMpaMs => PressureMpa * SpeedMs;
    [JsonPropertyName("friction_power_W")] public required double FrictionPowerW { get; init; }
    [JsonPropertyName("friction_power_worn_W")] public required double FrictionPowerWornW { get; init; }
}
