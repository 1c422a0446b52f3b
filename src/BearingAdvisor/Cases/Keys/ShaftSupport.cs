using System.Text.Json.Serialization;
using BearingAdvisor.Cases;
using BearingAdvisor.Mechanics;

namespace BearingAdvisor;

/// <summary>A bearing, by its mid-plane. With none named, one is chosen.</summary>
public sealed record ShaftSupport
{
    [Key("Place", Dimension.Length, Min = -1e6, Max = 1e6, Required = true)]
    public double? XMm { get; init; }

    [Key("Radial stiffness; rigid if not given", Min = 1e-3, Max = 1e12)]
    [JsonPropertyName("stiffness_N_mm")]
    public double? StiffnessNMm { get; init; }

    [Key("It takes the thrust")]
    public bool? Locating { get; init; }

    [Key("The bearing to check")]
    public string? Designation { get; init; }

    [Key("Its maker")]
    public string? Maker { get; init; }

    [Key("Or its own figures")]
    public Bearing? Bearing { get; init; }

    [Key("Rolling or plain")]
    public Family? Family { get; init; }

    [Key("The liner of a plain bearing")]
    public string? LinerName { get; init; }

    [Key("The length of a plain bearing", Dimension.Length, Min = 0.1, Max = 20_000)]
    public double? LengthMm { get; init; }
}
