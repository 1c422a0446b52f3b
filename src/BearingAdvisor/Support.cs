using System.Text.Json.Serialization;
using BearingAdvisor.Input;
using BearingAdvisor.Mechanics;

namespace BearingAdvisor;

/// <summary>One of two opposed bearings, named or described, and the radial load on it.</summary>
public sealed record Support
{
    public string? Designation { get; init; }
    public string? Maker { get; init; }
    public Bearing? Bearing { get; init; }

    [Key("Radial load", Dimension.Force)]
    [JsonPropertyName("radial_load_N")] public double? RadialLoadN { get; init; }
}
