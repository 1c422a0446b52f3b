using BearingAdvisor.Mechanics.Shafts;

namespace BearingAdvisor.Shafts;

/// <summary>A shaft's critical speeds of one kind, in rising order, set against its running speed.</summary>
internal sealed class Resonances(List<double> speedsRpm, double? runningRpm)
{
    // From kg·m² to t·mm², which N and mm call for.
    private const double ToTonneMm2 = 1000;

    public List<double> SpeedsRpm => speedsRpm;

    /// <summary>Null when the speed is not given, or lies beyond the modes that were found.</summary>
    public double? NearestRpm
    {
        get
        {
            if (runningRpm is not { } rpm || speedsRpm.Count == 0)
            {
                return null;
            }

            var isAmongThem = speedsRpm.Count < CriticalSpeeds.MostModes || speedsRpm[^1] > rpm;
            return isAmongThem ? speedsRpm.MinBy(speed => Math.Abs(rpm / speed - 1)) : null;
        }
    }

    public double? ShareOffNearest => runningRpm / NearestRpm is { } ratio ? Math.Abs(ratio - 1) : null;

    public bool RunsAboveFirst => speedsRpm.Exists(speed => speed < runningRpm);

    public static Resonances InBending(ShaftModel model, double density)
    {
        var disks = model.Shaft.Disks;
        var inertias = new double[model.X.Length];
        foreach (var disk in disks)
        {
            inertias[model.NodeAt(disk.XMm)] += ToTonneMm2 * disk.DiametralInertia;
        }

        return new(CriticalSpeeds.Bending(model.Beam, model.Masses(density, disks), inertias), model.Shaft.SpeedRpm);
    }

    /// <param name="compliances">Each piece's twist under a unit torque.</param>
    public static Resonances InTorsion(ShaftModel model, double[] compliances)
    {
        var flywheels = model.Shaft.Disks.Where(disk => disk.PolarInertia > 0);
        var byNode = flywheels.GroupBy(disk => model.NodeAt(disk.XMm)).OrderBy(node => node.Key).ToList();
        var inertias = byNode.Select(node => ToTonneMm2 * node.Sum(disk => disk.PolarInertia));
        var between = byNode.Zip(byNode.Skip(1), (left, right) => compliances[left.Key..right.Key].Sum());
        return new(CriticalSpeeds.Torsion([.. inertias], [.. between]), model.Shaft.SpeedRpm);
    }
}
