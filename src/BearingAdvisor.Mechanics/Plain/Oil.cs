using BearingAdvisor.Mechanics.Lubrication;

namespace BearingAdvisor.Mechanics.Plain;

/// <summary>Mineral oil as a coolant (ISO 7902). Units: °C, W, m³/s.</summary>
internal static class Oil
{
    /// <summary>In kg/m³.</summary>
    public const double Density = 880;

    /// <summary>A balance that is not reached by here has run away.</summary>
    public const double HottestC = 250;

    // ρ·cp, in J/(m³·K).
    private const double HeatCapacity = 1.8e6;

    /// <summary>η = ρ·ν, in Pa·s.</summary>
    public static double ViscosityAt(double celsius, double at40, double at100) =>
        Density * 1e-6 * Viscosity.At(celsius, at40, at100);

    /// <summary>ΔT = P/(ρ·cp·Q).</summary>
    public static double Warming(double powerW, double flow) => powerW / (HeatCapacity * flow);

    /// <summary>The temperature that gives rise to itself, to 0.05 K and on the hot side.</summary>
    /// <param name="resulting">
    /// The temperature that the loss at a given one leads to; null where there is no film, and so none to settle at.
    /// </param>
    public static double Balance(double coolest, Func<double, double?> resulting)
    {
        return Bisection.LastThatHolds(Math.Max(coolest, HottestC), coolest, WarmsNoFurther, halvings: 13);

        bool WarmsNoFurther(double celsius) => !(resulting(celsius) > celsius);
    }
}
