namespace BearingAdvisor.Mechanics.Plain;

/// <summary>Bearings without a full oil film (machine elements course). Units: N, mm, MPa, m/s, rpm, W.</summary>
internal static class Sliding
{
    /// <summary>p = Fr/(d·l).</summary>
    public static double JournalPressure(double radialN, double diameter, double length) =>
        radialN / (diameter * length);

    /// <summary>l = max(Fr/(d·[p]), π·Fr·n/(60000·[pv])). An unknown limit asks for no length.</summary>
    public static double JournalLength(
        double radialN,
        double diameter,
        double rpm,
        double? pressureLimit,
        double? pvLimit
    )
    {
        var forPressure = radialN / (diameter * pressureLimit);
        var forHeat = Math.PI * radialN * rpm / (60_000 * pvLimit);
        return Math.Max(forPressure ?? 0, forHeat ?? 0);
    }

    /// <summary>d = √(Fr/(λ·[p])), or larger if the length that [pv] needs would exceed λ·d.</summary>
    public static double JournalDiameter(
        double radialN,
        double rpm,
        double lengthRatio,
        double pressureLimit,
        double? pvLimit
    )
    {
        var forPressure = Math.Sqrt(radialN / (lengthRatio * pressureLimit));

        // The length that pv needs is the same at any diameter.
        var lengthForHeat = JournalLength(radialN, diameter: 1, rpm, pressureLimit: null, pvLimit);
        return Math.Max(forPressure, lengthForHeat / lengthRatio);
    }

    /// <summary>Pf = f′·Fr·v, where f′ = (4/π)·f = 1.27·f for a journal that has run in.</summary>
    public static double JournalFrictionPower(double radialN, double diameter, double rpm, double flatCoefficient) =>
        4 / Math.PI * flatCoefficient * radialN * Shaft.SurfaceSpeed(diameter, rpm);

    /// <summary>A = φ·π·(d² − d0²)/4 for one face, φ being the share that the grooves leave.</summary>
    public static double FaceArea(double outer, double inner, double grooveFactor) =>
        grooveFactor * Math.PI * (outer * outer - inner * inner) / 4;

    /// <summary>Twice the friction radius at uniform pressure: 2·(d³ − d0³)/(3·(d² − d0²)).</summary>
    public static double FaceFrictionDiameter(double outer, double inner) =>
        2 * (Math.Pow(outer, 3) - Math.Pow(inner, 3)) / (3 * (outer * outer - inner * inner));

    /// <summary>
    /// The mean diameter, at which friction acts once the face has worn in (Khurmi and Gupta, ch. 10).
    /// </summary>
    public static double WornFaceFrictionDiameter(double outer, double inner) => (outer + inner) / 2;
}
