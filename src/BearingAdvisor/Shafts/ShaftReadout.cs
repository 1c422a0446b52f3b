using BearingAdvisor.Cases;
using BearingAdvisor.Mechanics.Shafts;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Shafts;

/// <summary>Reads the results off a solved shaft.</summary>
internal sealed class ShaftReadout(SupportedShaft supported, Findings rules)
{
    public const int CriticalSpeedsShown = 3;

    // The root of a tooth lies this many modules inside the pitch circle.
    private const double DedendumModules = 1.25;

    private readonly ShaftState state = supported.State;
    private readonly ShaftModel model = supported.State.Model;
    private readonly GivenShaft shaft = supported.State.Model.Shaft;

    public Results Results(List<SectionFigures> sections, List<KeyFigures> keys, List<SupportSeating> seatings)
    {
        var beam = rules.Fact<BeamFigures>();
        var weakestFirst = sections
            .OrderBy(section => section.Safety ?? double.MaxValue)
            .ThenByDescending(section => section.PeakEquivalentMpa);
        return new()
        {
            Steel = rules.Fact<Steel>(),
            Arrangement = supported.Arrangement,
            Supports = [.. seatings.Select(SupportFiguresOf)],
            Parts = Part.Sum(supported.Bearings.Select(seat => seat.Parts)),
            Stations = [.. shaft.StationsXMm.Select(StationAt)],
            Gears = [.. shaft.Gears.Select(GearFiguresOf)],
            Sections = sections,
            Section = weakestFirst.First(),
            Keys = keys,
            MomentMaxNm = beam.MomentMaxNm,
            DeflectionMaxMm = beam.DeflectionMaxMm,
            TwistDeg = beam.TwistDeg,
            FirstCriticalRpm = beam.BendingCriticalsRpm is [var first, ..] ? first : null,
            BendingCriticalsRpm = [.. beam.BendingCriticalsRpm.Take(CriticalSpeedsShown)],
            OnBearings = rules.OptionalFact<SprungShaft>()?.Figures,
            Preload = supported.Answers is [var ofPair] ? ofPair.Results.Preload : null,
            TorsionalCriticalsRpm = beam.TorsionalCriticalsRpm,
            Diagram = [.. model.Sides.Select(DiagramPointAt).Distinct()],
        };
    }

    private static void RequirePossible(Gear gear, MeshForces forces, double shaftDiameter)
    {
        var place = Wording.Number(gear.PlaceMm());
        if (gear.PitchDiameterMm < shaftDiameter)
        {
            throw new CaseException(
                "gears",
                $"the pitch diameter of {Wording.Of(gear.PitchDiameterMm)} mm at {place} mm "
                    + $"lies inside the shaft of {Wording.Number(shaftDiameter)} mm. Correct one of them."
            );
        }

        var mostCarriedN = gear.PullN ?? 2 * gear.TensionN;
        if (gear.IsBeltOrChain() && mostCarriedN < forces.Tangential)
        {
            throw new CaseException(
                "gears",
                $"the {Wording.Of(gear.Type)} at {place} mm must carry {Wording.Number(forces.Tangential)} N, "
                    + "which its pull or tension cannot. Raise that, or leave it out."
            );
        }
    }

    // Adding 0 turns a rounded −0 into 0.
    private static double RoundedNm(double newtonMm) => Math.Round(newtonMm / 1000, 3) + 0.0;

    private SupportFigures SupportFiguresOf(SupportSeating seating, int index) =>
        new()
        {
            XMm = model.X[model.SupportNodes[index]],
            AlongN = state.Forward.AxialReactions[index],
            UpN = state.Forward.Y.Reactions[index],
            AcrossN = state.Forward.Z.Reactions[index],
            RadialLoadN = state.Reaction(index),
            SlopeRad = seating.SlopeRad,
            SeatMm = seating.SeatMm,
            ShoulderMm = seating.ShoulderMm,
            FilletMm = seating.FilletMm,
            Bearing = supported.BearingAt(index),
        };

    private Station StationAt(double x)
    {
        var node = model.NodeAt(x);
        var left = NodeSides.LeftOf(node);
        var right = NodeSides.RightOf(node);
        return new()
        {
            XMm = x,
            MomentNm = Math.Max(state.Moment(left), state.Moment(right)) / 1000,
            TorqueNm = Math.Max(Math.Abs(state.Torque(left)), Math.Abs(state.Torque(right))) / 1000,
            SlopeRad = state.Slope(node),
            DeflectionMm = state.Deflection(node),
        };
    }

    private GearFigures GearFiguresOf(Gear gear)
    {
        var forces = new DriveLoads(shaft, rules).Forces(gear);
        var station = StationAt(gear.PlaceMm());
        var diameter = model.SegmentAt(gear.PlaceMm()).DiameterMm;
        RequirePossible(gear, forces, diameter);

        var keyway = gear.HubLengthMm is null ? null : rules.Fact<Catalog>().Shafts.KeyFor(diameter);
        var keywayToPitchCircle = (gear.PitchDiameterMm - diameter) / 2 - keyway?.HubDepthMm;
        return new()
        {
            XMm = station.XMm,
            Type = Guaranteed.Value(gear.Type),
            TangentialN = forces.Tangential,
            RadialN = forces.Radial,
            AxialN = forces.Axial,
            SlopeRad = station.SlopeRad,
            DeflectionToModule = station.DeflectionMm / gear.ModuleMm,
            PitchSpeed = PitchSpeedOf(gear),
            RimToModule = keywayToPitchCircle / gear.ModuleMm - DedendumModules,
            HubFit = HubFitOf(gear, isKeyed: keyway is not null),
            HeldByGrip = gear.PressFit == true && keyway is null,
        };
    }

    private double? PitchSpeedOf(Gear gear) =>
        gear.PitchDiameterMm is { } pitch && shaft.SpeedRpm is { } rpm
            ? Mechanics.Shaft.SurfaceSpeed(pitch, rpm)
            : null;

    private string? HubFitOf(Gear gear, bool isKeyed)
    {
        if (gear.PressFit == true)
        {
            return rules.Text(ShaftTopics.HubFitPressed);
        }

        return isKeyed ? rules.Text(ShaftTopics.HubFitKeyed) : null;
    }

    // The figures are rounded, as they only serve a drawing.
    private DiagramPoint DiagramPointAt(int side)
    {
        var node = NodeSides.NodeOf(side);
        var moment = state.Moment(side);
        var torque = state.Torque(side);
        var profile = Strength.ProfileDiameter(moment, torque, rules.Settled(ShaftTopics.ProfileStressMPa));
        return new()
        {
            XMm = Math.Round(model.X[node], 3),
            MomentXyNm = RoundedNm(ShaftState.MomentAt(state.Forward.Y, side)),
            MomentXzNm = RoundedNm(ShaftState.MomentAt(state.Forward.Z, side)),
            MomentNm = RoundedNm(moment),
            TorqueNm = RoundedNm(torque),
            DeflectionMm = Math.Round(state.Deflection(node), 6),
            ProfileMm = Math.Round(profile, 2),
        };
    }
}
