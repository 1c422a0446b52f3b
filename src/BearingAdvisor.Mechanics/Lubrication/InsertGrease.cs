namespace BearingAdvisor.Mechanics.Lubrication;

/// <summary>The life of the factory grease in an insert bearing (FYH, Ball Bearing Units 3300).</summary>
internal static class InsertGrease
{
    /// <summary>
    /// log L = 6.10 − 4.4·10⁻⁶·dmn − 2.5·(P/C − 0.05) − (0.021 − 1.8·10⁻⁸·dmn)·T, in hours and °C.
    /// Below 125 000, 0.05 and 50 °C those values count.
    /// Null above 300 000, 0.2 or 100 °C, where the formula does not hold.
    /// </summary>
    public static double? LifeH(double ndm, double loadToRating, double celsius)
    {
        if (ndm > 300_000 || loadToRating > 0.2 || celsius > 100)
        {
            return null;
        }

        var speed = Math.Max(125_000, ndm);
        var load = Math.Max(0.05, loadToRating);
        var heat = Math.Max(50, celsius);
        var logHours = 6.10 - 4.4e-6 * speed - 2.5 * (load - 0.05) - (0.021 - 1.8e-8 * speed) * heat;
        return Math.Pow(10, logHours);
    }
}
