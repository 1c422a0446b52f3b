using BearingAdvisor.Cases;
using BearingAdvisor.Mechanics.Shafts;
using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Shafts;

/// <summary>
/// Turns a gear, pulley, sprocket or coupling into a load on the shaft. Running forward, the shaft turns right-handed
/// about +x.
/// </summary>
internal sealed class DriveLoads(GivenShaft shaft, Findings rules)
{
    // The wrap of a belt on two pulleys of one size.
    private const double HalfTurnDeg = 180;

    public MeshForces Forces(Gear gear)
    {
        var tangential = gear.PitchDiameterMm is { } pitch ? MeshForces.TangentialN(TorqueNm(gear), pitch) : 0;
        var pressureAngle = gear.PressureAngleDeg ?? rules.Settled(ShaftTopics.PressureAngleDeg);
        return gear.Type switch
        {
            GearType.Spur => MeshForces.Helical(tangential, pressureAngle, 0),
            GearType.Helical => Helical(gear, tangential, pressureAngle),
            GearType.Herringbone => Helical(gear, tangential, pressureAngle) with { Axial = 0 },
            GearType.Bevel => MeshForces.Bevel(tangential, pressureAngle, Guaranteed.Value(gear.ConeAngleDeg)),
            GearType.Worm or GearType.WormWheel => Worm(gear, tangential, pressureAngle),
            _ => new(tangential, PullN(gear, tangential), 0),
        };
    }

    /// <param name="turning">1 forward, −1 in reverse.</param>
    public PointLoad Load(Gear gear, int turning)
    {
        var forces = Forces(gear);
        var torqueSign = turning * (gear.Flow == PowerFlow.In ? 1 : -1);
        var (mateZ, mateY) = double.SinCosPi((gear.MateAngleDeg ?? 0) / HalfTurnDeg);
        if (!gear.IsToothed())
        {
            // A coupling's force has no fixed direction, and is solved apart.
            var pull = gear.IsCoupling() ? 0 : forces.Radial;
            return new()
            {
                XMm = gear.XMm,
                UpN = pull * mateY,
                AcrossN = pull * mateZ,
                TorqueNm = torqueSign * TorqueNm(gear),
            };
        }

        return new()
        {
            XMm = gear.XMm,
            YMm = gear.PitchDiameterMm / 2 * mateY,
            ZMm = gear.PitchDiameterMm / 2 * mateZ,
            AlongN = ThrustSign(gear, torqueSign) * forces.Axial,
            UpN = -forces.Radial * mateY - torqueSign * forces.Tangential * mateZ,
            AcrossN = -forces.Radial * mateZ + torqueSign * forces.Tangential * mateY,
        };
    }

    private static MeshForces Helical(Gear gear, double tangential, double pressureAngle) =>
        MeshForces.Helical(tangential, pressureAngle, Guaranteed.Value(gear.HelixAngleDeg));

    private static MeshForces Worm(Gear gear, double tangential, double pressureAngle)
    {
        var mateTangential = MeshForces.TangentialN(
            Guaranteed.Value(gear.MateTorqueNm),
            Guaranteed.Value(gear.MateDiameterMm)
        );
        return MeshForces.Worm(tangential, mateTangential, pressureAngle, gear.Type == GearType.WormWheel);
    }

    // A bevel gear is always thrust away from its apex. A right-handed gear that drives is thrust along its own
    // rotation vector.
    private static int ThrustSign(Gear gear, int torqueSign)
    {
        if (gear.Type == GearType.Bevel)
        {
            return gear.Apex == Hand.Left ? 1 : -1;
        }

        return gear.Hand == Hand.Left ? torqueSign : -torqueSign;
    }

    private double TorqueNm(Gear gear) => gear.TorqueNm ?? shaft.TorqueNm;

    /// <summary>The side force of a belt, chain or coupling.</summary>
    private double PullN(Gear gear, double tangential)
    {
        if (gear.PullN is { } pull)
        {
            return pull;
        }

        if (gear.TensionN is { } tension)
        {
            return MeshForces.BeltPull(tension, gear.WrapDeg ?? HalfTurnDeg);
        }

        var usualFactor = rules.Settled(ShaftTopics.PullGroup[Wording.Of(gear.Type)]);
        return usualFactor * (gear.IsCoupling() ? Math.Sqrt(TorqueNm(gear)) : tangential);
    }
}
