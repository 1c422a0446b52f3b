using BearingAdvisor.Cases;
using BearingAdvisor.Mechanics.Shafts;

namespace BearingAdvisor.Shafts;

/// <summary>A length of one diameter.</summary>
/// <param name="BoreMm">0 for a solid segment.</param>
internal sealed record ShaftSegment(
    double LengthMm,
    double DiameterMm,
    double BoreMm,
    double? FilletMm,
    SurfaceFinish? Finish
)
{
    public Round Round => new(DiameterMm, BoreMm);

    public static ShaftSegment Of(Segment segment) =>
        new(
            Guaranteed.Value(segment.LengthMm),
            Guaranteed.Value(segment.DiameterMm),
            segment.BoreMm ?? 0,
            segment.FilletMm,
            segment.Finish
        );
}
