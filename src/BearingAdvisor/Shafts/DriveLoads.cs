using BearingAdvisor.Mechanics.Shafts;
using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Shafts;

/// <summary>Turns a gear, pulley, sprocket or coupling into a load on the shaft, which turns right-handed about +x when it runs forward.</summary>
internal static class DriveLoads
{
    public static double TorqueNm(BearingCase shaft) =>
        shaft.TorqueNm ?? (shaft.PowerKw is { } power ? Mechanics.Shaft.TorqueNm(power, shaft.Rpm) : 0);

    public static bool IsCoupling(Gear gear) => gear.Type >= GearType.Coupling;

    public static MeshForces Forces(Gear gear, BearingCase shaft, Findings rules)
    {
        var torque = gear.TorqueNm ?? TorqueNm(shaft);
        var tangential = gear.PitchDiameterMm is { } pitch ? MeshForces.TangentialN(torque, pitch) : 0;
        var pressure = gear.PressureAngleDeg ?? rules.Settled(ShaftTopics.PressureAngleDeg);
        return gear.Type switch
        {
            GearType.Spur or GearType.Helical => MeshForces.Helical(tangential, pressure, gear.HelixAngleDeg ?? 0),
            GearType.Herringbone => MeshForces.Helical(tangential, pressure, gear.HelixAngleDeg ?? 0) with
            {
                Axial = 0,
            },
            GearType.Bevel => MeshForces.Bevel(tangential, pressure, gear.ConeAngleDeg ?? 0),
            GearType.Worm or GearType.WormWheel => MeshForces.Worm(
                tangential,
                MeshForces.TangentialN(gear.MateTorqueNm ?? 0, gear.MateDiameterMm ?? 1),
                pressure,
                gear.Type == GearType.WormWheel
            ),
            _ => new(
                tangential,
                gear.PullN
                    ?? (
                        gear.TensionN is { } tension
                            ? MeshForces.BeltPull(tension, gear.WrapDeg ?? 180)
                            : rules.Settled(ShaftTopics.PullGroup[Wording.Of(gear.Type)])
                                * (IsCoupling(gear) ? Math.Sqrt(torque) : tangential)
                    ),
                0
            ),
        };
    }

    /// <param name="turning">1 forward, −1 in reverse.</param>
    public static PointLoad Load(Gear gear, BearingCase shaft, Findings rules, int turning)
    {
        var forces = Forces(gear, shaft, rules);
        var sense = turning * (gear.Flow == PowerFlow.In ? 1 : -1);
        var (z, y) = double.SinCosPi((gear.MateAngleDeg ?? 0) / 180);
        if (gear.Type > GearType.WormWheel)
        {
            // A coupling's force has no fixed direction, and is solved apart.
            var pull = IsCoupling(gear) ? 0 : forces.Radial;
            return new()
            {
                XMm = gear.XMm,
                UpN = pull * y,
                AcrossN = pull * z,
                TorqueNm = sense * (gear.TorqueNm ?? TorqueNm(shaft)),
            };
        }

        // A right-handed gear that drives is thrust along its own rotation vector; a bevel gear always away from its apex.
        var thrust =
            gear.Type == GearType.Bevel
                ? gear.Apex == Hand.Left
                    ? 1
                    : -1
                : -sense * (gear.Hand == Hand.Left ? -1 : 1);
        return new()
        {
            XMm = gear.XMm,
            YMm = gear.PitchDiameterMm / 2 * y,
            ZMm = gear.PitchDiameterMm / 2 * z,
            AlongN = thrust * forces.Axial,
            UpN = -forces.Radial * y - sense * forces.Tangential * z,
            AcrossN = -forces.Radial * z + sense * forces.Tangential * y,
        };
    }
}
