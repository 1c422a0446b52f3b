using System.Text.Json.Serialization;

namespace BearingAdvisor;

/// <summary>A spherical plain bearing under the duty. Of a cycle, the pressure and the speed are the highest.</summary>
public sealed record JointFigures
{
    [JsonPropertyName("equivalent_load_N")]
    public double? EquivalentLoadN { get; init; }

    [JsonPropertyName("p_MPa")]
    public double? PressureMpa { get; init; }

    /// <summary>The pressure at the dynamic load rating.</summary>
    [JsonPropertyName("rated_p_MPa")]
    public double? RatedPressureMpa { get; init; }

    [JsonPropertyName("v_mm_s")]
    public double? SpeedMmS { get; init; }

    [JsonPropertyName("pv_MPa_mm_s")]
    public double? Pv => PressureMpa * SpeedMmS;

    /// <summary>Of a greased joint that is never regreased.</summary>
    public double? FirstFillLifeH { get; init; }

    /// <summary>Until it is worn out, with any regreasing that was given.</summary>
    public double? LifeH { get; init; }

    /// <summary>Fa/Fr; null under thrust alone.</summary>
    public double? AxialRatio { get; init; }
    public double? RadialToStaticRating { get; init; }
    public double? AxialToStaticRating { get; init; }

    /// <summary>How far a given pin lies from the joint's bore.</summary>
    public double? PinMisfitMm { get; init; }
}
