using System.Text.Json.Serialization;
using BearingAdvisor.Mechanics.Contact;

namespace BearingAdvisor;

/// <summary>
/// The loads inside a rolling bearing. Over a cycle these are the figures of the step with the heaviest element, and
/// the life of the whole cycle.
/// </summary>
public sealed record ContactFigures
{
    public required InnerGeometry Geometry { get; init; }

    /// <summary>given, or estimated if any of it is.</summary>
    public required string GeometryOrigin { get; init; }

    [JsonPropertyName("radial_load_N")]
    public double RadialLoadN { get; init; }

    /// <summary>With a spring, and at least what the radial load induces.</summary>
    [JsonPropertyName("axial_load_N")]
    public double AxialLoadN { get; init; }

    /// <summary>Null for a bearing with a contact angle.</summary>
    public double? OperatingClearanceUm { get; init; }
    public double TiltDeg { get; init; }

    [JsonPropertyName("moment_Nm")]
    public double? MomentNm { get; init; }

    [JsonPropertyName("max_element_load_N")]
    public double MaxElementLoadN { get; init; }

    [JsonPropertyName("max_stress_MPa")]
    public double MaxStressMpa { get; init; }

    /// <summary>In one row.</summary>
    public int LoadedElements { get; init; }

    /// <summary>From under the radial load to the far side; the other half is the same. Rounded, for a plot.</summary>
    [JsonPropertyName("element_loads_N")]
    public IReadOnlyList<double> ElementLoadsN { get; init; } = [];

    /// <summary>From the centred rings, so with half the play.</summary>
    public double RadialDeflectionUm { get; init; }
    public double? AxialDeflectionUm { get; init; }

    [JsonPropertyName("radial_stiffness_N_um")]
    public double RadialStiffnessNUm { get; init; }

    [JsonPropertyName("axial_stiffness_N_um")]
    public double? AxialStiffnessNUm { get; init; }

    /// <summary>L10r of ISO/TS 16281, without a1 or aISO. Null for tapered bearings.</summary>
    public double? ReferenceLifeH { get; init; }

    /// <summary>The share of the life that clearance, tilt and a rigid preload leave; at most 1.</summary>
    public double? LifeFactor { get; init; }

    /// <summary>The thrust at which a rigid preload is lost.</summary>
    [JsonPropertyName("lift_off_N")]
    public double? LiftOffN { get; init; }
}
