namespace BearingAdvisor.Mechanics.Lubrication;

/// <summary>How long grease lasts in a rolling bearing, and how much it takes.</summary>
internal static class GreaseService
{
    private const double SteelKgPerCm3 = 0.0078;

    // NSK E1102, fig. 12.2, capped at 1 and continued to SKF's factor for sealed bearings.
    private static readonly LoadPoint[] LoadCurve = [new(0.10, 1), new(0.13, 0.65), new(0.16, 0.45), new(0.25, 0.2)];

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

    /// <summary>
    /// The factor on the interval for load. It is null above P/C = 0.25, where periodic regreasing cannot work.
    /// </summary>
    public static double? LoadFactor(double loadToRating) =>
        loadToRating <= LoadCurve[^1].LoadToRating
            ? Interpolation.Linear(LoadCurve, point => point.LoadToRating, point => point.Factor, loadToRating)
            : null;

    /// <summary>0.005·D·B grams, fed from the side (SKF).</summary>
    public static double RefillGrams(double outsideMm, double widthMm) => 0.005 * outsideMm * widthMm;

    /// <summary>V = (π/4)·B·(D² − d²) − m/ρ: the space for a first fill is the envelope less its steel (SKF).</summary>
    public static double FreeVolumeCm3(double boreMm, double outsideMm, double widthMm, double massKg)
    {
        var envelopeCm3 = Math.PI / 4 * widthMm * (outsideMm * outsideMm - boreMm * boreMm) / 1000;
        return envelopeCm3 - massKg / SteelKgPerCm3;
    }

    private sealed record LoadPoint(double LoadToRating, double Factor);
}
