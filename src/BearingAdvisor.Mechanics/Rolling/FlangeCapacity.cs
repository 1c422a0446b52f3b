namespace BearingAdvisor.Mechanics.Rolling;

/// <summary>
/// Steady axial load on the flanges of cylindrical roller bearings: SKF, Rolling bearings (2018), ch. 6.
/// Valid for a viscosity ratio of 2 or more and misalignment up to 1′.
/// </summary>
internal static class FlangeCapacity
{
    /// <summary>
    /// The least of a share of the radial load, the flange's strength and what the heat allows. The factors for the
    /// heat of a full-complement bearing are not known, so there the first two stand alone.
    /// </summary>
    public static double? Newtons(Bearing bearing, double radialN, double rpm, bool oil, double shareOfRadial)
    {
        if (bearing is not { BoreMm: { } bore, OutsideMm: { } outside, WidthMm: { } width, StaticRatingKn: { } rating })
        {
            return null;
        }

        var radialKn = radialN / 1000;
        var isDiameterSeries2 = bearing.DimensionSeries is [_, '2'];
        var strengthKn = isDiameterSeries2 ? 0.0045 * Math.Pow(outside, 1.5) : 0.0023 * Math.Pow(outside, 1.7);
        var mechanicalKn = Math.Min(shareOfRadial * radialKn, strengthKn);
        if (bearing.Range == "full-complement")
        {
            return 1000 * mechanicalKn;
        }

        // Fap = k1·C0·10⁴/(n·(d + D)) − k2·Fr, in kN and mm. A large bearing has 7.5·C0^(2/3) in place of C0.
        var (k1, k2) = oil ? (1.5, 0.15) : (1, 0.1);
        var coolingAreaMm2 = Math.PI * width * (outside + bore);
        var cooling = coolingAreaMm2 <= 50_000 ? rating : 7.5 * Math.Pow(rating, 2.0 / 3);
        var heatLimitKn = k1 * cooling * 1e4 / (rpm * (bore + outside)) - k2 * radialKn;
        return 1000 * Math.Max(0, Math.Min(mechanicalKn, heatLimitKn));
    }
}
