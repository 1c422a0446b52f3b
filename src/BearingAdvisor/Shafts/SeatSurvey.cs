using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Shafts;

/// <summary>Measures how each bearing sits on the shaft: its seat, its shoulder and the room beside it.</summary>
internal sealed class SeatSurvey(SupportedShaft supported, Findings rules)
{
    private readonly ShaftModel model = supported.State.Model;
    private readonly GivenShaft shaft = supported.State.Model.Shaft;

    public List<SupportSeating> Seatings() => [.. shaft.Supports.Select(SeatingOf)];

    private static string? KindOf(Results? results) =>
        results switch
        {
            { Family: Family.Plain } => "plain",
            { Bearing: { } bearing } => Wording.Name(bearing.Type),
            _ => null,
        };

    private SupportSeating SeatingOf(ShaftSupport support, int index)
    {
        var x = support.PlaceMm();
        var results = supported.BearingAt(index);
        var bearing = results?.Bearing;
        var diameter = model.SegmentAt(x).DiameterMm;

        // A tapered bore sits on its sleeve, or on a seat of its own size.
        var usualSeatMm = bearing?.SeatMm ?? bearing?.BoreMm;
        var fittingMm = bearing?.BoreMm == diameter ? diameter : usualSeatMm;
        var shoulder = bearing?.WidthMm is { } width ? LowestShoulder(x, width) : null;
        return new(
            XMm: x,
            Kind: KindOf(results),
            SlopeRad: supported.State.Slope(model.SupportNodes[index]),
            SeatMm: diameter,
            BoreMisfitMm: fittingMm is { } fitting ? Math.Abs(fitting - diameter) : null,
            BearingBoreMm: fittingMm,
            ShoulderMm: shoulder?.Beyond.DiameterMm,
            ShoulderNeededMm: bearing?.Sleeve is null ? bearing?.ShaftShoulderMinMm : null,
            FilletMm: shoulder?.Seat.FilletMm,
            FilletAllowedMm: bearing?.ChamferMinMm,
            ClashMm: ClashMm(index, diameter),
            BearingIsGiven: support.NamesRollingBearing(),
            PeakStaticSafety: results?.StaticSafety / rules.Settled(ShaftTopics.OverloadFactor)
        );
    }

    // A shoulder is a step up from the seat that lies within the bearing's width of its mid-plane.
    private Step? LowestShoulder(double x, double widthMm)
    {
        var seat = model.SegmentIndexAt(x);
        var diameter = shaft.Segments[seat].DiameterMm;
        var near = Enumerable
            .Range(0, shaft.Segments.Count - 1)
            .Where(left => Math.Abs(model.Ends[left] - x) <= widthMm);
        return near.Select(left => StepAfter(left, seat))
            .Where(step => step.Seat.DiameterMm == diameter && step.Beyond.DiameterMm > diameter)
            .MinBy(step => step.Beyond.DiameterMm);
    }

    private Step StepAfter(int left, int seat) =>
        left < seat
            ? new(Seat: shaft.Segments[left + 1], Beyond: shaft.Segments[left])
            : new(Seat: shaft.Segments[left], Beyond: shaft.Segments[left + 1]);

    /// <summary>Null when the bearing's width is unknown, or there is nothing that it could meet.</summary>
    private double? ClashMm(int support, double seatMm)
    {
        if (ExtentOfBearing(support) is not { } bearing)
        {
            return null;
        }

        var thicker = Enumerable.Range(0, shaft.Segments.Count).Where(i => shaft.Segments[i].DiameterMm > seatMm);
        var otherSupports = Enumerable.Range(0, shaft.Supports.Count).Where(i => i != support);
        List<Extent> obstacles =
        [
            .. thicker.Select(ExtentOfSegment),
            .. otherSupports.Select(ExtentOfBearing).OfType<Extent>(),
        ];
        return obstacles.Count == 0 ? null : obstacles.Max(obstacle => Math.Round(bearing.ReachInto(obstacle), 2));
    }

    private Extent ExtentOfSegment(int segment) =>
        new(model.Ends[segment] - shaft.Segments[segment].LengthMm, model.Ends[segment]);

    private Extent? ExtentOfBearing(int support)
    {
        var results = supported.BearingAt(support);
        var widthMm = results?.Bearing?.WidthMm ?? results?.Radial?.LengthMm;
        var x = shaft.Supports[support].PlaceMm();
        return widthMm is { } width ? new(x - width / 2, x + width / 2) : null;
    }

    /// <summary>The two segments of a step, as seen from a bearing's seat.</summary>
    private sealed record Step(ShaftSegment Seat, ShaftSegment Beyond);

    private sealed record Extent(double FromMm, double ToMm)
    {
        public double ReachInto(Extent other) => Math.Max(0, Math.Min(ToMm - other.FromMm, other.ToMm - FromMm));
    }
}
