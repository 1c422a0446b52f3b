namespace BearingAdvisor.Mechanics.Shafts;

/// <summary>A figure for bending and its twin for torsion.</summary>
internal sealed record Factors(double Bending, double Torsion);

/// <summary>Nominal stresses in MPa, from moments in N·mm and a force in N.</summary>
internal sealed record Stresses(double Bending, double Torsion, double Axial)
{
    public static Stresses In(Round section, double moment, double torque, double axial) =>
        new(
            Math.Abs(moment) / section.BendingModulus,
            Math.Abs(torque) / section.TorsionModulus,
            Math.Abs(axial) / section.Area
        );

    /// <param name="shearWeight">3 by the fourth theory (von Mises), 4 by the third.</param>
    public double Equivalent(double shearWeight) =>
        Math.Sqrt(Math.Pow(Bending + Axial, 2) + shearWeight * Torsion * Torsion);
}

/// <summary>The course's strength formulas for a shaft.</summary>
internal static class Strength
{
    /// <summary>d = (√(M² + T²)/(0.1·[σ]))^(1/3), for a solid section.</summary>
    public static double ProfileDiameter(double moment, double torque, double allowable) =>
        Math.Cbrt(double.Hypot(moment, torque) / (0.1 * allowable));

    /// <summary>K/(Kd·KF·β), or as DIN 743 and GOST 25504 have it, (K/Kd + 1/KF − 1)/β.</summary>
    public static double Reduction(double notchOverSize, double surface, double hardening, bool asSum) =>
        (asSum ? notchOverSize + 1 / surface - 1 : notchOverSize / surface) / hardening;

    /// <summary>1/Sσ and 1/Sτ, so that a stress of zero drops out. Bending is fully reversed; torque pulsates from zero unless it reverses too.</summary>
    public static Factors Usage(
        Stresses stress,
        bool reversing,
        Factors endurance,
        Factors reduction,
        Factors meanSensitivity
    ) =>
        new(
            (reduction.Bending * stress.Bending + meanSensitivity.Bending * stress.Axial) / endurance.Bending,
            (reversing ? reduction.Torsion : (reduction.Torsion + meanSensitivity.Torsion) / 2)
                * stress.Torsion
                / endurance.Torsion
        );

    /// <summary>The course's screening: the full check may be skipped only while Mred/(0.1·d³) is below ε·σ-1/(Kσ·S).</summary>
    public static bool NeedsFullCheck(
        double moment,
        double torque,
        double diameter,
        double endurance,
        double notch,
        double safety
    ) =>
        double.Hypot(moment, torque) / (0.1 * Math.Pow(diameter, 3))
        >= (0.6 + 0.4 * Math.Pow((150 - Math.Clamp(diameter, 20, 150)) / 130, 2)) * endurance / (notch * safety);

    /// <summary>KF by DIN 743-2.</summary>
    public static Factors Surface(double rzUm, double tensile)
    {
        var bending = Math.Min(1, 1 - 0.22 * Math.Log10(rzUm) * (Math.Log10(tensile / 20) - 1));
        return new(bending, 0.575 * bending + 0.425);
    }

    /// <summary>The pressure on a parallel key's side, or with its width for the height, its shear stress.</summary>
    public static double KeyStress(double torque, double diameter, double height, double workingLength) =>
        2 * torque / (diameter * height * workingLength);

    /// <summary>Of a column on two hinges.</summary>
    public static double EulerLoad(double bendingStiffness, double length) =>
        Math.PI * Math.PI * bendingStiffness / (length * length);
}
