namespace BearingAdvisor.Mechanics.Rolling;

/// <summary>Limits of a size or a clearance, in µm.</summary>
internal sealed record Band(double Lower, double Upper);

/// <summary>
/// How fits use up a bearing's clearance (SKF, Rolling bearings, 2018, B.6 and B.7). For solid steel shafts and iron or
/// steel housings.
/// </summary>
internal static class Interference
{
    /// <summary>The thermal expansion of steel, in µm for each mm and kelvin.</summary>
    public const double Expansion = 0.012;

    /// <summary>The least and the most interference of a part inside another; below zero is clearance.</summary>
    public static Band Between(Band inside, Band outside) =>
        new(inside.Lower - outside.Upper, inside.Upper - outside.Lower);

    /// <summary>ΔT = δ/(α·d): how much warmer a steel ring must be to grow by the interference.</summary>
    public static double HeatingK(double interferenceUm, double diameterMm) =>
        interferenceUm / (Expansion * diameterMm);

    /// <summary>
    /// The probable maximum of a part inside another: the mean, plus half the root sum of squares of both tolerances.
    /// </summary>
    public static double ProbableMax(Band inside, Band outside)
    {
        var twiceMean = inside.Lower + inside.Upper - outside.Lower - outside.Upper;
        var scatter = double.Hypot(inside.Upper - inside.Lower, outside.Upper - outside.Lower);
        return (twiceMean + scatter) / 2;
    }

    /// <summary>The mean interference of a part inside another, less 2 µm for the smoothing of the surfaces.</summary>
    public static double SmoothedMean(Band inside, Band outside) =>
        (inside.Lower + inside.Upper - outside.Lower - outside.Upper) / 2 - 2;

    /// <summary>
    /// The loss in µm is 0.8 of the inner ring's interference, 0.7 of the outer's, and 0.012·ΔT·dm for an inner ring
    /// that runs warmer.
    /// </summary>
    public static double ClearanceLoss(double inner, double outer, double warmerByK, double meanDiameterMm) =>
        0.8 * Math.Max(0, inner) + 0.7 * Math.Max(0, outer) + Expansion * warmerByK * meanDiameterMm;
}
