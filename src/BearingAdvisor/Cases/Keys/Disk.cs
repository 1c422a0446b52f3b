using System.Text.Json.Serialization;
using BearingAdvisor.Cases;

namespace BearingAdvisor;

/// <summary>A mass on the shaft.</summary>
public sealed record Disk
{
    [Key("Place", Dimension.Length, Min = -1e6, Max = 1e6, Required = true)]
    public double? XMm { get; init; }

    [Key("Mass", Dimension.Mass, Max = 1e7, Required = true)]
    public double? MassKg { get; init; }

    [Key("Inertia about a diameter")]
    [JsonPropertyName("diametral_inertia_kg_m2")]
    public double? DiametralInertia { get; init; }

    [Key("Inertia about the axis")]
    [JsonPropertyName("polar_inertia_kg_m2")]
    public double? PolarInertia { get; init; }
}
