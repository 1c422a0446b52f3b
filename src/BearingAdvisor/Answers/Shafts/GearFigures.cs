using System.Text.Json.Serialization;

namespace BearingAdvisor;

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
