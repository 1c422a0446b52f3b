using BearingAdvisor.Cases;
using BearingAdvisor.Mechanics.Shafts;
using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Shafts;

/// <summary>
/// The loaded shaft, in N and mm. A side is 2·node just left of a node and 2·node + 1 just right of it. Resultants take the worse
/// direction of turning, with each coupling's effect added in full.
/// </summary>
internal sealed class ShaftState
{
    // Torques that are typed in, or worked out from rounded forces, balance only so well.
    private const double TorqueTolerance = 0.01;

    private readonly List<Case> cases;
    private readonly List<Bending> couplings;

    /// <param name="thrustAt">From the sum of the axial loads, the support that takes it.</param>
    public ShaftState(ShaftModel model, BearingCase shaft, Findings rules, Func<double, int> thrustAt)
    {
        Model = model;
        var gears = shaft.Gears ?? [];
        int[] directions = shaft.Reversing == true ? [1, -1] : [1];
        var weights =
            shaft.Weight == true ? model.WeightsN(rules.Settled(ShaftTopics.DensityKgM3), shaft.Disks ?? []) : [];
        List<PointLoad> plain =
        [
            .. shaft.Loads ?? [],
            .. weights.Select((weight, node) => new PointLoad { XMm = model.X[node], UpN = -weight }),
        ];

        // Plain loads stay as they are in reverse. The torque only changes its sign, so it is taken from the forward case.
        cases =
        [
            .. directions.Select(turning =>
                Solve([.. gears.Select(gear => DriveLoads.Load(gear, shaft, rules, turning))], plain, turning, thrustAt)
            ),
        ];
        couplings =
        [
            .. gears
                .Where(DriveLoads.IsCoupling)
                .Select(gear =>
                    Plane([new() { XMm = gear.XMm }], _ => DriveLoads.Forces(gear, shaft, rules).Radial, _ => 0)
                ),
        ];
    }

    public ShaftModel Model { get; }

    public Case Forward => cases[0];

    /// <summary>The sum of the axial loads in each direction of turning.</summary>
    public IEnumerable<double> Thrusts => cases.Select(one => -one.AxialReactions.Sum());

    public bool IsUnloaded =>
        Thrusts.All(thrust => thrust == 0)
        && Enumerable.Range(0, Model.Supports.Length).All(support => Reaction(support) == 0);

    public double MostCompression => Math.Max(0, -cases.Min(one => one.Axial.Min()));

    public static double MomentAt(Bending plane, int side) =>
        (side % 2 == 0 ? plane.MomentLeft : plane.MomentRight)[side / 2];

    public double Moment(int side) => Worst(plane => MomentAt(plane, side));

    public double Torque(int side) => Forward.Torque[side];

    public double Axial(int side) => Math.Max(Math.Abs(cases[0].Axial[side]), Math.Abs(cases[^1].Axial[side]));

    public double Slope(int node) => Worst(plane => plane.Slope[node]);

    public double Deflection(int node) => Worst(plane => plane.Deflection[node]);

    public double Bow(int node) => Worst(plane => Model.Bow(plane, node));

    public double Reaction(int support) => Worst(plane => plane.Reactions[support]);

    private double Worst(Func<Bending, double> figure)
    {
        var worst = Math.Max(
            double.Hypot(figure(cases[0].Y), figure(cases[0].Z)),
            double.Hypot(figure(cases[^1].Y), figure(cases[^1].Z))
        );
        foreach (var coupling in couplings)
        {
            worst += Math.Abs(figure(coupling));
        }

        return worst;
    }

    private Case Solve(List<PointLoad> ofGears, IReadOnlyList<PointLoad> plain, int turning, Func<double, int> thrustAt)
    {
        static double TorqueOf(PointLoad load) =>
            (load.YMm * load.AcrossN ?? 0) - (load.ZMm * load.UpN ?? 0) + 1000 * (load.TorqueNm ?? 0);
        List<PointLoad> loads = [.. ofGears, .. plain];
        var (left, largest) = (
            loads.Sum(TorqueOf),
            loads.Select(load => Math.Abs(TorqueOf(load))).DefaultIfEmpty().Max()
        );
        Requirements.Require(
            turning < 0 || Math.Abs(left) <= TorqueTolerance * largest,
            "loads",
            $"the torques do not balance: {Wording.Number(left / 1000)} N·m is left over. What comes in must go out; look at each flow and sign, or add a load with the opposite torque."
        );
        var reactions = new double[Model.Supports.Length];
        var thrust = loads.Sum(load => load.AlongN ?? 0);
        reactions[thrustAt(thrust)] = 0 - thrust;
        var axial = Running(
            [
                .. loads,
                .. reactions.Select(
                    (reaction, i) => new PointLoad { XMm = Model.X[Model.Supports[i]], AlongN = reaction }
                ),
            ],
            load => -load.AlongN ?? 0
        );
        return new(
            Plane(loads, load => load.UpN, load => load.YMm),
            Plane(loads, load => load.AcrossN, load => load.ZMm),
            Running(loads, TorqueOf),
            axial,
            reactions
        );
    }

    private Bending Plane(List<PointLoad> loads, Func<PointLoad, double?> force, Func<PointLoad, double?> arm) =>
        Model.Beam.Solve(
            AtNodes(loads, load => force(load) ?? 0),
            AtNodes(loads, load => arm(load) * load.AlongN ?? 0)
        );

    private double[] AtNodes(List<PointLoad> loads, Func<PointLoad, double> value)
    {
        var sums = new double[Model.X.Length];
        loads.ForEach(load => sums[Model.NodeAt(load.XMm ?? 0)] += value(load));
        return sums;
    }

    /// <summary>On each side, the sum of what acts to its left.</summary>
    private double[] Running(List<PointLoad> loads, Func<PointLoad, double> value)
    {
        var (steps, sides, sum) = (AtNodes(loads, value), new double[2 * Model.X.Length], 0.0);
        for (var node = 0; node < steps.Length; node++)
        {
            sides[2 * node] = sum;
            sides[2 * node + 1] = sum += steps[node];
        }

        return sides;
    }

    internal sealed record Case(Bending Y, Bending Z, double[] Torque, double[] Axial, double[] AxialReactions);
}
