using static System.Math;

namespace BearingAdvisor.Mechanics.Heat;

internal sealed record FrictionLoad(double RadialN, double AxialN, double Rpm);

/// <summary>Grr and Gsl of SKF's friction model, by type, in N and mm (General catalogue, pp. 92–98).</summary>
internal sealed class SkfVariables(SkfConstants k, double dm, FrictionLoad load)
{
    private readonly double fr = load.RadialN;
    private readonly double fa = load.AxialN;

    public (double Rolling, double Sliding) Of(BearingType type, double staticRatingN, double axialFactor) =>
        type switch
        {
            BearingType.DeepGrooveBall or BearingType.InsertBall => DeepGroove(staticRatingN),
            BearingType.AngularContactBall => WithBallInertia(Pow(dm, 4), Pow(dm, 1.97), Pow(dm, 0.26)),
            BearingType.SelfAligningBall => WithBallInertia(Pow(dm, 3.5), dm * dm, Pow(dm, -0.12)),
            BearingType.CylindricalRoller => Cylindrical(),
            BearingType.TaperedRoller => Tapered(axialFactor),
            BearingType.SphericalRoller => Spherical(),
            BearingType.ThrustBall => ThrustBall(),
            BearingType.ThrustCylindricalRoller => ThrustCylindrical(),
            BearingType.ThrustSphericalRoller => ThrustSpherical(),
            _ => throw new ArgumentOutOfRangeException(nameof(type), type, "SKF's model has no formula for it."),
        };

    /// <summary>The part of Gsl of a spherical thrust bearing that fades as a film forms on its flange.</summary>
    public double OfThrustFlange() => k.S4 * Pow(dm, 0.76) * (fr + k.S5 * fa);

    private (double, double) DeepGroove(double staticRatingN)
    {
        if (fa == 0)
        {
            return (k.R1 * Pow(dm, 1.96) * Pow(fr, 0.54), k.S1 * Pow(dm, -0.26) * Pow(fr, 5.0 / 3));
        }

        var contactAngleDeg = Min(90, 24.6 * Pow(fa / staticRatingN, 0.24));
        var sine = Sin(double.DegreesToRadians(contactAngleDeg));
        var rolling = k.R1 * Pow(dm, 1.96) * Pow(fr + k.R2 * fa / sine, 0.54);
        var sliding = k.S1 * Pow(dm, -0.145) * Cbrt(Pow(fr, 5) + k.S2 * Pow(dm, 1.5) * Pow(fa, 4) / sine);
        return (rolling, sliding);
    }

    private (double, double) WithBallInertia(double inertiaSize, double rollingSize, double slidingSize)
    {
        var inertia = inertiaSize * load.Rpm * load.Rpm;
        var rolling = k.R1 * rollingSize * Pow(fr + k.R3 * inertia + k.R2 * fa, 0.54);
        var sliding = k.S1 * slidingSize * (Pow(fr + k.S3 * inertia, 4.0 / 3) + k.S2 * Pow(fa, 4.0 / 3));
        return (rolling, sliding);
    }

    private (double, double) Cylindrical() =>
        (k.R1 * Pow(dm, 2.41) * Pow(fr, 0.31), k.S1 * Pow(dm, 0.9) * fa + k.S2 * dm * fr);

    private (double, double) Tapered(double y) =>
        (k.R1 * Pow(dm, 2.38) * Pow(fr + k.R2 * y * fa, 0.31), k.S1 * Pow(dm, 0.82) * (fr + k.S2 * y * fa));

    private (double, double) Spherical()
    {
        var rollingLight = k.R1 * Pow(dm, 1.85) * Pow(fr + k.R2 * fa, 0.54);
        var rollingHeavy = k.R3 * Pow(dm, 2.3) * Pow(fr + k.R4 * fa, 0.31);
        var slidingLight = k.S1 * Pow(dm, 0.25) * Cbrt(Pow(fr, 4) + k.S2 * Pow(fa, 4));
        var slidingHeavy = k.S3 * Pow(dm, 0.94) * Cbrt(Pow(fr, 3) + k.S4 * Pow(fa, 3));
        return (Min(rollingLight, rollingHeavy), Min(slidingLight, slidingHeavy));
    }

    private (double, double) ThrustBall() =>
        (k.R1 * Pow(dm, 1.83) * Pow(fa, 0.54), k.S1 * Pow(dm, 0.05) * Pow(fa, 4.0 / 3));

    private (double, double) ThrustCylindrical() => (k.R1 * Pow(dm, 2.38) * Pow(fa, 0.31), k.S1 * Pow(dm, 0.62) * fa);

    private (double, double) ThrustSpherical()
    {
        var rollingLight = k.R1 * Pow(dm, 1.96) * Pow(fr + k.R2 * fa, 0.54);
        var rollingHeavy = k.R3 * Pow(dm, 2.39) * Pow(fr + k.R4 * fa, 0.31);
        var slidingLight = k.S1 * Pow(dm, -0.35) * (Pow(fr, 5.0 / 3) + k.S2 * Pow(fa, 5.0 / 3));
        var slidingHeavy = k.S3 * Pow(dm, 0.89) * (fr + fa);
        return (Min(rollingLight, rollingHeavy), Min(slidingLight, slidingHeavy));
    }
}
