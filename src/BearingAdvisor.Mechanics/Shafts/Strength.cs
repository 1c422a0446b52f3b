namespace BearingAdvisor.Mechanics.Shafts;

/// <summary>A figure for bending and its twin for torsion.</summary>
internal sealed record Factors(double Bending, double Torsion);

/// <summary>The strength of a shaft, by the machine elements course unless said otherwise. Units: N, mm, MPa.</summary>
internal static class Strength
{
    /// <summary>d = (√(M² + T²)/(0.1·[σ]))^(1/3), for a solid section.</summary>
    public static double ProfileDiameter(double moment, double torque, double allowable) =>
        Math.Cbrt(double.Hypot(moment, torque) / (0.1 * allowable));

    /// <summary>K/(Kd·KF·β), or as DIN 743 and GOST 25504 have it, (K/Kd + 1/KF − 1)/β.</summary>
    public static double Reduction(double notchOverSize, double surface, double hardening, bool asSum) =>
        (asSum ? notchOverSize + 1 / surface - 1 : notchOverSize / surface) / hardening;

    /// <summary>
    /// 1/S = (KD·amplitude + ψ·mean)/endurance, for bending and for torsion, so that a stress of zero drops out.
    /// Bending is fully reversed. Torque pulsates from zero, unless it reverses too.
    /// </summary>
    public static Factors Usage(
        Stresses stress,
        bool reversing,
        Factors endurance,
        Factors reduction,
        Factors meanSensitivity
    )
    {
        var normal = reduction.Bending * stress.Bending + meanSensitivity.Bending * stress.Axial;
        var shearWeight = reversing ? reduction.Torsion : (reduction.Torsion + meanSensitivity.Torsion) / 2;
        return new(normal / endurance.Bending, shearWeight * stress.Torsion / endurance.Torsion);
    }

    /// <summary>
    /// The course's screening: the full check may be skipped only while Mred/(0.1·d³) is below ε·σ-1/(Kσ·S).
    /// </summary>
    public static bool NeedsFullCheck(
        double moment,
        double torque,
        double diameter,
        double endurance,
        double notch,
        double safety
    )
    {
        var reducedStress = double.Hypot(moment, torque) / (0.1 * Math.Pow(diameter, 3));

        // The course's curve of ε falls from 1 at 20 mm to 0.6 at 150 mm.
        var sizeFactor = 0.6 + 0.4 * Math.Pow((150 - Math.Clamp(diameter, 20, 150)) / 130, 2);
        return reducedStress >= sizeFactor * endurance / (notch * safety);
    }

    /// <summary>KFσ = 1 − 0.22·lg Rz·(lg(σB/20) − 1), at most 1, and KFτ = 0.575·KFσ + 0.425 (DIN 743-2).</summary>
    public static Factors Surface(double rzUm, double tensile)
    {
        var bending = Math.Min(1, 1 - 0.22 * Math.Log10(rzUm) * (Math.Log10(tensile / 20) - 1));
        return new(bending, 0.575 * bending + 0.425);
    }

    /// <summary>
    /// 2·T/(d·h·l): the pressure on a parallel key's side or, with its width for h, its shear stress.
    /// </summary>
    public static double KeyStress(double torque, double diameter, double height, double workingLength) =>
        2 * torque / (diameter * height * workingLength);

    /// <summary>F = π²·E·I/l², at which a column on two hinges buckles.</summary>
    public static double EulerLoad(double bendingStiffness, double length) =>
        Math.PI * Math.PI * bendingStiffness / (length * length);
}
