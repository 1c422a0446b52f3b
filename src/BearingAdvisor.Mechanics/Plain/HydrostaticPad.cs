namespace BearingAdvisor.Mechanics.Plain;

/// <summary>
/// A circular thrust pad with a central recess (Jindal, ch. 17). All in base SI; the film is parallel and laminar.
/// </summary>
internal sealed record HydrostaticPad(double Radius, double RecessRadius, double Film, double Load)
{
    /// <summary>pr = 2·F·ln(R/R0)/(π·(R² − R0²)).</summary>
    public double RecessPressure =>
        2 * Load * LogRadiusRatio / (Math.PI * (Radius * Radius - RecessRadius * RecessRadius));

    /// <summary>Before the pad lifts, the oil acts on the recess alone: F/(π·R0²).</summary>
    public double LiftPressure => Load / (Math.PI * RecessRadius * RecessRadius);

    private double LogRadiusRatio => Math.Log(Radius / RecessRadius);

    /// <summary>Q = π·pr·h³/(6·η·ln(R/R0)).</summary>
    public double Flow(double viscosity) =>
        Math.PI * RecessPressure * Math.Pow(Film, 3) / (6 * viscosity * LogRadiusRatio);

    /// <summary>M·ω, with M = π·η·ω·(R⁴ − R0⁴)/(2·h).</summary>
    public double FrictionPower(double viscosity, double angularSpeed)
    {
        var land = Math.Pow(Radius, 4) - Math.Pow(RecessRadius, 4);
        return Math.PI * viscosity * angularSpeed * angularSpeed * land / (2 * Film);
    }

    /// <summary>3·F/h at constant flow, and that times 1 − pr/ps behind a capillary.</summary>
    public double Stiffness(double? capillarySupply)
    {
        var atConstantFlow = 3 * Load / Film;
        return capillarySupply is { } supply ? atConstantFlow * (1 - RecessPressure / supply) : atConstantFlow;
    }
}
