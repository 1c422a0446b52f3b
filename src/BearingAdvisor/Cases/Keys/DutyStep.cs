using System.Text.Json.Serialization;
using BearingAdvisor.Cases;

namespace BearingAdvisor;

/// <summary>One step of a duty cycle. A peak at rest has speed 0, and may have share 0.</summary>
public sealed partial record DutyStep
{
    [Key("Share of the time", Dimension.Share, Max = 1)]
    public double? Share { get; init; }

    [Key("Radial load", Dimension.Force)]
    [JsonPropertyName("radial_load_N")]
    public double RadialLoadN { get; init; }

    [Key("Axial load", Dimension.Force)]
    [JsonPropertyName("axial_load_N")]
    public double AxialLoadN { get; init; }

    [Key("Speed", Dimension.Speed, Max = 1e6)]
    public double? SpeedRpm { get; init; }

    internal double Rpm => SpeedRpm ?? 0;
}
