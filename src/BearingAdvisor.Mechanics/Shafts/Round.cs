namespace BearingAdvisor.Mechanics.Shafts;

/// <summary>A solid or hollow round section, in mm.</summary>
/// <param name="LostModulus">What keyways or a cross hole take from both section moduli.</param>
internal sealed record Round(double Diameter, double Bore = 0, double LostModulus = 0)
{
    public double Area => Math.PI * (Diameter * Diameter - Bore * Bore) / 4;

    public double Inertia => Math.PI * (Math.Pow(Diameter, 4) - Math.Pow(Bore, 4)) / 64;

    public double BendingModulus => 2 * Inertia / Diameter - LostModulus;

    public double TorsionModulus => 4 * Inertia / Diameter - LostModulus;

    public Round WithKeyways(int count, double width, double depth) =>
        this with
        {
            LostModulus = LostModulus + count * width * depth * Math.Pow(Diameter - depth, 2) / (2 * Diameter),
        };

    public Round WithCrossHole(double hole) => this with { LostModulus = LostModulus + hole * Diameter * Diameter / 6 };
}
