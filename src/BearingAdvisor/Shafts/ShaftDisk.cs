using BearingAdvisor.Cases;

namespace BearingAdvisor.Shafts;

/// <summary>A mass that the shaft carries. An inertia that is not given is 0, as of a point.</summary>
internal sealed record ShaftDisk(double XMm, double MassKg, double DiametralInertia, double PolarInertia)
{
    public static ShaftDisk Of(Disk disk) =>
        new(
            Guaranteed.Value(disk.XMm),
            Guaranteed.Value(disk.MassKg),
            disk.DiametralInertia ?? 0,
            disk.PolarInertia ?? 0
        );
}
