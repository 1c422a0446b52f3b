using System.Text.Json.Serialization;
using BearingAdvisor.Cases;
using BearingAdvisor.Mechanics.Shafts;
using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Shafts;

/// <summary>The shaft as a whole.</summary>
/// <param name="DiameterToProfile">The least ratio of the real diameter to the theoretical one; a hollow section counts as the solid one of equal strength.</param>
/// <param name="OffBendingCritical">How far the speed is from the nearest critical speed, as a share of that.</param>
/// <param name="BucklingShare">The peak compression over a lower bound of the Euler load.</param>
/// <param name="DeflectionToSpan">The worst bending, from the line through the nearest seats: in a bay against its own span, and on an overhang against the longest.</param>
/// <param name="WeightToReactions">The weight of the disks that no load stands for, over the sum of the reactions.</param>
/// <param name="SagToSpan">Under the bare shaft's own weight.</param>
internal sealed record Whole(
    [property: JsonPropertyName("M_max_Nm")] double MomentMaxNm,
    double DeflectionMaxMm,
    double DeflectionToSpan,
    double SpanToDiameter,
    double TwistDeg,
    [property: JsonPropertyName("twist_deg_m")] double TwistPerMetre,
    double? DiameterToProfile,
    double? ThinnestAtMm,
    double? NearestBendingRpm,
    double? OffBendingCritical,
    double? NearestTorsionalRpm,
    double? OffTorsionalCritical,
    bool AboveFirstCritical,
    double BucklingShare,
    double WeightToReactions,
    double SagToSpan,
    bool Unloaded
)
{
    /// <summary>The weight of the disks that no load stands for.</summary>
    [JsonPropertyName("weight_left_out_N")]
    public double WeightLeftOutN { get; init; }

    [JsonPropertyName("reactions_N")]
    public double ReactionsN { get; init; }

    internal List<double> Bending { get; init; } = [];

    internal List<double> Torsional { get; init; } = [];
}

internal sealed class RateShaft()
    : Calculation<ShaftState, Whole>(
        "calculate.beam",
        "A beam on hinges at the bearings' load centres, in two planes and each direction of turning; twist = Σ T·l/(G·Ip); natural frequencies at standstill.",
        "machine-elements-course; shigley",
        "overload_factor E_MPa G_MPa density_kg_m3 profile_stress_MPa pressure_angle_deg pull. duty.segments duty.supports duty.gears duty.loads duty.disks duty.weight duty.torque_Nm duty.power_kW duty.speed_rpm duty.reversing"
    )
{
    protected override Whole Compute(ShaftState state, Findings findings)
    {
        var (shaft, model) = (findings.Fact<BearingCase>(), state.Model);
        var (sides, pieces) = (
            Enumerable.Range(0, 2 * model.X.Length).ToList(),
            Enumerable.Range(0, model.PieceSegments.Length).ToList()
        );
        double[] twisting =
        [
            .. pieces.Select(i =>
                (model.X[i + 1] - model.X[i])
                / (2 * findings.Settled(ShaftTopics.ShearModulusMpa) * model.RoundOf(model.PieceSegments[i]).Inertia)
            ),
        ];
        var (angle, least, most) = (0.0, 0.0, 0.0);
        foreach (var i in pieces)
        {
            angle += double.RadiansToDegrees(state.Torque(2 * i + 1) * twisting[i]);
            (least, most) = (Math.Min(least, angle), Math.Max(most, angle));
        }

        var twisted = pieces.Where(i => Math.Abs(state.Torque(2 * i + 1)) > 1e-3).Sum(i => model.X[i + 1] - model.X[i]);
        double ToProfile(int side) =>
            Math.Cbrt(32 / Math.PI * model.RoundOf(model.PieceSegments[(side - 1) / 2]).BendingModulus)
            / Strength.ProfileDiameter(
                state.Moment(side),
                state.Torque(side),
                findings.Settled(ShaftTopics.ProfileStressMPa)
            );
        var thinnest = sides[1..^1].MinBy(ToProfile);
        var (bending, torsional) = (
            BendingCriticals(shaft, model, findings.Settled(ShaftTopics.DensityKgM3)),
            TorsionalCriticals(shaft, model, twisting)
        );

        // Spans are those of the seats, so that the limit on deflection does not move with the bearings' load centres.
        var (nodes, seats) = (
            Enumerable.Range(0, model.X.Length).ToList(),
            (shaft.Supports ?? []).Select(support => support.XMm ?? 0).Order().ToList()
        );
        var bays = seats.Skip(1).Select((right, i) => right - seats[i]).ToList();
        double SpanAt(int node) =>
            seats.FindIndex(seat => seat > model.X[node]) is > 0 and var right ? bays[right - 1] : bays.Max();
        var sagging = model.Beam.Solve(
            model.WeightsN(findings.Settled(ShaftTopics.DensityKgM3), []),
            new double[nodes.Count]
        );

        // Beyond the modes that were found, nothing is known of the nearest.
        double? Nearest(List<double> speeds) =>
            shaft.SpeedRpm is { } rpm
            && speeds.Count > 0
            && (speeds.Count < CriticalSpeeds.MostModes || speeds[^1] > rpm)
                ? speeds.MinBy(speed => Math.Abs(rpm / speed - 1))
                : null;
        double? Off(double? speed) => shaft.SpeedRpm / speed is { } ratio ? Math.Abs(ratio - 1) : null;
        var weightLeftOut = UnloadedWeightN(shaft);
        var reactions = Enumerable.Range(0, seats.Count).Sum(state.Reaction);
        return new(
            sides.Max(state.Moment) / 1000,
            nodes.Max(state.Deflection),
            nodes.Max(node => state.Bow(node) / SpanAt(node)),
            bays.Sum() / (shaft.Segments?.Max(segment => segment.DiameterMm) ?? 1),
            most - least,
            twisted > 0 ? 1000 * (most - least) / twisted : 0,
            ToProfile(thinnest) is < 1e3 and var ratio ? ratio : null,
            model.X[thinnest / 2],
            Nearest(bending),
            Off(Nearest(bending)),
            Nearest(torsional),
            Off(Nearest(torsional)),
            bending.Exists(speed => speed < shaft.Rpm),
            findings.Settled(ShaftTopics.OverloadFactor)
                * state.MostCompression
                / LeastEulerLoad(model, findings.Settled(ShaftTopics.ElasticModulusMpa)),
            weightLeftOut / Math.Max(1, reactions),
            nodes.Max(node => Math.Abs(model.Bow(sagging, node)) / SpanAt(node)),
            state.IsUnloaded
        )
        {
            Bending = bending,
            Torsional = torsional,
            WeightLeftOutN = weightLeftOut,
            ReactionsN = reactions,
        };
    }

    protected override string Explain(Whole result, Findings findings) =>
        $"The largest moment is {Wording.Number(result.MomentMaxNm)} N·m, the largest deflection {Wording.Number(result.DeflectionMaxMm)} mm and the twist {Wording.Number(result.TwistDeg)}°.";

    private static double UnloadedWeightN(BearingCase shaft) =>
        (shaft.Disks ?? []).Sum(disk =>
            Math.Max(
                0,
                (Units.Gravity * disk.MassKg ?? 0)
                    - (shaft.Loads ?? [])
                        .Where(load => load.XMm == disk.XMm)
                        .Sum(load => shaft.Vertical == true ? Math.Abs(load.AlongN ?? 0) : Math.Max(0, -load.UpN ?? 0))
            )
        );

    // The thinnest section over the longest span, with both overhangs counted twice as free ends.
    private static double LeastEulerLoad(ShaftModel model, double elasticModulus)
    {
        var supports = model.Supports.Select(node => model.X[node]).Order().ToList();
        var length =
            supports.Zip(supports.Skip(1), (left, right) => right - left).Max()
            + 2 * (supports[0] - model.X[0] + model.X[^1] - supports[^1]);
        return Strength.EulerLoad(
            elasticModulus * model.PieceSegments.Min(segment => model.RoundOf(segment).Inertia),
            length
        );
    }

    private static List<double> BendingCriticals(BearingCase shaft, ShaftModel model, double density)
    {
        var inertias = new double[model.X.Length];
        foreach (var disk in shaft.Disks ?? [])
        {
            inertias[model.NodeAt(disk.XMm ?? 0)] += 1000 * disk.DiametralInertia ?? 0;
        }

        return CriticalSpeeds.Bending(model.Beam, model.Masses(density, shaft.Disks ?? []), inertias);
    }

    private static List<double> TorsionalCriticals(BearingCase shaft, ShaftModel model, double[] twisting)
    {
        var disks = (shaft.Disks ?? [])
            .Where(disk => disk.PolarInertia > 0)
            .GroupBy(disk => model.NodeAt(disk.XMm ?? 0))
            .OrderBy(node => node.Key)
            .ToList();
        return CriticalSpeeds.Torsion(
            [.. disks.Select(node => 1000 * node.Sum(disk => disk.PolarInertia ?? 0))],
            [.. disks.Skip(1).Select((node, i) => twisting[disks[i].Key..node.Key].Sum())]
        );
    }
}
