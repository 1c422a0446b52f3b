using System.Text.Json.Serialization;

namespace BearingAdvisor;

/// <summary>A section at its worst place. A safety is null where there is no such stress, or no fatigue.</summary>
public sealed record SectionFigures
{
    public double? XMm { get; init; }

    /// <summary>Null on the smooth shaft.</summary>
    public string? Notch { get; init; }

    [JsonPropertyName("d_mm")]
    public double DiameterMm { get; init; }

    [JsonPropertyName("M_Nm")]
    public double MomentNm { get; init; }

    [JsonPropertyName("T_Nm")]
    public double TorqueNm { get; init; }

    [JsonPropertyName("sigma_MPa")]
    public double BendingMpa { get; init; }

    [JsonPropertyName("tau_MPa")]
    public double TorsionMpa { get; init; }

    /// <summary>Under the overload.</summary>
    [JsonPropertyName("sigma_eq_MPa")]
    public double PeakEquivalentMpa { get; init; }

    /// <summary>That over the yield strength.</summary>
    public double? YieldShare { get; init; }

    [JsonPropertyName("K_sigma_D")]
    public double ReductionInBending { get; init; }

    [JsonPropertyName("K_tau_D")]
    public double ReductionInTorsion { get; init; }

    [JsonPropertyName("S_sigma")]
    public double? SafetyInBending { get; init; }

    [JsonPropertyName("S_tau")]
    public double? SafetyInTorsion { get; init; }

    [JsonPropertyName("S")]
    public double? Safety { get; init; }

    /// <summary>Of a hollow shaft: the wall that is left under a keyway, over the keyway's depth.</summary>
    public double? WallToKeyway { get; init; }

    /// <summary>A notch or size factor comes from a table that was not confirmed at its source.</summary>
    public bool Unconfirmed { get; init; }

    /// <summary>By the course's screening. The full check is always made.</summary>
    public bool ScreeningAsksFullCheck { get; init; }
}
