using BearingAdvisor.Cases;
using BearingAdvisor.Mechanics.Shafts;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Shafts;

/// <summary>Reads the results off a solved shaft.</summary>
internal sealed class ShaftReadout(BearingCase shaft, Findings rules, Seated seated)
{
    private readonly ShaftState state = seated.State;
    private readonly ShaftModel model = seated.State.Model;
    private readonly IReadOnlyList<Segment> segments = shaft.Segments ?? [];

    public Results Results(List<SectionFigures> sections, List<KeyFigures> keys)
    {
        var whole = rules.Fact<Whole>();
        return new()
        {
            Steel = rules.Fact<Steel>(),
            Arrangement = seated.Arrangement,
            Supports = [.. Beddings().Select(Support)],
            Stations = [.. (shaft.StationsXMm ?? []).Select(Station)],
            Gears = [.. (shaft.Gears ?? []).Select(Gear)],
            Sections = sections,
            Section = sections
                .OrderBy(section => section.Safety ?? double.MaxValue)
                .ThenByDescending(section => section.PeakEquivalentMpa)
                .First(),
            Keys = keys,
            MomentMaxNm = whole.MomentMaxNm,
            DeflectionMaxMm = whole.DeflectionMaxMm,
            TwistDeg = whole.TwistDeg,
            FirstCriticalRpm = whole.Bending is [var first, ..] ? first : null,
            BendingCriticalsRpm = whole.Bending[..Math.Min(3, whole.Bending.Count)],
            TorsionalCriticalsRpm = whole.Torsional,
            Diagram = [.. Enumerable.Range(0, 2 * model.X.Length).Select(Point).Distinct()],
        };
    }

    public IEnumerable<Bedding> Beddings() =>
        (shaft.Supports ?? []).Select(
            (support, i) =>
            {
                var (x, seat) = (support.XMm ?? 0, seated.Seats.ElementAtOrDefault(i));
                var (index, bearing) = (model.SegmentAt(x), seat?.Bearing);
                var diameter = model.RoundOf(index).Diameter;

                // The shoulder is a step up from the seat that lies within the bearing's width of its mid-plane.
                var step = Enumerable
                    .Range(0, segments.Count - 1)
                    .Where(left => Math.Abs(model.Ends[left] - x) <= bearing?.WidthMm)
                    .Select(left =>
                        left < index
                            ? new { Seat = segments[left + 1], Beyond = segments[left] }
                            : new { Seat = segments[left], Beyond = segments[left + 1] }
                    )
                    .Where(pair => pair.Seat.DiameterMm == diameter && pair.Beyond.DiameterMm > diameter)
                    .MinBy(pair => pair.Beyond.DiameterMm);
                return new Bedding(
                    x,
                    seat?.Family == Family.Plain ? "plain"
                        : bearing is null ? null
                        : Wording.Name(bearing.Type),
                    state.Slope(model.Supports[i]),
                    diameter,
                    bearing?.BoreMm is { } bore ? Math.Abs(bore - diameter) : null,
                    bearing?.BoreMm,
                    step?.Beyond.DiameterMm,
                    bearing?.ShaftShoulderMinMm,
                    step?.Seat.FilletMm,
                    bearing?.ChamferMinMm,
                    Clash(i, diameter),
                    (support.Designation ?? (object?)support.Bearing) is not null,
                    seat?.StaticSafety / rules.Settled(ShaftTopics.OverloadFactor)
                );
            }
        );

    private double? Clash(int support, double diameter)
    {
        double? Half(int i) =>
            seated.Seats.ElementAtOrDefault(i) is { } seat
                ? (seat.Bearing?.WidthMm ?? seat.Radial?.LengthMm) / 2
                : null;
        (double? From, double? To) Extent(int i) =>
            (shaft.Supports?[i].XMm - Half(i), shaft.Supports?[i].XMm + Half(i));
        var obstacles = Enumerable
            .Range(0, segments.Count)
            .Where(i => segments[i].DiameterMm > diameter)
            .Select(i => (From: model.Ends[i] - segments[i].LengthMm, To: (double?)model.Ends[i]))
            .Concat(Enumerable.Range(0, model.Supports.Length).Where(i => i != support).Select(Extent));
        var (from, to) = Extent(support);
        return obstacles.Max(other =>
            (to - other.From, other.To - from) is ({ } ahead, { } behind)
                ? Math.Round(Math.Max(0, Math.Min(ahead, behind)), 2)
                : (double?)null
        );
    }

    private SupportFigures Support(Bedding bedding, int i) =>
        new()
        {
            XMm = model.X[model.Supports[i]],
            AlongN = state.Forward.AxialReactions[i],
            UpN = state.Forward.Y.Reactions[i],
            AcrossN = state.Forward.Z.Reactions[i],
            RadialLoadN = state.Reaction(i),
            SlopeRad = bedding.SlopeRad,
            SeatMm = bedding.SeatMm,
            ShoulderMm = bedding.ShoulderMm,
            FilletMm = bedding.FilletMm,
            Bearing = seated.Seats.ElementAtOrDefault(i),
        };

    private Station Station(double x)
    {
        var node = model.NodeAt(x);
        return new()
        {
            XMm = x,
            MomentNm = Math.Max(state.Moment(2 * node), state.Moment(2 * node + 1)) / 1000,
            TorqueNm = Math.Max(Math.Abs(state.Torque(2 * node)), Math.Abs(state.Torque(2 * node + 1))) / 1000,
            SlopeRad = state.Slope(node),
            DeflectionMm = state.Deflection(node),
        };
    }

    private GearFigures Gear(Gear gear)
    {
        var (forces, under, diameter) = (
            DriveLoads.Forces(gear, shaft, rules),
            Station(gear.XMm ?? 0),
            model.RoundOf(model.SegmentAt(gear.XMm ?? 0)).Diameter
        );
        var keyway = gear.HubLengthMm is null ? null : rules.Fact<Catalog>().Shafts.KeyFor(diameter);
        Requirements.Require(
            !(gear.PitchDiameterMm < diameter),
            "gears",
            $"the pitch diameter of {Wording.Of(gear.PitchDiameterMm)} mm at {Wording.Number(under.XMm)} mm lies inside the shaft of {Wording.Number(diameter)} mm. Correct one of them."
        );
        Requirements.Require(
            gear.Type <= GearType.WormWheel
                || DriveLoads.IsCoupling(gear)
                || !((gear.PullN ?? 2 * gear.TensionN) < forces.Tangential),
            "gears",
            $"the {Wording.Of(gear.Type)} at {Wording.Number(under.XMm)} mm must carry {Wording.Number(forces.Tangential)} N, which its pull or tension cannot. Raise that, or leave it out."
        );
        return new()
        {
            XMm = under.XMm,
            Type = gear.Type ?? default,
            TangentialN = forces.Tangential,
            RadialN = forces.Radial,
            AxialN = forces.Axial,
            SlopeRad = under.SlopeRad,
            DeflectionToModule = under.DeflectionMm / gear.ModuleMm,
            PitchSpeed =
                gear.PitchDiameterMm is { } pitch && shaft.SpeedRpm is { } rpm
                    ? Mechanics.Shaft.SurfaceSpeed(pitch, rpm)
                    : null,

            // The root lies 1.25 modules inside the pitch circle.
            RimToModule = ((gear.PitchDiameterMm - diameter) / 2 - keyway?.HubDepthMm) / gear.ModuleMm - 1.25,
            HubFit =
                gear.PressFit == true ? rules.Text(ShaftTopics.HubFitPressed)
                : keyway is null ? null
                : rules.Text(ShaftTopics.HubFitKeyed),
            HeldByGrip = gear.PressFit == true && keyway is null,
        };
    }

    // Rounded, as they serve a drawing; adding 0 turns a rounded −0 into 0.
    private DiagramPoint Point(int side) =>
        new()
        {
            XMm = Math.Round(model.X[side / 2], 3),
            MomentXyNm = Math.Round(ShaftState.MomentAt(state.Forward.Y, side) / 1000, 3) + 0.0,
            MomentXzNm = Math.Round(ShaftState.MomentAt(state.Forward.Z, side) / 1000, 3) + 0.0,
            MomentNm = Math.Round(state.Moment(side) / 1000, 3),
            TorqueNm = Math.Round(state.Torque(side) / 1000, 3) + 0.0,
            DeflectionMm = Math.Round(state.Deflection(side / 2), 6),
            ProfileMm = Math.Round(
                Strength.ProfileDiameter(
                    state.Moment(side),
                    state.Torque(side),
                    rules.Settled(ShaftTopics.ProfileStressMPa)
                ),
                2
            ),
        };
}
