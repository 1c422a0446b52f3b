using BearingAdvisor.Mechanics;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Selection;

/// <summary>A substitute beside the original. Each ratio and difference is the substitute's to the original's.</summary>
internal sealed class Swap(Bearing original, Bearing substitute, Catalog catalog)
{
    public double? BoreDifferenceMm => Distance(original.BoreMm, substitute.BoreMm);

    public double? ShaftDifferenceMm => Distance(original.SeatMm, substitute.SeatMm);

    public double? OutsideDifferenceMm => Distance(original.OutsideMm, substitute.OutsideMm);

    public double? WiderByMm => substitute.WidthMm - original.WidthMm;

    public string OldSize => SizeOf(original);

    public string NewSize => SizeOf(substitute);

    public bool SameTaper => original.TaperedBore == substitute.TaperedBore;

    public bool SameHousing => original.Housing == substitute.Housing && (original.Housing is null || SameBase);

    public string OldKind => KindOf(original);

    public string NewKind => KindOf(substitute);

    public bool SameKind => OldKind == NewKind;

    /// <summary>Both are radial bearings, or both thrust bearings, or both joints.</summary>
    public bool SameTask =>
        original.IsThrust == substitute.IsThrust
        && (original.Type == BearingType.SphericalPlain) == (substitute.Type == BearingType.SphericalPlain);

    /// <summary>The ways in which it takes thrust: none, one or both.</summary>
    public string OldThrust => catalog.LimitsOf(original).AxialDirection;

    public string NewThrust => catalog.LimitsOf(substitute).AxialDirection;

    public double? RatingRatio => substitute.DynamicRatingKn / original.DynamicRatingKn;

    public double? StaticRatingRatio => substitute.StaticRatingKn / original.StaticRatingKn;

    /// <summary>With grease.</summary>
    public double? SpeedRatio => GreaseSpeedRpm(substitute) / GreaseSpeedRpm(original);

    public string OldClosure => ClosureOf(original);

    public string NewClosure => ClosureOf(substitute);

    public bool SameClosure => OldClosure == NewClosure;

    public string OldClearance => ClearanceOf(original);

    public string NewClearance => ClearanceOf(substitute);

    public bool SameClearance => OldClearance == NewClearance;

    /// <summary>What the original is made for, or made with, and the substitute is not.</summary>
    public string? Lacks
    {
        get
        {
            string?[] lacking =
            [
                original.Variant is not "tapered-bore" && original.Variant != substitute.Variant
                    ? original.Variant
                    : null,
                original.Precision is { } precision && precision != substitute.Precision ? $"class {precision}" : null,
                original.StabilisedC > (substitute.StabilisedC ?? 0) ? "stabilised rings" : null,
                original.Range == "oven" && substitute.Range != "oven" ? "a lubricant for ovens" : null,
                original.Cage is not (null or "polymer") && substitute.Cage == "polymer" ? "a metal cage" : null,
            ];
            var known = lacking.OfType<string>().ToList();
            return known.Count > 0 ? Wording.Of(known) : null;
        }
    }

    private bool SameBase =>
        catalog.Parts.UnitHousingOf(original) is { } old
        && catalog.Parts.UnitHousingOf(substitute) is { } fresh
        && (old.CentreHeightMm, old.BoltSpacingMm, old.Bolts)
            == (fresh.CentreHeightMm, fresh.BoltSpacingMm, fresh.Bolts);

    private static double? Distance(double? first, double? second) =>
        first - second is { } known ? Math.Abs(known) : null;

    private static double? GreaseSpeedRpm(Bearing bearing) => bearing.GreaseSpeedRpm ?? bearing.LimitingSpeedRpm;

    private static string SizeOf(Bearing bearing) =>
        FormattableString.Invariant($"{bearing.BoreMm}×{bearing.OutsideMm}×{bearing.WidthMm}");

    private static string KindOf(Bearing bearing)
    {
        var angle = bearing is { Type: BearingType.AngularContactBall, ContactAngleDeg: { } degrees }
            ? $" of {Wording.Number(degrees)}°"
            : "";
        var steep = bearing is { Type: BearingType.TaperedRoller, E: > 0.7 } ? "steep " : "";
        return $"{steep}{bearing.Design} {Wording.Name(bearing.Type).Replace('-', ' ')}{angle}".Trim();
    }

    private static string ClosureOf(Bearing bearing) =>
        bearing.ContactSeals == false ? $"non-contact {bearing.Sealing}" : bearing.Sealing ?? "open";

    private static string ClearanceOf(Bearing bearing) =>
        bearing.Clearance is null or "CN" ? "normal" : bearing.Clearance;
}
