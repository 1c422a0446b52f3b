using System.Text.Json.Serialization;

namespace BearingAdvisor;

/// <summary>
/// A support. The signed reactions are forces on the shaft as it turns forward; the others take the worse direction,
/// and a coupling's force at its worst.
/// </summary>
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
