using System.Globalization;
using System.Text.RegularExpressions;
using BearingAdvisor.Mechanics;

namespace BearingAdvisor.Presentation.Drawings;

/// <summary>
/// Where the parts of a seat lie, in mm. A figure that ends in Mm is the answer's, and null where it has none. The
/// other lengths fall back on proportions of the bearing, which only make a readable sketch and are never dimensioned.
/// </summary>
internal sealed partial class SeatLayout
{
    private const double SketchedBushRatio = 1.2;
    private const double LettersAcrossSeat = 40;

    private SeatLayout(Results results, double boreMm, double? outsideMm, double widthMm)
    {
        Results = results;
        BoreMm = boreMm;
        OutsideMm = outsideMm;
        WidthMm = widthMm;
        LipSeal = LipSealOf(results);
    }

    public Results Results { get; }

    /// <summary>Null for a bush.</summary>
    public Bearing? Bearing => Results.Bearing;

    public double BoreMm { get; }

    public double? OutsideMm { get; }

    public double WidthMm { get; }

    public (double OutsideMm, double WidthMm)? LipSeal { get; }

    public bool IsOnSleeve => Bearing is { TaperedBore: true } or { Sleeve: not null };

    public bool IsInsert => Bearing?.Type == BearingType.InsertBall;

    public bool IsSliding => Bearing is null or { Type: BearingType.SphericalPlain };

    public bool IsInBlock => Results.Housing is not null && !IsInsert;

    public bool IsDoubleThrust => Bearing is { IsThrust: true, Rows: 2 };

    public bool HasInnerRing => HasOuterRing && Bearing?.Design is not ("ringless" or "drawn-cup");

    public bool HasOuterRing =>
        Bearing is not ({ Design: "cage-assembly" } or { Type: BearingType.ThrustNeedleRoller });

    public bool HasHousingShoulder => !IsSliding && !IsInsert;

    public bool HasShaftShoulder =>
        HasHousingShoulder && !IsOnSleeve && !IsDoubleThrust && (HasInnerRing || Bearing?.IsThrust == true);

    /// <summary>A floating bearing that cannot give way inside itself must slide in the housing.</summary>
    public bool SlidesInHousing => Results.Role == Role.Floating && HasHousingShoulder && !FloatsInside;

    /// <summary>The seal beside the bearing; null if there is none, or the bearing has its own.</summary>
    public string? Seal => HasHousingShoulder && Results.Seals?.Choice != "integral" ? Results.Seals?.Choice : null;

    public double? ShaftMm => IsOnSleeve ? ShaftUnderSleeveMm : BoreMm;

    public double? ShaftShoulderMm => HasShaftShoulder ? WithinSection(Results.Mounting?.ShaftShoulderMinMm) : null;

    /// <summary>A plummer block is bought, so its shoulders are not the designer's.</summary>
    public double? HousingShoulderMm =>
        HasHousingShoulder && !IsInBlock ? WithinSection(Results.Mounting?.HousingShoulderMaxMm) : null;

    public double? FilletMm => HasHousingShoulder && !IsInBlock ? Results.Mounting?.FilletMaxMm : null;

    /// <summary>Of a housing that stands on a base.</summary>
    public double? CentreHeightMm =>
        Bearing?.Housing is null or "pillow-unit" && Results.Housing?.CentreHeightMm > OuterRadius
            ? Results.Housing.CentreHeightMm
            : null;

    public double BoreRadius => BoreMm / 2;

    public double OuterRadius => (OutsideMm ?? SketchedBushRatio * BoreMm) / 2;

    /// <summary>From the bearing's bore to its outside.</summary>
    public double Wall => OuterRadius - BoreRadius;

    public double Lettering => Math.Max(2 * OuterRadius, WidthMm) / LettersAcrossSeat;

    public double ShaftRadius => ShaftMm / 2 ?? 0.9 * BoreRadius;

    public double ShaftShoulderRadius => ShaftShoulderMm / 2 ?? BoreRadius + SketchedShoulder;

    public double HousingShoulderRadius => HousingShoulderMm / 2 ?? OuterRadius - SketchedShoulder;

    /// <summary>How much a tapered bore's radius grows from the left face to the right one.</summary>
    public double TaperRise => IsOnSleeve ? Math.Min(WidthMm / 24, 0.1 * Wall) : 0;

    public double NutWidth => IsOnSleeve ? 4 * Lettering : 0;

    /// <summary>Between the outer ring and a shoulder: room to slide, or for the locating rings of a block.</summary>
    public double Play => SlidesInHousing || IsInBlock ? 1.5 * Lettering : 0;

    /// <summary>Where the seal on the right begins. A block has the same room on the left, for the nut.</summary>
    public double SealStart => WidthMm + Play + 4 * Lettering + (IsInBlock ? NutWidth / 2 : 0);

    public double SealWidth => LipSeal?.WidthMm ?? 4 * Lettering;

    public double SealRadius => LipSeal?.OutsideMm / 2 ?? ShaftRadius + 3 * Lettering;

    public double HousingRight => Seal is null && !IsInBlock ? SealStart : SealStart + SealWidth;

    public double ShaftRight => HasHousingShoulder ? HousingRight + 4 * Lettering : WidthMm + 7 * Lettering;

    public double ShaftLeft => IsInBlock ? WidthMm - ShaftRight : -7 * Lettering;

    /// <summary>Half the width of the outer ring of an insert or a joint, which is narrower than the inner.</summary>
    public double NarrowRingReach => Math.Min(0.36 * WidthMm, 0.65 * Wall);

    /// <summary>The radius of an insert's spherical outside, at the faces of its outer ring.</summary>
    public double SphereEdgeRadius => Math.Sqrt(OuterRadius * OuterRadius - NarrowRingReach * NarrowRingReach);

    private bool FloatsInside =>
        Bearing is { HasLocatingFlanges: false }
        && Bearing.Type is BearingType.CylindricalRoller or BearingType.NeedleRoller or BearingType.ToroidalRoller;

    private double? ShaftUnderSleeveMm => Bearing?.ShaftMm < BoreMm ? Bearing.ShaftMm : null;

    private double SketchedShoulder => (Bearing?.IsThrust == true ? 0.6 : 0.18) * Wall;

    /// <summary>Null where the answer has no part with all its main sizes.</summary>
    public static SeatLayout? Of(Results seat) =>
        seat switch
        {
            { NearestMiss: not null } => null,
            { Bearing: { BoreMm: { } bore, OutsideMm: { } outside, WidthMm: { } width } }
                when bore > 0 && outside > bore && width > 0 => new(seat, bore, outside, width),
            { Bearing: null, Radial: { DiameterMm: > 0, LengthMm: > 0 } journal } => new(
                seat,
                journal.DiameterMm,
                seat.Bush?.OutsideMm,
                seat.Bush?.LengthMm ?? journal.LengthMm
            ),
            _ => null,
        };

    /// <summary>The fillet to draw under a shoulder of this height: none where it has no room.</summary>
    public double FilletUnder(double shoulderHeight) =>
        FilletMm is { } fillet && fillet <= Math.Min(shoulderHeight, WidthMm / 2) ? fillet : 0;

    // An answer keeps the size of its lip seal only in the name of the part.
    private static (double, double)? LipSealOf(Results seat)
    {
        var name = seat.Parts?.FirstOrDefault(part => part.Kind == "seal")?.Designation;
        var size = SealSize().Match(name ?? "");
        return size.Success ? (Figure("outside"), Figure("width")) : null;

        double Figure(string group) => double.Parse(size.Groups[group].Value, CultureInfo.InvariantCulture);
    }

    [GeneratedRegex(@"^[0-9.]+x(?<outside>[0-9.]+)x(?<width>[0-9.]+) ")]
    private static partial Regex SealSize();

    // A shoulder that would not touch its ring cannot be drawn to its figure.
    private double? WithinSection(double? diameterMm) =>
        diameterMm > BoreMm && diameterMm < OutsideMm ? diameterMm : null;
}
