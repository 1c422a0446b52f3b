using BearingAdvisor.Cases;
using BearingAdvisor.Rolling;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Selection;

/// <summary>Works out the <see cref="Layout"/> of a shaft from its two seats.</summary>
internal static class LayoutSurvey
{
    /// <summary>For advice, where the bearings are not known yet.</summary>
    public static Layout OfSeats(BearingCase shaft, BearingCase seatA, BearingCase seatB)
    {
        var externalN = shaft.ExternalAxialN ?? 0;
        var pressedOn = externalN < 0 ? seatA : seatB;
        return new(
            AxialRatio: Math.Abs(externalN) / pressedOn.Radial,
            SpanToBore: shaft.SpanMm / Smaller(seatA.BoreMm, seatB.BoreMm),
            LessLoaded: seatA.Radial < seatB.Radial ? Side.A : Side.B,
            BothAdjusted: null,
            AbleToLocate: null,
            ShaftLocates: shaft.ShaftLocates,
            OverhungGear: shaft.HasOverhungGear
        )
        {
            DriveEnd = shaft.DriveEnd,
            ThrustN = Math.Abs(externalN),
        };
    }

    /// <summary>For a check, where each seat names its bearing.</summary>
    public static Layout OfBearings(Catalog catalog, BearingCase shaft, BearingCase seatA, BearingCase seatB)
    {
        var a = BearingLookup.Identify(catalog, seatA).Bearing;
        var b = BearingLookup.Identify(catalog, seatB).Bearing;
        var isCrossLocated = a.Design is "NJ" or "NF" && b.Design is "NJ" or "NF";
        Requirements.Require(
            !isCrossLocated,
            "a",
            "a cross-located pair of flanged roller bearings is not calculated. "
                + "Check each alone, with the thrust as its axial_load."
        );
        return OfSeats(shaft, seatA, seatB) with
        {
            SpanToBore = shaft.SpanMm / Smaller(a.BoreMm, b.BoreMm),
            BothAdjusted = a.IsAdjusted && b.IsAdjusted,
            AbleToLocate = AbleToLocate(catalog.LimitsOf(a), catalog.LimitsOf(b)),
        };
    }

    private static Side? AbleToLocate(TypeLimits a, TypeLimits b) =>
        OnlySide(CanLocate(a, partner: b), CanLocate(b, partner: a)) ?? OnlySide(TakesThrust(a), TakesThrust(b));

    private static bool CanLocate(TypeLimits bearing, TypeLimits partner) =>
        bearing.AxialDirection == "both" && partner.Floating != "no";

    private static bool TakesThrust(TypeLimits bearing) => bearing.AxialDirection != "none";

    private static Side? OnlySide(bool holdsForA, bool holdsForB)
    {
        if (holdsForA == holdsForB)
        {
            return null;
        }

        return holdsForA ? Side.A : Side.B;
    }

    /// <summary>Of those that are known.</summary>
    private static double? Smaller(double? first, double? second) => new[] { first, second }.Min();
}
