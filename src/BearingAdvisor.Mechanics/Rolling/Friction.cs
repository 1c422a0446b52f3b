namespace BearingAdvisor.Mechanics.Rolling;

/// <summary>Palmgren's factors for one series: f0 by lubrication, and c and k of f1 = c·(P0/C0)^k.</summary>
internal sealed record FrictionFactors(
    double WithGrease,
    double InOilBath,
    double LoadCoefficient,
    double LoadExponent
);

/// <summary>Friction moments in N·mm, run in, without the drag of seals or loaded flanges.</summary>
internal static class Friction
{
    /// <summary>M = 0.5·μ·P·d (NTN), for when the viscosity or the series is unknown.</summary>
    public static double Estimate(double coefficient, double loadN, double boreMm) =>
        0.5 * coefficient * loadN * boreMm;

    /// <summary>
    /// Palmgren's M0 = 10⁻⁷·f0·(ν·n)^(2/3)·dm³, held constant under ν·n = 2000 (Schaeffler HR 1, p. 57).
    /// </summary>
    public static double OfLubricant(double f0, double viscosity, double rpm, double meanDiameterMm)
    {
        var churning = viscosity * rpm >= 2000 ? Math.Pow(viscosity * rpm, 2.0 / 3) : 160;
        return 1e-7 * f0 * churning * Math.Pow(meanDiameterMm, 3);
    }

    /// <summary>Palmgren's M1 = f1·P1·dm, with f1 = c·(P0/C0)^k.</summary>
    public static double OfLoad(
        FrictionFactors factors,
        double staticSafety,
        double decisiveLoadN,
        double meanDiameterMm
    ) => factors.LoadCoefficient * Math.Pow(staticSafety, -factors.LoadExponent) * decisiveLoadN * meanDiameterMm;

    /// <summary>
    /// P1, never less than Fr (Schaeffler HR 1, p. 60). For self-aligning ball bearings it is taken as P.
    /// </summary>
    public static double DecisiveLoadN(Bearing bearing, LoadFactors? factors, double radial, double axial)
    {
        if (bearing.IsThrust)
        {
            return Math.Max(radial, axial);
        }

        return factors is null ? radial : Math.Max(radial, CombinedLoadN(bearing, factors, radial, axial));
    }

    /// <summary>P = M·ω.</summary>
    public static double PowerW(double momentNmm, double rpm) => momentNmm / 1000 * Shaft.AngularSpeed(rpm);

    private static double CombinedLoadN(Bearing bearing, LoadFactors factors, double radial, double axial) =>
        bearing.Type switch
        {
            BearingType.DeepGrooveBall => 3.3 * axial - 0.1 * radial,
            BearingType.AngularContactBall when bearing.Design == "four-point" => 1.5 * axial + 3.6 * radial,
            BearingType.AngularContactBall => (bearing.IsAdjusted ? 1 : 1.4) * axial - 0.1 * radial,
            BearingType.TaperedRoller => (bearing.IsAdjusted ? 2 : 1.21) * factors.Y * axial,
            BearingType.SphericalRoller when axial > factors.E * radial => 1.6 * axial / factors.E,
            BearingType.SphericalRoller => radial * (1 + 0.6 * Math.Pow(axial / (factors.E * radial), 3)),
            BearingType.SelfAligningBall => factors.DynamicLoad(radial, axial),
            _ => radial,
        };
}
