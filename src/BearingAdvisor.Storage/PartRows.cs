using System.Text.Json.Serialization;

namespace BearingAdvisor.Storage;

/// <summary>What an insert bearing has beyond the figures of any bearing.</summary>
internal sealed record Insert
{
    /// <summary>The shaft's class on which the limiting speed holds.</summary>
    public string? RatedShaft { get; init; }

    /// <summary>The highest speed on a shaft of class h7, and so on.</summary>
    public double? H7Rpm { get; init; }
    public double? H8Rpm { get; init; }
    public double? H9Rpm { get; init; }
    public bool FoodGrease { get; init; }
    public bool Relubricable { get; init; }
    public double? RegreaseG { get; init; }

    [JsonPropertyName("t_min_C")]
    public double? TemperatureMinC { get; init; }

    [JsonPropertyName("t_max_C")]
    public double? TemperatureMaxC { get; init; }
}

/// <summary>Days between regreasings of an insert that runs 8 to 10 hours daily. Null where none is needed.</summary>
internal sealed record InsertRegreasing(double ToC, double? CleanDays, double DustyDays, double WetDays);

/// <summary>The housing of a unit, or a plummer block, for the drawing of its base.</summary>
public sealed record HousingSize
{
    public required string Designation { get; init; }
    public string? Maker { get; init; }
    public double? CentreHeightMm { get; init; }
    public int? Bolts { get; init; }
    public string? Bolt { get; init; }
    public double? BoltSpacingMm { get; init; }
    public double? BoltCircleMm { get; init; }
    public double? LengthMm { get; init; }
    public double? WidthMm { get; init; }
    public double? HeightMm { get; init; }

    /// <summary>Of a plummer block: the rings that make it the locating one.</summary>
    public string? LocatingRing { get; init; }
    public int? LocatingRings { get; init; }

    /// <summary>Of a plummer block: the grease that fills 40 % of it.</summary>
    public double? GreaseG { get; init; }

    /// <summary>Of a plummer block: the least of its breaking loads, whatever the direction.</summary>
    [JsonPropertyName("breaking_load_kN")]
    public double? BreakingLoadKn { get; init; }

    /// <summary>Of a plummer block: the load that breaks its cap.</summary>
    [JsonPropertyName("cap_breaking_load_kN")]
    public double? CapBreakingLoadKn { get; init; }

    [JsonPropertyName("axial_breaking_load_kN")]
    public double? AxialBreakingLoadKn { get; init; }
    public required string Source { get; init; }
}

/// <summary>How far a bearing is driven up its taper on a solid steel shaft, and the clearance it loses.</summary>
public sealed record DriveUp
{
    public double? AxialMinMm { get; init; }
    public double? AxialMaxMm { get; init; }
    public double? ClearanceReductionMinMm { get; init; }
    public double? ClearanceReductionMaxMm { get; init; }
    public double? NutAngleDeg { get; init; }
    public required string Source { get; init; }
}

internal sealed record Sleeve(string Designation, double ShaftMm, double BoreMm);

/// <summary>What a spherical plain bearing has beyond the figures of any bearing.</summary>
/// <param name="Sliding">steel, bronze, composite, fabric or reinforced-plastic.</param>
internal sealed record Joint(string Sliding, double? SphereMm, double? TiltDeg, string? Relubricable);

internal sealed record StandardBush(
    string Maker,
    string Designation,
    double BoreMm,
    double OutsideMm,
    double LengthMm,
    string? BoreTolerance,
    string? ShaftTolerance,
    string? HousingTolerance
);

internal sealed record LipSeal(double ShaftMm, double OutsideMm, double WidthMm, bool IsStandard);
