using System.Text.Json.Serialization;

namespace BearingAdvisor;

/// <summary>A support. The signed reactions are forces on the shaft as it turns forward; the others take the worse direction, and a coupling's force at its worst.</summary>
public sealed record SupportFigures
{
    /// <summary>Where the reaction acts, which is the bearing's load centre.</summary>
    public double XMm { get; init; }

    [JsonPropertyName("Rx_N")]
    public double AlongN { get; init; }

    [JsonPropertyName("Ry_N")]
    public double UpN { get; init; }

    [JsonPropertyName("Rz_N")]
    public double AcrossN { get; init; }

    [JsonPropertyName("radial_load_N")]
    public double RadialLoadN { get; init; }
    public double SlopeRad { get; init; }
    public double SeatMm { get; init; }

    /// <summary>The step that backs the bearing, and its fillet if that was given.</summary>
    public double? ShoulderMm { get; init; }
    public double? FilletMm { get; init; }

    /// <summary>All that advise, check or plain gives for it.</summary>
    public Results? Bearing { get; init; }
}

/// <summary>The shaft at one place: the larger of its two sides, and resultants of both planes.</summary>
public sealed record Station
{
    public double XMm { get; init; }

    [JsonPropertyName("M_Nm")]
    public double MomentNm { get; init; }

    [JsonPropertyName("T_Nm")]
    public double TorqueNm { get; init; }
    public double SlopeRad { get; init; }
    public double DeflectionMm { get; init; }
}

/// <summary>A point of the diagrams. A jump has two points at one place. The moments in the planes are signed, as the shaft turns forward.</summary>
public sealed record DiagramPoint
{
    public double XMm { get; init; }

    [JsonPropertyName("My_Nm")]
    public double MomentXyNm { get; init; }

    [JsonPropertyName("Mz_Nm")]
    public double MomentXzNm { get; init; }

    [JsonPropertyName("M_Nm")]
    public double MomentNm { get; init; }

    [JsonPropertyName("T_Nm")]
    public double TorqueNm { get; init; }
    public double DeflectionMm { get; init; }

    /// <summary>The least diameter by the course's theoretical profile.</summary>
    public double ProfileMm { get; init; }
}

/// <summary>The forces of a gear, pulley, sprocket or coupling, and the shaft under it.</summary>
public sealed record GearFigures
{
    public double XMm { get; init; }
    public GearType Type { get; init; }

    [JsonPropertyName("Ft_N")]
    public double TangentialN { get; init; }

    [JsonPropertyName("Fr_N")]
    public double RadialN { get; init; }

    [JsonPropertyName("Fa_N")]
    public double AxialN { get; init; }
    public double SlopeRad { get; init; }
    public double? DeflectionToModule { get; init; }

    [JsonPropertyName("pitch_speed_m_s")]
    public double? PitchSpeed { get; init; }

    /// <summary>The rim between tooth root and keyway, of a keyed gear.</summary>
    public double? RimToModule { get; init; }
    public string? HubFit { get; init; }

    /// <summary>It is pressed on with no key.</summary>
    public bool HeldByGrip { get; init; }
}

/// <summary>A section at its worst place. A safety is null where there is no such stress, or no fatigue.</summary>
public sealed record SectionFigures
{
    public double? XMm { get; init; }

    /// <summary>Null on the smooth shaft.</summary>
    public string? Notch { get; init; }

    [JsonPropertyName("d_mm")]
    public double DiameterMm { get; init; }

    [JsonPropertyName("M_Nm")]
    public double MomentNm { get; init; }

    [JsonPropertyName("T_Nm")]
    public double TorqueNm { get; init; }

    [JsonPropertyName("sigma_MPa")]
    public double BendingMpa { get; init; }

    [JsonPropertyName("tau_MPa")]
    public double TorsionMpa { get; init; }

    /// <summary>Under the overload.</summary>
    [JsonPropertyName("sigma_eq_MPa")]
    public double PeakEquivalentMpa { get; init; }

    /// <summary>That over the yield strength.</summary>
    public double? YieldShare { get; init; }

    [JsonPropertyName("K_sigma_D")]
    public double ReductionInBending { get; init; }

    [JsonPropertyName("K_tau_D")]
    public double ReductionInTorsion { get; init; }

    [JsonPropertyName("S_sigma")]
    public double? SafetyInBending { get; init; }

    [JsonPropertyName("S_tau")]
    public double? SafetyInTorsion { get; init; }

    [JsonPropertyName("S")]
    public double? Safety { get; init; }

    /// <summary>Of a hollow shaft: the wall that is left under a keyway, over the keyway's depth.</summary>
    public double? WallToKeyway { get; init; }

    /// <summary>A notch or size factor comes from a table that was not confirmed at its source.</summary>
    public bool Unconfirmed { get; init; }

    /// <summary>By the course's screening. The full check is always made.</summary>
    public bool ScreeningAsksFullCheck { get; init; }
}

/// <summary>A parallel key under its torque.</summary>
public sealed record KeyFigures
{
    public double XMm { get; init; }
    public double WidthMm { get; init; }
    public double HeightMm { get; init; }
    public double LengthMm { get; init; }
    public int Count { get; init; }
    public bool CastIronHub { get; init; }

    [JsonPropertyName("crushing_MPa")]
    public double CrushingMpa { get; init; }

    [JsonPropertyName("shear_MPa")]
    public double ShearMpa { get; init; }

    /// <summary>Under the overload.</summary>
    [JsonPropertyName("peak_crushing_MPa")]
    public double PeakCrushingMpa { get; init; }
}
