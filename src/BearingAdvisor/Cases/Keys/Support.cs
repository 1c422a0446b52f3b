using System.Text.Json.Serialization;
using BearingAdvisor.Cases;
using BearingAdvisor.Mechanics;

namespace BearingAdvisor;

/// <summary>
/// One of a shaft's two supports: the radial load on it, and its bearing to check or its bore to advise on.
/// </summary>
public sealed record Support
{
    public string? Designation { get; init; }
    public string? Maker { get; init; }
    public Bearing? Bearing { get; init; }

    [Key("Radial load", Dimension.Force)]
    [JsonPropertyName("radial_load_N")]
    public double? RadialLoadN { get; init; }

    [Key("Shaft diameter at this seat", Dimension.Length)]
    public double? BoreMm { get; init; }

    [Key("Angle between shaft and housing at this seat", Dimension.Angle)]
    public double? MisalignmentDeg { get; init; }

    /// <inheritdoc cref="BearingCase.OffsetLoadN"/>
    internal double? OffsetLoadN { get; init; }

    /// <summary>The shaft's case as this one seat sees it, before any thrust.</summary>
    internal BearingCase Within(BearingCase shaft) =>
        shaft with
        {
            Bearing = Bearing,
            Designation = Designation,
            Maker = Maker ?? shaft.Maker,
            RadialLoadN = RadialLoadN,
            OffsetLoadN = OffsetLoadN,
            BoreMm = BoreMm ?? shaft.BoreMm,
            MisalignmentDeg = MisalignmentDeg ?? shaft.MisalignmentDeg,
        };
}
