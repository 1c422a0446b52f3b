using System.Text.Json.Serialization;

namespace BearingAdvisor;

/// <summary>The shaft at one place: the larger of its two sides, and resultants of both planes.</summary>
public sealed record Station
{
    public double XMm { get; init; }

    [JsonPropertyName("M_Nm")]
    public double MomentNm { get; init; }

    [JsonPropertyName("T_Nm")]
    public double TorqueNm { get; init; }
    public double SlopeRad { get; init; }
    public double DeflectionMm { get; init; }
}
