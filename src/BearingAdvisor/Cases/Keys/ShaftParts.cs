using System.Text.Json.Serialization;
using BearingAdvisor.Cases;
using BearingAdvisor.Mechanics;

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

/// <summary>A force at a point, which may lie off the axis, and a torque about +x.</summary>
public sealed record PointLoad
{
    [Key("Place", Dimension.Length, Min = -1e6, Max = 1e6, Required = true)]
    public double? XMm { get; init; }

    [Key("Height", Dimension.Length, Min = -1e9)]
    public double? YMm { get; init; }

    [Key("Offset", Dimension.Length, Min = -1e9)]
    public double? ZMm { get; init; }

    [Key("Axial force", Dimension.Force, Min = -1e9)]
    [JsonPropertyName("Fx_N")]
    public double? AlongN { get; init; }

    [Key("Force along y", Dimension.Force, Min = -1e9)]
    [JsonPropertyName("Fy_N")]
    public double? UpN { get; init; }

    [Key("Force along z", Dimension.Force, Min = -1e9)]
    [JsonPropertyName("Fz_N")]
    public double? AcrossN { get; init; }

    [Key("Torque", Dimension.Torque, Min = -1e9)]
    [JsonPropertyName("torque_Nm")]
    public double? TorqueNm { get; init; }
}

/// <summary>A mass on the shaft.</summary>
public sealed record Disk
{
    [Key("Place", Dimension.Length, Min = -1e6, Max = 1e6, Required = true)]
    public double? XMm { get; init; }

    [Key("Mass", Max = 1e7, Required = true)]
    public double? MassKg { get; init; }

    [Key("Inertia about a diameter")]
    [JsonPropertyName("diametral_inertia_kg_m2")]
    public double? DiametralInertia { get; init; }

    [Key("Inertia about the axis")]
    [JsonPropertyName("polar_inertia_kg_m2")]
    public double? PolarInertia { get; init; }
}

/// <summary>A notch at a place.</summary>
public sealed record Notch
{
    [Key("Place", Dimension.Length, Min = -1e6, Max = 1e6, Required = true)]
    public double? XMm { get; init; }

    [Key("Kind", Required = true)]
    public NotchType? Type { get; init; }

    [Key("Of a groove, thread or spline", Dimension.Length, Min = 0.01)]
    public double? DepthMm { get; init; }

    [Key("At the root of a groove", Dimension.Length, Min = 0.01)]
    public double? RadiusMm { get; init; }

    [Key("Of a cross hole", Dimension.Length, Min = 0.01)]
    public double? HoleMm { get; init; }
}

/// <summary>A parallel key, by its middle. Its section follows from the diameter.</summary>
public sealed record ParallelKey
{
    [Key("Place", Dimension.Length, Min = -1e6, Max = 1e6, Required = true)]
    public double? XMm { get; init; }

    [Key("Length", Dimension.Length, Min = 1, Required = true)]
    public double? LengthMm { get; init; }

    [Key("1, or 2 opposite each other", Min = 1, Max = 2)]
    public int? Count { get; init; }

    [Key("The hub is not steel")]
    public bool? CastIronHub { get; init; }

    [Key("Its ends are not rounded")]
    public bool? SquareEnds { get; init; }

    [Key("The keyway is not end milled")]
    public bool? DiscCutter { get; init; }
}
