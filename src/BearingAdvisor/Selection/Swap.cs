using BearingAdvisor.Mechanics;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Selection;

/// <summary>A substitute beside the original. Each ratio is the substitute's figure to the original's.</summary>
internal sealed class Swap(Bearing original, Bearing substitute, Catalog catalog)
{
    public double? BoreDifferenceMm => Distance(original.BoreMm, substitute.BoreMm);

    public double? ShaftDifferenceMm => Distance(original.SeatMm, substitute.SeatMm);

    public double? OutsideDifferenceMm => Distance(original.OutsideMm, substitute.OutsideMm);

    public double? WiderByMm => Difference(substitute.WidthMm, original.WidthMm);

    public string OldSize => SizeOf(original);

    public string NewSize => SizeOf(substitute);

    public bool SameTaper => original.TaperedBore == substitute.TaperedBore;

    public bool SameHousing => original.Housing == substitute.Housing && (original.Housing is null || HaveSameBase());

    public string OldKind => KindOf(original);

    public string NewKind => KindOf(substitute);

    public bool SameKind => OldKind == NewKind;

    /// <summary>Both are radial bearings, thrust bearings, joints, or rod ends with the same kind of shank.</summary>
    public bool SameTask => TaskOf(original) == TaskOf(substitute);

    /// <summary>The e of a tapered roller bearing, which grows with the angle of its cone.</summary>
    public double? OldTaperedE => TaperedE(original);

    public double? NewTaperedE => TaperedE(substitute);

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
            var lacking = LostFeatures().ToList();
            return lacking.Count > 0 ? Wording.Of(lacking) : null;
        }
    }

    private IEnumerable<string> LostFeatures()
    {
        if (original.Variant is not (null or "tapered-bore") && original.Variant != substitute.Variant)
        {
            yield return original.Variant;
        }

        if (original.Precision is not null && original.Precision != substitute.Precision)
        {
            yield return $"class {original.Precision}";
        }

        if (original.StabilisedC > (substitute.StabilisedC ?? 0))
        {
            yield return "stabilised rings";
        }

        if (original.Range == "oven" && substitute.Range != "oven")
        {
            yield return "a lubricant for ovens";
        }

        if (original.Cage is not (null or "polymer") && substitute.Cage == "polymer")
        {
            yield return "a metal cage";
        }
    }

    private bool HaveSameBase()
    {
        var oldHousing = catalog.Parts.UnitHousingOf(original);
        var newHousing = catalog.Parts.UnitHousingOf(substitute);
        if (oldHousing is null || newHousing is null)
        {
            return false;
        }

        // A take-up unit has no bolts and its guides are not catalogued, so only the same housing is known to fit.
        if (oldHousing.BoltSpacingMm is null && oldHousing.BoltCircleMm is null)
        {
            return oldHousing.Designation == newHousing.Designation;
        }

        return oldHousing.CentreHeightMm == newHousing.CentreHeightMm
            && oldHousing.Bolts == newHousing.Bolts
            && oldHousing.BoltSpacingMm == newHousing.BoltSpacingMm
            && oldHousing.BoltCircleMm == newHousing.BoltCircleMm;
    }

    private string KindOf(Bearing bearing)
    {
        var sliding = bearing.Type == BearingType.SphericalPlain ? catalog.Parts.JointOf(bearing)?.Sliding : null;
        var type = Wording.Name(bearing.Type).Replace('-', ' ');
        string?[] words = [sliding, bearing.Design, type, ContactAngleOf(bearing)];
        return string.Join(' ', words.OfType<string>());
    }

    private static string? ContactAngleOf(Bearing bearing) =>
        bearing.Type == BearingType.AngularContactBall && bearing.ContactAngleDeg is not null
            ? $"of {Wording.Number(bearing.ContactAngleDeg.Value)}°"
            : null;

    private static string TaskOf(Bearing bearing) =>
        bearing switch
        {
            { Design: "rod-end-male" or "rod-end-female" } => bearing.Design,
            { Type: BearingType.SphericalPlain } => "joint",
            { IsThrust: true } => "thrust",
            _ => "radial",
        };

    private static double? TaperedE(Bearing bearing) => bearing.Type == BearingType.TaperedRoller ? bearing.E : null;

    // To the micrometre, so that 34.1 less 34 does not come out above a limit of 0.1.
    private static double? Difference(double? firstMm, double? secondMm)
    {
        var difference = firstMm - secondMm;
        return difference is null ? null : Math.Round(difference.Value, 3);
    }

    private static double? Distance(double? firstMm, double? secondMm)
    {
        var difference = Difference(firstMm, secondMm);
        return difference is null ? null : Math.Abs(difference.Value);
    }

    private static double? GreaseSpeedRpm(Bearing bearing) => bearing.GreaseSpeedRpm ?? bearing.LimitingSpeedRpm;

    private static string SizeOf(Bearing bearing) =>
        FormattableString.Invariant($"{bearing.BoreMm}×{bearing.OutsideMm}×{bearing.WidthMm}");

    private static string ClosureOf(Bearing bearing) =>
        bearing.ContactSeals == false ? $"non-contact {bearing.Sealing}" : bearing.Sealing ?? "open";

    private static string ClearanceOf(Bearing bearing) =>
        bearing.Clearance is null or "CN" ? "normal" : bearing.Clearance;
}
