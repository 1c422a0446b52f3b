namespace BearingAdvisor.Mechanics.Shafts;

/// <summary>A solid or hollow round section, in mm.</summary>
/// <param name="LostModulus">What keyways or a cross hole take from both section moduli.</param>
internal sealed record Round(double Diameter, double Bore = 0, double LostModulus = 0)
{
    public double Area => Math.PI * (Diameter * Diameter - Bore * Bore) / 4;

    /// <summary>I = π·(d⁴ − d0⁴)/64.</summary>
    public double Inertia => Math.PI * (Math.Pow(Diameter, 4) - Math.Pow(Bore, 4)) / 64;

    public double BendingModulus => 2 * Inertia / Diameter - LostModulus;

    public double TorsionModulus => 4 * Inertia / Diameter - LostModulus;

    /// <summary>Each keyway takes b·t1·(d − t1)²/(2·d) from both moduli.</summary>
    public Round WithKeyways(int count, double width, double depth) =>
        this with
        {
            LostModulus = LostModulus + count * width * depth * Math.Pow(Diameter - depth, 2) / (2 * Diameter),
        };

    /// <summary>A cross hole takes dh·d²/6 from both moduli (DIN 743-2).</summary>
    public Round WithCrossHole(double hole) => this with { LostModulus = LostModulus + hole * Diameter * Diameter / 6 };
}
