using System.Text.Json.Serialization;

namespace BearingAdvisor;

/// <summary>A centre or a pivot.</summary>
public sealed record InstrumentFigures
{
    public required PlainKind Design { get; init; }
    public required string Materials { get; init; }

    [JsonPropertyName("load_N")]
    public required double LoadN { get; init; }
    public required double ContactRadiusMm { get; init; }

    [JsonPropertyName("contact_stress_MPa")]
    public double? ContactStressMpa { get; init; }

    [JsonPropertyName("friction_moment_Nmm")]
    public required double FrictionMomentNmm { get; init; }
}
