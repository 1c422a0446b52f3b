using System.Text.Json.Serialization;

namespace BearingAdvisor;

/// <summary>How a bearing or an opposed pair is set, and what that costs.</summary>
public sealed record Preload
{
    /// <summary>spring, rigid or end-play.</summary>
    public required string Kind { get; init; }

    /// <summary>An advised preload is not part of the answer's other figures; a given one is.</summary>
    public bool IsGiven { get; init; }

    [JsonPropertyName("force_N")]
    public double? ForceN { get; init; }

    /// <summary>Where a range is advised: its upper end.</summary>
    [JsonPropertyName("most_force_N")]
    public double? MostForceN { get; init; }

    /// <summary>The least to set cold, so that the warm shaft runs with no preload.</summary>
    public double? EndPlayUm { get; init; }

    [JsonPropertyName("lift_off_N")]
    public double? LiftOffN { get; init; }

    [JsonPropertyName("axial_stiffness_N_um")]
    public double? AxialStiffnessNUm { get; init; }

    /// <summary>The life with this preload over that with none; at most 1.</summary>
    public double? LifeShare { get; init; }

    /// <summary>The friction that it adds.</summary>
    [JsonPropertyName("power_W")]
    public double? PowerW { get; init; }

    /// <summary>Of an advised preload: the life at the required reliability that it would leave.</summary>
    public double? LifeH { get; init; }
}
