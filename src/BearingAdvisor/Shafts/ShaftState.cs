using BearingAdvisor.Mechanics.Shafts;
using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Shafts;

/// <summary>
/// The loaded shaft, in N and mm, by nodes and their <see cref="NodeSides"/>. A resultant is that of the worse
/// direction of turning, with each coupling's effect added in full.
/// </summary>
internal sealed class ShaftState
{
    // The forward case itself, where the shaft does not reverse.
    private readonly LoadCase reverse;
    private readonly List<Bending> couplings;
    private readonly Func<double, int> takesThrust;

    /// <param name="takesThrust">From the sum of the axial loads, the support that takes it.</param>
    public ShaftState(ShaftModel model, Findings rules, Func<double, int> takesThrust)
    {
        Model = model;
        this.takesThrust = takesThrust;
        var shaft = model.Shaft;
        var drives = new DriveLoads(shaft, rules);

        // Only the loads of gears change when the shaft reverses.
        List<PointLoad> steady = [.. shaft.Loads, .. OwnWeight(rules)];
        List<PointLoad> LoadsWhen(int turning) =>
            [.. shaft.Gears.Select(gear => drives.Load(gear, turning)), .. steady];

        var forwardLoads = LoadsWhen(turning: 1);
        LoadCase.RequireBalancedTorques(forwardLoads);
        Forward = new(model, forwardLoads, takesThrust);
        reverse = shaft.IsReversing ? new(model, LoadsWhen(turning: -1), takesThrust) : Forward;

        var couplingParts = shaft.Gears.Where(gear => gear.IsCoupling());
        couplings = [.. couplingParts.Select(gear => BendUnder(drives.Forces(gear).Radial, gear.PlaceMm()))];
    }

    public ShaftModel Model { get; }

    public LoadCase Forward { get; }

    /// <summary>The sum of the axial loads in each direction of turning.</summary>
    public IEnumerable<double> Thrusts => [-Forward.AxialReactions.Sum(), -reverse.AxialReactions.Sum()];

    public bool IsUnloaded =>
        Thrusts.All(thrust => thrust == 0)
        && Enumerable.Range(0, Model.SupportNodes.Length).All(support => Reaction(support) == 0);

    public double MostCompression => Math.Max(0, -Math.Min(Forward.Axial.Min(), reverse.Axial.Min()));

    public static double MomentAt(Bending plane, int side)
    {
        var moments = NodeSides.IsLeft(side) ? plane.MomentLeft : plane.MomentRight;
        return moments[NodeSides.NodeOf(side)];
    }

    /// <summary>The same loads on another model of this shaft.</summary>
    public ShaftState On(ShaftModel model, Findings rules) => new(model, rules, takesThrust);

    public double Moment(int side) => Resultant(plane => MomentAt(plane, side));

    /// <summary>In reverse the torque only changes its sign, so it is taken from the forward case.</summary>
    public double Torque(int side) => Forward.Torque[side];

    public double Axial(int side) => Math.Max(Math.Abs(Forward.Axial[side]), Math.Abs(reverse.Axial[side]));

    public double Slope(int node) => Resultant(plane => plane.Slope[node]);

    public double Deflection(int node) => Resultant(plane => plane.Deflection[node]);

    public double Bow(int node) => Resultant(plane => Model.Bow(plane, node));

    public double Reaction(int support) => Resultant(plane => plane.Reactions[support]);

    private double Resultant(Func<Bending, double> figure)
    {
        var forward = double.Hypot(figure(Forward.Y), figure(Forward.Z));
        var backward = double.Hypot(figure(reverse.Y), figure(reverse.Z));
        var resultant = Math.Max(forward, backward);
        foreach (var coupling in couplings)
        {
            resultant += Math.Abs(figure(coupling));
        }

        return resultant;
    }

    private IEnumerable<PointLoad> OwnWeight(Findings rules)
    {
        if (!Model.Shaft.CountsOwnWeight)
        {
            return [];
        }

        var weights = Model.WeightsN(rules.Settled(ShaftTopics.DensityKgM3), Model.Shaft.Disks);
        return weights.Select((weight, node) => new PointLoad { XMm = Model.X[node], UpN = -weight });
    }

    private Bending BendUnder(double force, double x)
    {
        var forces = new double[Model.X.Length];
        forces[Model.NodeAt(x)] = force;
        return Model.Beam.Solve(forces, new double[Model.X.Length]);
    }
}
