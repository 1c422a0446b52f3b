using BearingAdvisor.Mechanics;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;
using static BearingAdvisor.Cases.Requirements;

namespace BearingAdvisor.Cases;

/// <summary>Checks the figures of a bearing, liner or lubricant that the user describes.</summary>
internal static class DescriptionValidator
{
    public static readonly string[] Sealings = ["open", "shield-1", "shield-2", "seal-1", "seal-2"];
    public static readonly string[] Designs =
    [
        "N",
        "NU",
        "NJ",
        "NUP",
        "NF",
        "double-row",
        "four-point",
        "ringless",
        "full-complement",
        "NCF",
        "NNCF",
        "NNC",
        "NNCL",
        "double-direction",
        "drawn-cup",
        "cage-assembly",
    ];
    public static readonly string[] LinerLubrications =
    [
        "oil",
        "boundary",
        "initial_grease",
        "impregnated",
        "dry",
        "water",
    ];

    public static void Validate(Bearing bearing)
    {
        RequireFigures(bearing, "bearing.");
        Require(
            !(bearing.OutsideMm <= bearing.BoreMm),
            "bearing.D_mm",
            $"{Wording.Of(bearing.OutsideMm)} is not larger than d_mm. D_mm is the outside diameter and d_mm the bore."
        );
        RequireInRange("bearing.contact_angle_deg", bearing.ContactAngleDeg, 0, bearing.IsThrust ? 90 : 45);
        RequireInside(bearing);
        RequireAmong("bearing.sealing", bearing.Sealing, Sealings);

        // The design of a unit or a joint is its outward shape, on which no figure depends.
        if (bearing.Type is not (BearingType.InsertBall or BearingType.SphericalPlain))
        {
            RequireAmong("bearing.design", bearing.Design, Designs);
        }

        RequireAmong("bearing.range", bearing.Range, "inch", "spindle", "full-complement", "oven");
        RequireAmong("bearing.arrangement", bearing.Arrangement, "back-to-back", "face-to-face", "tandem");
        Require(
            bearing.Arrangement is null || bearing.Type is BearingType.AngularContactBall or BearingType.TaperedRoller,
            "bearing.arrangement",
            "only angular contact and tapered bearings are matched in sets. Remove it."
        );
        Require(
            bearing.Count is null or 1 || bearing is { Count: 2, Arrangement: not null },
            "bearing.count",
            $"{bearing.Count} does not multiply the ratings. Give the whole set's ratings and its arrangement."
        );
        RequireAmong("bearing.cage", bearing.Cage, "pressed", "machined", "polymer");
    }

    public static void RequireInside(Bearing bearing)
    {
        RequireInRange("bearing.rolling_elements", bearing.RollingElements, 3, 200);
        RequireInRange("bearing.rows", bearing.Rows, 1, 8);
        RequireInRange("bearing.inner_groove_ratio", bearing.InnerGrooveRatio, 0.502, 0.6);
        RequireInRange("bearing.outer_groove_ratio", bearing.OuterGrooveRatio, 0.502, 0.6);
        RequireInRange("pitch_diameter_mm", bearing.PitchDiameterMm, bearing.BoreMm ?? 1, bearing.OutsideMm ?? 20_000);
        var roomMm = (bearing.OutsideMm - bearing.BoreMm) / 2 ?? bearing.PitchDiameterMm / 2;
        RequireInRange("element_diameter_mm", bearing.ElementDiameterMm, 0.1, roomMm ?? 1000);
        RequireInRange("bearing.element_length_mm", bearing.ElementLengthMm, 0.1, bearing.WidthMm ?? 2000);
        Require(
            bearing.ElementLengthMm is null || !bearing.IsBall,
            "bearing.element_length_mm",
            "a ball has no length. Remove it, or give a type with rollers."
        );
    }

    public static void Validate(Liner liner)
    {
        RequireFigures(liner, "liner.");
        RequireAmong("liner.lubrication", liner.Lubrication, LinerLubrications);
        RequireAmong("liner.shock", liner.Shock, "poor", "fair", "good");
    }

    public static void Validate(Lubricant lubricant)
    {
        RequireFigures(lubricant, "lubricant.");
        RequireAmong("lubricant.kind", lubricant.Kind, "grease", "oil");
        RequireAmong("lubricant.water_resistance", lubricant.WaterResistance, "poor", "moderate", "good");
        RequireInRange("lubricant.v40_mm2_s", lubricant.Viscosity40, 2, 1e5);
        RequireInRange("lubricant.v100_mm2_s", lubricant.Viscosity100, 1, lubricant.Viscosity40 ?? 1e5);
        RequireInRange("lubricant.viscosity_index", lubricant.ViscosityIndex, 1, 500);
    }
}
