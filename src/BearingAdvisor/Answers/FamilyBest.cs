using System.Text.Json.Serialization;

namespace BearingAdvisor;

/// <summary>The best bearing of one family, for setting beside that of the other.</summary>
/// <param name="OutsideMm">Unknown for a plain bearing, as the catalogue holds no wall thicknesses.</param>
/// <param name="LifeLimit">What ends its life.</param>
public sealed record FamilyBest(
    Family Family,
    string Name,
    Reasoning.Verdict Verdict,
    double? BoreMm,
    double? OutsideMm,
    double? WidthMm,
    [property: JsonPropertyName("friction_power_W")] double? FrictionPowerW,
    double? LifeH,
    string LifeLimit,
    string Upkeep
);
