using System.Text.Json.Serialization;

namespace BearingAdvisor;

/// <summary>A shaft whose rolling bearings give way under it. Its housings are rigid.</summary>
public sealed record ShaftOnBearings
{
    /// <summary>By support: the given one, or else the bearing's tangent; null for one that stays rigid.</summary>
    [JsonPropertyName("stiffness_N_mm")]
    public IReadOnlyList<double?> StiffnessNMm { get; init; } = [];

    [JsonPropertyName("radial_loads_N")]
    public IReadOnlyList<double> RadialLoadsN { get; init; } = [];

    /// <summary>With the bearings' deflection and half their play.</summary>
    public double DeflectionMaxMm { get; init; }
    public double? FirstCriticalRpm { get; init; }
    public IReadOnlyList<double> BendingCriticalsRpm { get; init; } = [];
}
