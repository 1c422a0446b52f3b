namespace BearingAdvisor.Mechanics.Rolling;

/// <summary>
/// Steady axial load on the flanges of NJ and NUP bearings: SKF, Rolling bearings (2018), ch. 6.
/// Valid for a viscosity ratio of 2 or more and misalignment up to 1′.
/// </summary>
internal static class FlangeCapacity
{
    /// <summary>The least of half the radial load, the flange's strength and the heat that the bearing can shed.</summary>
    public static double? Newtons(Bearing bearing, double radialN, double rpm, bool oil)
    {
        if (bearing is not { BoreMm: { } bore, OutsideMm: { } outside, WidthMm: { } width, StaticRatingKn: { } rating })
        {
            return null;
        }

        var radialKn = radialN / 1000;
        var strength = bearing.DimensionSeries is [_, '2']
            ? 0.0045 * Math.Pow(outside, 1.5)
            : 0.0023 * Math.Pow(outside, 1.7);
        var (k1, k2) = oil ? (1.5, 0.15) : (1, 0.1);
        var cooling = Math.PI * width * (outside + bore) <= 50_000 ? rating : 7.5 * Math.Pow(rating, 2.0 / 3);
        var heat = k1 * cooling * 1e4 / (rpm * (bore + outside)) - k2 * radialKn;
        return 1000 * Math.Max(0, Math.Min(0.5 * radialKn, Math.Min(strength, heat)));
    }
}
