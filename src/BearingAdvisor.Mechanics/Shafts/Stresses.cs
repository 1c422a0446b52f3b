namespace BearingAdvisor.Mechanics.Shafts;

/// <summary>Nominal stresses in MPa, from moments in N·mm and a force in N.</summary>
internal sealed record Stresses(double Bending, double Torsion, double Axial)
{
    public static Stresses In(Round section, double moment, double torque, double axial) =>
        new(
            Math.Abs(moment) / section.BendingModulus,
            Math.Abs(torque) / section.TorsionModulus,
            Math.Abs(axial) / section.Area
        );

    /// <summary>σ = √((σb + σa)² + k·τ²).</summary>
    /// <param name="shearWeight">k is 3 by the fourth theory (von Mises), 4 by the third.</param>
    public double Equivalent(double shearWeight) =>
        Math.Sqrt(Math.Pow(Bending + Axial, 2) + shearWeight * Torsion * Torsion);
}
