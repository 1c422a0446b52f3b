namespace BearingAdvisor.Mechanics.Lubrication;

internal static class GreaseService
{
    // NSK E1102, fig. 12.2, capped at 1 and continued to SKF's factor for sealed bearings.
    private static readonly double[][] LoadCurve =
    [
        [0.10, 1],
        [0.13, 0.65],
        [0.16, 0.45],
        [0.25, 0.2],
    ];

    /// <summary>
    /// t = k·(14·10⁶/(n·√d) − 4·d) hours for lithium grease in clean, cool service (URB catalogue 011, §5).
    /// Null where the bearing is too fast for periodic regreasing.
    /// </summary>
    public static double? BasicIntervalH(double typeFactor, double rpm, double boreMm)
    {
        var hours = typeFactor * (14e6 / (rpm * Math.Sqrt(boreMm)) - 4 * boreMm);
        return hours > 0 ? hours : null;
    }

    /// <summary>The interval halves for each 15 K above 70 °C (URB, SKF and NSK).</summary>
    public static double HeatFactor(double celsius) => Math.Pow(0.5, Math.Max(0, celsius - 70) / 15);

    /// <summary>Null above P/C = 0.25, where periodic regreasing cannot work.</summary>
    public static double? LoadFactor(double loadToRating) =>
        loadToRating <= LoadCurve[^1][0]
            ? Interpolation.Linear(LoadCurve, point => point[0], point => point[1], loadToRating)
            : null;

    /// <summary>0.005·D·B grams, fed from the side (SKF).</summary>
    public static double RefillGrams(double outsideMm, double widthMm) => 0.005 * outsideMm * widthMm;

    /// <summary>The space that a first fill takes up: the bearing's envelope less its steel, at 7.8 g/cm³ (SKF).</summary>
    public static double FreeVolumeCm3(double boreMm, double outsideMm, double widthMm, double massKg) =>
        Math.PI / 4 * widthMm * (outsideMm * outsideMm - boreMm * boreMm) / 1000 - massKg / 0.0078;

    /// <summary>Mean life of the grease in a closed deep groove bearing (NSK E1102, eq. 12.1 and 12.2). Valid to P = 0.1·C, and to 110 °C if mineral or 130 °C if synthetic.</summary>
    public static double SealedLifeH(double speedToLimit, double celsius, bool synthetic)
    {
        var (speed, heat) = (Math.Clamp(speedToLimit, 0.25, 1), Math.Max(70, celsius));
        return Math.Pow(
            10,
            synthetic
                ? 6.12 - 1.4 * speed - (0.018 - 0.006 * speed) * heat
                : 6.54 - 2.6 * speed - (0.025 - 0.012 * speed) * heat
        );
    }
}
