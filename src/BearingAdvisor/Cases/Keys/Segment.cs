using System.Text.Json.Serialization;
using BearingAdvisor.Cases;

namespace BearingAdvisor;

/// <summary>A length of one diameter.</summary>
public sealed record Segment
{
    [Key("Length", Dimension.Length, Min = 0.01, Max = 1e5, Required = true)]
    public double? LengthMm { get; init; }

    [Key("Diameter", Dimension.Length, Min = 0.5, Max = 5000, Required = true)]
    [JsonPropertyName("d_mm")]
    public double? DiameterMm { get; init; }

    [Key("Bore", Dimension.Length)]
    public double? BoreMm { get; init; }

    [Key("Radius where it meets a thicker neighbour", Dimension.Length, Min = 0.01, Max = 500)]
    public double? FilletMm { get; init; }

    [Key("Its surface")]
    public SurfaceFinish? Finish { get; init; }
}
