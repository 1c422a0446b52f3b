using BearingAdvisor.Cases;
using BearingAdvisor.Mechanics.Shafts;
using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Shafts;

/// <summary>A shaft under the loads of one direction of turning, in N and mm.</summary>
internal sealed class LoadCase
{
    // Torques that are typed in, or worked out from rounded forces, balance only so well.
    private const double TorqueTolerance = 0.01;

    private readonly ShaftModel model;

    /// <param name="takesThrust">From the sum of the axial loads, the support that takes it.</param>
    public LoadCase(ShaftModel model, List<PointLoad> loads, Func<double, int> takesThrust)
    {
        this.model = model;
        var thrust = loads.Sum(load => load.AlongN ?? 0);

        // Subtracting from 0 keeps the reaction to no thrust from being −0.
        AxialReactions = new double[model.SupportNodes.Length];
        AxialReactions[takesThrust(thrust)] = 0 - thrust;
        var reactions = model.SupportNodes.Select(
            (node, i) => new PointLoad { XMm = model.X[node], AlongN = AxialReactions[i] }
        );

        Axial = SumsFromLeft([.. loads, .. reactions], load => -load.AlongN ?? 0);
        Torque = SumsFromLeft(loads, TorqueOf);
        Y = Bend(loads, force: load => load.UpN, arm: load => load.YMm);
        Z = Bend(loads, force: load => load.AcrossN, arm: load => load.ZMm);
    }

    public Bending Y { get; }

    public Bending Z { get; }

    /// <summary>On each side of each node.</summary>
    public double[] Torque { get; }

    /// <summary>On each side of each node; tension is positive.</summary>
    public double[] Axial { get; }

    public double[] AxialReactions { get; }

    public static void RequireBalancedTorques(List<PointLoad> loads)
    {
        var leftOver = loads.Sum(TorqueOf);
        var largest = loads.Select(load => Math.Abs(TorqueOf(load))).DefaultIfEmpty().Max();
        Requirements.Require(
            Math.Abs(leftOver) <= TorqueTolerance * largest,
            "loads",
            $"the torques do not balance: {Wording.Number(leftOver / 1000)} N·m is left over. What comes in must "
                + "go out; look at each flow and sign, or add a load with the opposite torque."
        );
    }

    private static double TorqueOf(PointLoad load) =>
        (load.YMm * load.AcrossN ?? 0) - (load.ZMm * load.UpN ?? 0) + 1000 * (load.TorqueNm ?? 0);

    // An axial load that acts off the axis bends the shaft as a couple.
    private Bending Bend(List<PointLoad> loads, Func<PointLoad, double?> force, Func<PointLoad, double?> arm)
    {
        var forces = SumsAtNodes(loads, load => force(load) ?? 0);
        var couples = SumsAtNodes(loads, load => arm(load) * load.AlongN ?? 0);
        return model.Beam.Solve(forces, couples);
    }

    private double[] SumsAtNodes(List<PointLoad> loads, Func<PointLoad, double> value)
    {
        var sums = new double[model.X.Length];
        foreach (var load in loads)
        {
            sums[model.NodeAt(load.PlaceMm())] += value(load);
        }

        return sums;
    }

    /// <summary>On each side, the sum of what acts to its left.</summary>
    private double[] SumsFromLeft(List<PointLoad> loads, Func<PointLoad, double> value)
    {
        var jumps = SumsAtNodes(loads, value);
        var sides = new double[2 * jumps.Length];
        var sum = 0.0;
        for (var node = 0; node < jumps.Length; node++)
        {
            sides[NodeSides.LeftOf(node)] = sum;
            sum += jumps[node];
            sides[NodeSides.RightOf(node)] = sum;
        }

        return sides;
    }
}
