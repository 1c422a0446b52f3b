namespace BearingAdvisor.Mechanics.Plain;

/// <summary>A film at one viscosity. Flows are in m³/s.</summary>
internal sealed record FilmRun(
    FilmState State,
    double ViscosityPaS,
    double FilmUm,
    double FrictionCoefficient,
    double FrictionPowerW,
    double Flow,
    double PeakMpa
)
{
    public double SideFlow => Flow * State.SideFlowRatio;
}

/// <summary>A journal on a full oil film under a steady load, by the scheme of ISO 7902. Units: N, mm, rpm, Pa·s.</summary>
internal sealed record Journal(
    FilmCurve Curve,
    double Diameter,
    double Length,
    double RadialClearance,
    double RadialN,
    double Rpm
)
{
    /// <summary>ψ = 2·c/d.</summary>
    public double RelativeClearance => 2 * RadialClearance / Diameter;

    private double Speed => Shaft.SurfaceSpeed(Diameter, Rpm);

    /// <summary>The first choice of ψ: 0.0008·v^0.25.</summary>
    public static double UsualRelativeClearance(double speedMs) => 0.0008 * Math.Pow(speedMs, 0.25);

    /// <summary>S = η·N/(p·ψ²).</summary>
    public double Sommerfeld(double viscosity) =>
        viscosity
        * Rpm
        / 60
        / (1e6 * Sliding.JournalPressure(RadialN, Diameter, Length) * RelativeClearance * RelativeClearance);

    /// <summary>hmin = c·(1 − ε); Pf = f·F·v. Null when no film carries the load.</summary>
    public FilmRun? Run(double viscosity) =>
        Curve.Carrying(Sommerfeld(viscosity)) is { } state && state.Friction * RelativeClearance is var friction
            ? new(
                state,
                viscosity,
                1000 * RadialClearance * (1 - state.Eccentricity),
                friction,
                friction * RadialN * Speed,
                state.Flow * Diameter / 2 * RadialClearance * Length * 1e-9 * Rpm / 60,
                Sliding.JournalPressure(RadialN, Diameter, Length) / state.MeanToPeak
            )
            : null;

    /// <summary>The speed at which the film grows to this thickness: n·S(ε = 1 − h/c)/S. Null if the clearance leaves no room for it.</summary>
    public double? LiftOffRpm(double viscosity, double filmUm) =>
        1 - filmUm / (1000 * RadialClearance) is > 0.01 and var eccentricity
            ? Rpm * Curve.At(Math.Min(eccentricity, FilmCurve.MostEccentricity)).Sommerfeld / Sommerfeld(viscosity)
            : null;

    /// <summary>ρ·v·c/η over Taylor's 41.3/√ψ; the flow is laminar up to 1.</summary>
    public double Turbulence(double viscosity) =>
        Oil.Density * Speed * RadialClearance / 1000 / viscosity * Math.Sqrt(RelativeClearance) / 41.3;

    /// <summary>ω·√(c/g), which says how fast a rotor is for the purpose of oil whirl.</summary>
    public double WhirlNumber => Shaft.AngularSpeed(Rpm) * Math.Sqrt(RadialClearance / 9806.65);
}
