using System.Text.Json.Serialization;

namespace BearingAdvisor.General;

/// <summary>The shaft at the bearing.</summary>
/// <param name="ShaftMm">As given, or as the torque needs.</param>
/// <param name="BoreMm">Rounded up to a bearing bore.</param>
/// <param name="AxialRatio">Fa/R; null under axial load alone.</param>
/// <param name="ShearMpa">Of a given torque in a solid shaft of a given bore.</param>
internal sealed record Seat(
    double ShaftMm,
    double BoreMm,
    bool InCatalogue,
    double? AxialRatio,
    double Dn,
    [property: JsonPropertyName("surface_speed_m_s")] double SurfaceSpeedMs,
    [property: JsonPropertyName("angular_speed_rad_s")] double AngularSpeedRadS,
    [property: JsonPropertyName("shear_MPa")] double? ShearMpa
)
{
    /// <summary>Of a measured seat: how far it lies above its nominal size.</summary>
    public double? DeviationUm { get; init; }

    /// <summary>The shaft is of an inch size, and the catalogue has bearings for it.</summary>
    public bool IsInch { get; init; }
}
