using System.Text.Json.Serialization;
using BearingAdvisor.Cases;

namespace BearingAdvisor;

/// <summary>A force at a point, which may lie off the axis, and a torque about +x.</summary>
public sealed record PointLoad
{
    [Key("Place", Dimension.Length, Min = -1e6, Max = 1e6, Required = true)]
    public double? XMm { get; init; }

    [Key("Height", Dimension.Length, Min = -1e9)]
    public double? YMm { get; init; }

    [Key("Offset", Dimension.Length, Min = -1e9)]
    public double? ZMm { get; init; }

    [Key("Axial force", Dimension.Force, Min = -1e9)]
    [JsonPropertyName("Fx_N")]
    public double? AlongN { get; init; }

    [Key("Force along y", Dimension.Force, Min = -1e9)]
    [JsonPropertyName("Fy_N")]
    public double? UpN { get; init; }

    [Key("Force along z", Dimension.Force, Min = -1e9)]
    [JsonPropertyName("Fz_N")]
    public double? AcrossN { get; init; }

    [Key("Torque", Dimension.Torque, Min = -1e9)]
    [JsonPropertyName("torque_Nm")]
    public double? TorqueNm { get; init; }
}
