using BearingAdvisor.Cases;
using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Plain;

/// <summary>A conical centre as the case gives it, with the rules' default for an open angle.</summary>
internal sealed record GivenCentre(double RadiusMm, double ConeAngleDeg)
{
    public static GivenCentre Of(BearingCase seat, Findings defaults) =>
        new(Guaranteed.Value(seat.DiameterMm) / 2, seat.ConeAngleDeg ?? defaults.Settled(PlainTopics.PointConeDeg));
}
