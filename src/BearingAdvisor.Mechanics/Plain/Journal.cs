namespace BearingAdvisor.Mechanics.Plain;

/// <summary>
/// A journal on a full oil film under a steady load, by the scheme of ISO 7902. Units: N, mm, rpm, Pa·s.
/// </summary>
internal sealed record Journal(
    FilmCurve Curve,
    double Diameter,
    double Length,
    double RadialClearance,
    double RadialN,
    double Rpm
)
{
    private const double GravityMmS2 = 9806.65;
    private const double TaylorNumber = 41.3;
    private const double LeastEccentricity = 0.01;

    /// <summary>ψ = 2·c/d.</summary>
    public double RelativeClearance => 2 * RadialClearance / Diameter;

    private double Speed => Shaft.SurfaceSpeed(Diameter, Rpm);

    private double PressureMpa => Sliding.JournalPressure(RadialN, Diameter, Length);

    /// <summary>The first choice of clearance: ψ = 0.0008·v^0.25, with v in m/s.</summary>
    public static double UsualRelativeClearance(double speedMs) => 0.0008 * Math.Pow(speedMs, 0.25);

    /// <summary>Raimondi and Boyd's S = η·N/(p·ψ²), with N in turns a second and p in Pa.</summary>
    public double Sommerfeld(double viscosity) =>
        viscosity * Rpm / 60 / (1e6 * PressureMpa * RelativeClearance * RelativeClearance);

    /// <summary>hmin = c·(1 − ε); Pf = f·F·v. Null when no film carries the load.</summary>
    public FilmRun? Run(double viscosity)
    {
        if (Curve.Carrying(Sommerfeld(viscosity)) is not { } state)
        {
            return null;
        }

        var friction = state.Friction * RelativeClearance;
        return new(
            state,
            viscosity,
            FilmUm: 1000 * RadialClearance * (1 - state.Eccentricity),
            FrictionCoefficient: friction,
            FrictionPowerW: friction * RadialN * Speed,
            Flow: state.Flow * Diameter / 2 * RadialClearance * Length * 1e-9 * Rpm / 60,
            PeakMpa: PressureMpa / state.MeanToPeak
        );
    }

    /// <summary>
    /// The speed at which the film grows to this thickness: n·S(ε = 1 − h/c)/S. Null if the clearance leaves no room
    /// for it.
    /// </summary>
    public double? LiftOffRpm(double viscosity, double filmUm)
    {
        var eccentricity = 1 - filmUm / (1000 * RadialClearance);
        if (eccentricity is not > LeastEccentricity)
        {
            return null;
        }

        var atLiftOff = Curve.At(Math.Min(eccentricity, FilmCurve.MostEccentricity));
        return Rpm * atLiftOff.Sommerfeld / Sommerfeld(viscosity);
    }

    /// <summary>ρ·v·c/η over Taylor's 41.3/√ψ; the flow is laminar up to 1.</summary>
    public double Turbulence(double viscosity)
    {
        var reynolds = Oil.Density * Speed * RadialClearance / 1000 / viscosity;
        return reynolds * Math.Sqrt(RelativeClearance) / TaylorNumber;
    }

    /// <summary>ω·√(c/g), which says how fast a rotor is for the purpose of oil whirl.</summary>
    public double WhirlNumber => Shaft.AngularSpeed(Rpm) * Math.Sqrt(RadialClearance / GravityMmS2);
}
