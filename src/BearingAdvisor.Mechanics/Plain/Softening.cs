namespace BearingAdvisor.Mechanics.Plain;

internal static class Softening
{
    /// <summary>
    /// The share of a plastic's limits that heat leaves: (Tmax − T)/(Tmax − Trated), in °C, for T above Trated.
    /// Friction warms the liner in proportion to pv, so the pv allowed goes with the room left under Tmax.
    /// For p the same line is this project's estimate.
    /// </summary>
    public static double ShareLeft(double celsius, double ratedCelsius, double topCelsius) =>
        Math.Max(0, (topCelsius - celsius) / (topCelsius - ratedCelsius));
}
