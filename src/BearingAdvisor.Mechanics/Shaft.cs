namespace BearingAdvisor.Mechanics;

/// <summary>Speeds and first sizing of a shaft (machine elements course).</summary>
internal static class Shaft
{
    /// <summary>ω = π·n/30, in rad/s.</summary>
    public static double AngularSpeed(double rpm) => Math.PI * rpm / 30;

    /// <summary>v = π·d·n/60000, in m/s.</summary>
    public static double SurfaceSpeed(double diameterMm, double rpm) => Math.PI * diameterMm * rpm / 60_000;

    /// <summary>T = P/ω, in N·m. It needs a turning shaft.</summary>
    public static double TorqueNm(double powerKw, double rpm) => 1000 * powerKw / AngularSpeed(rpm);

    /// <summary>d = (16·T/(π·[τ]))^(1/3) for a solid shaft. Bending is covered only by a low [τ].</summary>
    public static double DiameterFromTorqueMm(double torqueNm, double allowableShearMpa) =>
        Math.Cbrt(16_000 * torqueNm / (Math.PI * allowableShearMpa));

    /// <summary>Whether a diameter is a whole number of sixteenths of an inch, and not of millimetres.</summary>
    internal static bool IsInchSize(double diameterMm, double toleranceMm)
    {
        const double SixteenthMm = 25.4 / 16;
        var offInch = Math.Abs(diameterMm - SixteenthMm * Math.Round(diameterMm / SixteenthMm));
        return offInch <= toleranceMm && Math.Abs(diameterMm - Math.Round(diameterMm)) > toleranceMm;
    }
}
