using BearingAdvisor.Cases;
using BearingAdvisor.Mechanics.Shafts;
using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Shafts;

internal sealed class RateShaft()
    : Calculation<ShaftState, BeamFigures>(
        id: "calculate.beam",
        method: "A beam on hinges at the bearings' load centres, in two planes and each direction of turning; "
            + "twist = Σ T·l/(G·Ip); natural frequencies at standstill.",
        source: "machine-elements-course; shigley",
        reads: "overload_factor E_MPa G_MPa density_kg_m3 profile_stress_MPa pressure_angle_deg pull. duty.segments "
            + "duty.supports duty.gears duty.loads duty.disks duty.weight duty.torque_Nm duty.power_kW "
            + "duty.speed_rpm duty.reversing"
    )
{
    // A shaft that is this many times as thick as it need be everywhere carries no load to speak of.
    private const double UnloadedProfileRatio = 1e3;

    protected override BeamFigures Compute(ShaftState state, Findings findings)
    {
        var model = state.Model;
        var shaft = model.Shaft;
        var density = findings.Settled(ShaftTopics.DensityKgM3);
        var twist = new ShaftTwist(state, findings.Settled(ShaftTopics.ShearModulusMpa));
        var bending = Resonances.InBending(model, density);
        var torsional = Resonances.InTorsion(model, twist.Compliances);

        var profileStress = findings.Settled(ShaftTopics.ProfileStressMPa);
        var thinnestSide = model.Sides.Skip(1).SkipLast(1).MinBy(side => DiameterToProfile(state, side, profileStress));
        var leastToProfile = DiameterToProfile(state, thinnestSide, profileStress);

        // Spans are those of the seats, so that the limit on deflection does not move with the bearings' load centres.
        var seats = new Bays(shaft.Supports.Select(support => support.PlaceMm()));
        var sag = model.Beam.Solve(model.WeightsN(density, []), new double[model.X.Length]);

        var peakCompression = findings.Settled(ShaftTopics.OverloadFactor) * state.MostCompression;
        var weightLeftOut = shaft.Disks.Sum(disk => WeightLeftOutN(shaft, disk));
        var reactions = Enumerable.Range(0, shaft.Supports.Count).Sum(state.Reaction);
        return new(
            MomentMaxNm: model.Sides.Max(state.Moment) / 1000,
            DeflectionMaxMm: model.Nodes.Max(state.Deflection),
            DeflectionToSpan: model.Nodes.Max(node => state.Bow(node) / seats.SpanAt(model.X[node])),
            SpanToDiameter: seats.TotalMm / shaft.ThickestMm,
            TwistDeg: twist.AngleDeg,
            TwistPerMetre: twist.DegPerMetre,
            DiameterToProfile: leastToProfile < UnloadedProfileRatio ? leastToProfile : null,
            ThinnestAtMm: model.X[NodeSides.NodeOf(thinnestSide)],
            NearestBendingRpm: bending.NearestRpm,
            OffBendingCritical: bending.ShareOffNearest,
            NearestTorsionalRpm: torsional.NearestRpm,
            OffTorsionalCritical: torsional.ShareOffNearest,
            AboveFirstCritical: bending.RunsAboveFirst,
            BucklingShare: peakCompression / LeastEulerLoad(model, findings.Settled(ShaftTopics.ElasticModulusMpa)),
            WeightToReactions: weightLeftOut / Math.Max(1, reactions),
            SagToSpan: model.Nodes.Max(node => Math.Abs(model.Bow(sag, node)) / seats.SpanAt(model.X[node])),
            Unloaded: state.IsUnloaded
        )
        {
            BendingCriticalsRpm = bending.SpeedsRpm,
            TorsionalCriticalsRpm = torsional.SpeedsRpm,
            WeightLeftOutN = weightLeftOut,
            ReactionsN = reactions,
        };
    }

    protected override string Explain(BeamFigures result, Findings findings) =>
        $"The largest moment is {Wording.Number(result.MomentMaxNm)} N·m, the largest deflection "
        + $"{Wording.Number(result.DeflectionMaxMm)} mm and the twist {Wording.Number(result.TwistDeg)}°.";

    private static double DiameterToProfile(ShaftState state, int side, double profileStress)
    {
        var piece = state.Model.Pieces[NodeSides.PieceOf(side)];
        var solidDiameter = Math.Cbrt(32 / Math.PI * piece.BendingModulus);
        return solidDiameter / Strength.ProfileDiameter(state.Moment(side), state.Torque(side), profileStress);
    }

    /// <summary>The part of a disk's weight that no load at its place stands for.</summary>
    private static double WeightLeftOutN(GivenShaft shaft, ShaftDisk disk)
    {
        double Downward(PointLoad load) => shaft.IsVertical ? Math.Abs(load.AlongN ?? 0) : Math.Max(0, -load.UpN ?? 0);
        var givenN = shaft.Loads.Where(load => load.XMm == disk.XMm).Sum(Downward);
        return Math.Max(0, Units.Gravity * disk.MassKg - givenN);
    }

    // The thinnest section over the longest span, with both overhangs counted twice as free ends.
    private static double LeastEulerLoad(ShaftModel model, double elasticModulus)
    {
        var centres = new Bays(model.SupportNodes.Select(node => model.X[node]));
        var overhangs = centres.FirstMm - model.X[0] + model.X[^1] - centres.LastMm;
        var leastStiffness = elasticModulus * model.Pieces.Min(piece => piece.Inertia);
        return Strength.EulerLoad(leastStiffness, centres.LongestMm + 2 * overhangs);
    }
}
