namespace BearingAdvisor.Mechanics.Plain;

internal sealed record Solid(string Name, double ModulusMpa, double Poisson);

/// <summary>The supports of instruments. Units: N, mm, MPa, N·mm.</summary>
internal static class PointSupport
{
    /// <summary>
    /// A cone on the edge of a hole: M = f·r·(Fa/sin α + Fr/cos α), α being half the cone's angle. Under both loads
    /// this is an upper bound.
    /// </summary>
    public static double CentreMoment(double axialN, double radialN, double radius, double coneDeg, double friction)
    {
        var halfAngle = double.DegreesToRadians(coneDeg / 2);
        var normalN = axialN / Math.Sin(halfAngle) + radialN / Math.Cos(halfAngle);
        return friction * radius * normalN;
    }

    /// <summary>Hertz: a = (3·Fa·Re/(4·E*))^(1/3), with 1/Re = 1/r_tip − 1/r_cup and 1/E* = Σ(1 − ν²)/E.</summary>
    public static double SpotRadius(double axialN, double tipRadius, double cupRadius, Solid tip, Solid cup) =>
        Math.Cbrt(0.75 * axialN / (1 / tipRadius - 1 / cupRadius) * (Compliance(tip) + Compliance(cup)));

    /// <summary>Hertz: p0 = 1.5·Fa/(π·a²).</summary>
    public static double PeakStress(double axialN, double spotRadius) =>
        1.5 * axialN / (Math.PI * spotRadius * spotRadius);

    /// <summary>M = (3π/16)·f·Fa·a, for a pivot that spins on its Hertzian spot.</summary>
    public static double PivotMoment(double axialN, double spotRadius, double friction) =>
        3 * Math.PI / 16 * friction * axialN * spotRadius;

    private static double Compliance(Solid solid) => (1 - solid.Poisson * solid.Poisson) / solid.ModulusMpa;
}
