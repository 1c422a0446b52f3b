using System.Text.Json.Serialization;

namespace BearingAdvisor;

/// <summary>A parallel key under its torque.</summary>
public sealed record KeyFigures
{
    public double XMm { get; init; }
    public double WidthMm { get; init; }
    public double HeightMm { get; init; }
    public double LengthMm { get; init; }
    public int Count { get; init; }
    public bool CastIronHub { get; init; }

    [JsonPropertyName("crushing_MPa")]
    public double CrushingMpa { get; init; }

    [JsonPropertyName("shear_MPa")]
    public double ShearMpa { get; init; }

    /// <summary>Under the overload.</summary>
    [JsonPropertyName("peak_crushing_MPa")]
    public double PeakCrushingMpa { get; init; }
}
