namespace BearingAdvisor.Shafts;

/// <summary>A support and its bearing, for the rules that set the one against the other.</summary>
/// <param name="Kind">The bearing's type, or plain; null while none is known.</param>
/// <param name="ClashMm">How far the bearing reaches into a thicker segment or another bearing.</param>
/// <param name="PeakStaticSafety">The bearing's, under the shaft's overload.</param>
internal sealed record SupportSeating(
    double XMm,
    string? Kind,
    double SlopeRad,
    double SeatMm,
    double? BoreMisfitMm,
    double? BearingBoreMm,
    double? ShoulderMm,
    double? ShoulderNeededMm,
    double? FilletMm,
    double? FilletAllowedMm,
    double? ClashMm,
    bool BearingIsGiven,
    double? PeakStaticSafety
);
