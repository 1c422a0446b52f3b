using BearingAdvisor.Cases;
using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Shafts;

/// <summary>
/// Finds every notch of a shaft and rates it. Notches that coincide are rated one by one, so the worst counts and none
/// is multiplied.
/// </summary>
internal sealed class NotchSurvey(SupportedShaft supported, IReadOnlyList<FittedKey> keys, Findings rules)
{
    private readonly ShaftState state = supported.State;
    private readonly ShaftModel model = supported.State.Model;
    private readonly GivenShaft shaft = supported.State.Model.Shaft;

    public List<SectionFigures> Sections()
    {
        var smooth = Enumerable.Range(0, shaft.Segments.Count).Select(RateSmooth).ToList();
        SectionFigures?[] worstSmooth =
        [
            smooth.MinBy(section => section.Safety ?? double.MaxValue),
            smooth.MaxBy(section => section.PeakEquivalentMpa),
        ];
        List<SectionFigures> all =
        [
            .. worstSmooth.OfType<SectionFigures>(),
            .. Enumerable.Range(0, shaft.Segments.Count - 1).Where(StepFollows).Select(RateStep),
            .. keys.Select(RateKeyway),
            .. shaft.Supports.Where((_, index) => IsPressedSeat(index)).Select(RateBearingSeat),
            .. shaft.Gears.Where(gear => gear.PressFit == true).Select(RatePressedHub),
            .. shaft.Notches.Select((notch, index) => RateGiven(notch, $"notches[{index + 1}]")),
        ];
        return [.. all.Distinct().OrderBy(section => section.XMm)];
    }

    private static Section SmoothSection(ShaftSegment segment) =>
        new()
        {
            DiameterMm = segment.DiameterMm,
            BoreMm = segment.BoreMm,
            Finish = segment.Finish,
        };

    private Section SectionAt(double x) => SmoothSection(model.SegmentAt(x));

    private bool StepFollows(int segment) =>
        shaft.Segments[segment].DiameterMm != shaft.Segments[segment + 1].DiameterMm;

    private bool IsPressedSeat(int support) =>
        rules.Holds(ShaftTopics.IsFatigueLoaded) && supported.BearingAt(support)?.Family != Family.Plain;

    // The outer sides of both ends belong to the neighbours, and keyways are rated as notches.
    private SectionFigures RateSmooth(int segment)
    {
        var start = segment == 0 ? 0 : model.Ends[segment - 1];
        var firstSide = NodeSides.RightOf(model.NodeAt(start));
        var lastSide = NodeSides.LeftOf(model.NodeAt(model.Ends[segment]));
        var rating = new SectionRating(SmoothSection(shaft.Segments[segment]), rules, "segments");
        return rating.Rate(LoadsOn(firstSide, lastSide));
    }

    private SectionFigures RateStep(int leftSegment)
    {
        var left = shaft.Segments[leftSegment];
        var right = shaft.Segments[leftSegment + 1];
        var (thin, thick) = left.DiameterMm < right.DiameterMm ? (left, right) : (right, left);
        var x = model.Ends[leftSegment];
        var section = SmoothSection(thin) with
        {
            Notch = NotchType.Fillet,
            RadiusMm = thin.FilletMm ?? UsualFilletMm(thin, x),
            DepthMm = (thick.DiameterMm - thin.DiameterMm) / 2,
        };
        return RateNotch(section, "segments", x, x);
    }

    // A fillet that is not given is a share of the diameter, and no larger than the chamfer of a bearing beside it.
    private double UsualFilletMm(ShaftSegment thin, double x)
    {
        var beside = supported.Bearings.Where(
            (seat, i) => Math.Abs(x - shaft.Supports[i].PlaceMm()) <= seat.Bearing?.WidthMm
        );
        var chamfer = beside.Min(seat => seat.Bearing?.ChamferMinMm);
        return Math.Min(rules.Settled(ShaftTopics.FilletShare) * thin.DiameterMm, chamfer ?? double.MaxValue);
    }

    private SectionFigures RateKeyway(FittedKey key) =>
        RateNotch(SectionAt(key.XMm) with { Notch = key.Keyway }, "keys", key.FromMm, key.ToMm);

    private SectionFigures RateBearingSeat(ShaftSupport support)
    {
        var x = support.PlaceMm();
        var seat = SectionAt(x);
        var finish = seat.Finish ?? Wording.Parse<SurfaceFinish>(rules.Text(ShaftTopics.SeatFinish) ?? "");
        return RateNotch(seat with { Notch = NotchType.PressFit, Finish = finish }, "supports", x, x);
    }

    private SectionFigures RatePressedHub(Gear gear)
    {
        var x = gear.PlaceMm();
        return RateNotch(SectionAt(x) with { Notch = NotchType.PressFit }, "gears", x, x);
    }

    private SectionFigures RateGiven(Notch notch, string field)
    {
        var cutsAllRound = notch.Type is not (NotchType.CrossHole or NotchType.PressFit);
        Requirements.Require(
            !cutsAllRound || notch.DepthMm is not null,
            field + ".depth",
            $"it is missing, and the root of a {Wording.Of(notch.Type)} follows from it. Give it."
        );
        var x = notch.PlaceMm();
        var uncut = SectionAt(x);
        var section = uncut with
        {
            Notch = notch.Type,
            DiameterMm = uncut.DiameterMm - (cutsAllRound ? 2 * notch.DepthMm : 0),
            DepthMm = notch.DepthMm,
            RadiusMm = notch.RadiusMm,
            HoleMm = notch.HoleMm,
        };
        return RateNotch(section, field, x, x);
    }

    private SectionFigures RateNotch(Section section, string field, double fromMm, double toMm)
    {
        var rating = new SectionRating(section, rules, field, KeywaysAt((fromMm + toMm) / 2));
        return rating.Rate(LoadsOn(NodeSides.LeftOf(model.NodeAt(fromMm)), NodeSides.RightOf(model.NodeAt(toMm))));
    }

    private int KeywaysAt(double x)
    {
        var covering = keys.Where(key => Math.Abs(key.XMm - x) < key.LengthMm / 2);
        return covering.Select(key => key.Count).DefaultIfEmpty(0).Max();
    }

    private List<SectionLoad> LoadsOn(int firstSide, int lastSide) =>
        [.. Enumerable.Range(firstSide, lastSide - firstSide + 1).Select(LoadOn)];

    private SectionLoad LoadOn(int side) =>
        new(model.X[NodeSides.NodeOf(side)], state.Moment(side), state.Torque(side), state.Axial(side));
}
