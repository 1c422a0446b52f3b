namespace BearingAdvisor.Mechanics.Heat;

/// <summary>The constants of one series in SKF's model. Those that its type does not use are 0.</summary>
internal sealed record SkfConstants(
    double R1,
    double R2,
    double R3,
    double R4,
    double S1,
    double S2,
    double S3,
    double S4,
    double S5,
    double Kz
);

/// <summary>How a bearing is lubricated, as far as its friction depends on that.</summary>
/// <param name="Starves">Grease and oil-air refill the track more slowly than other oil does.</param>
internal sealed record Lubricity(bool Starves, bool IsSynthetic);

/// <summary>
/// The friction of one bearing under one load and speed, by SKF's model (General catalogue, pp. 91–105), in N·mm:
/// M = φish·φrs·Grr·(ν·n)^0.6 + μ·Gsl. Valid for steady running, normal clearance, at least the minimum load, oil of
/// 2 to 500 mm²/s and run-in grease. It leaves out the drag of an oil bath, whose factor exists only as a chart.
/// </summary>
internal sealed class SkfFriction
{
    private const double BoundaryCoefficient = 0.15;

    private readonly BearingType type;
    private readonly double rpm;
    private readonly double meanDiameterMm;
    private readonly double starvationPerViscosity;
    private readonly double shearHeatingOfSpeed;
    private readonly double fullFilmCoefficient;
    private readonly double flangeVariable;

    /// <param name="axialFactor">Y, for a tapered bearing.</param>
    public SkfFriction(Bearing bearing, SkfConstants series, FrictionLoad load, Lubricity lubricity, double axialFactor)
    {
        var bore = bearing.BoreMm ?? 0;
        var outside = bearing.OutsideMm ?? 0;
        type = bearing.Type;
        rpm = load.Rpm;
        meanDiameterMm = (bore + outside) / 2;
        var variables = new SkfVariables(series, meanDiameterMm, load);
        (RollingVariable, SlidingVariable) = variables.Of(type, 1000 * bearing.StaticRatingKn ?? 0, axialFactor);
        flangeVariable = type == BearingType.ThrustSphericalRoller ? variables.OfThrustFlange() : 0;

        var replenishment = lubricity.Starves ? 6e-8 : 3e-8;
        starvationPerViscosity = replenishment * rpm * (bore + outside) * Math.Sqrt(series.Kz / (2 * (outside - bore)));
        shearHeatingOfSpeed = 1.84e-9 * Math.Pow(rpm * meanDiameterMm, 1.28);
        fullFilmCoefficient = FullFilmCoefficient(type, lubricity.IsSynthetic);
    }

    /// <summary>Grr.</summary>
    public double RollingVariable { get; }

    /// <summary>Gsl.</summary>
    public double SlidingVariable { get; }

    /// <summary>0.15·Gsl, at 20 to 30 °C.</summary>
    public double StartingMomentNmm => BoundaryCoefficient * (SlidingVariable + flangeVariable);

    public double MomentNmm(double viscosity) => RollingMomentNmm(viscosity) + SlidingMomentNmm(viscosity);

    public double RollingMomentNmm(double viscosity)
    {
        var inletShearHeating = 1 / (1 + shearHeatingOfSpeed * Math.Pow(viscosity, 0.64));
        var starvation = Starvation(starvationPerViscosity * viscosity);
        return inletShearHeating * starvation * RollingVariable * Math.Pow(viscosity * rpm, 0.6);
    }

    public double SlidingMomentNmm(double viscosity)
    {
        var film = Math.Pow(rpm * viscosity, 1.4) * meanDiameterMm;
        var boundaryShare = Math.Exp(-2.6e-8 * film);
        var coefficient = BoundaryCoefficient * boundaryShare + (1 - boundaryShare) * fullFilmCoefficient;
        var ofFlange = flangeVariable == 0 ? 0 : flangeVariable * Math.Exp(-1e-6 * film);
        return coefficient * (SlidingVariable + ofFlange);
    }

    // SKF's exp(−x) makes the rolling term vanish beyond its peak at 0.6, so that cold grease would have no friction.
    // As a project rule, the term stays at that peak.
    private static double Starvation(double x) => x <= 0.6 ? Math.Exp(-x) : Math.Exp(-0.6) * Math.Pow(0.6 / x, 0.6);

    private static double FullFilmCoefficient(BearingType type, bool isSynthetic) =>
        type switch
        {
            BearingType.CylindricalRoller => 0.02,
            BearingType.TaperedRoller => 0.002,
            _ => isSynthetic ? 0.04 : 0.05,
        };
}
