namespace BearingAdvisor.Mechanics.Contact;

/// <summary>The reference life of a row of rollers that are cut into slices (ISO/TS 16281, section 5).</summary>
internal sealed class RollerFatigue
{
    public const double WeibullSlope = 9.0 / 8;

    private readonly InnerGeometry geometry;
    private readonly bool outerRingTurns;

    // qci and qce.
    private readonly double innerRatingN;
    private readonly double outerRatingN;
    private double damage;

    public RollerFatigue(InnerGeometry geometry, double ratingN, int slices, bool outerRingTurns)
    {
        this.geometry = geometry;
        this.outerRingTurns = outerRingTurns;
        var ringRatio = 1.038 * Math.Pow((1 - geometry.Gamma) / (1 + geometry.Gamma), 143.0 / 108);
        var ringPower = Math.Pow(ringRatio, 4.5);
        var perSliceN = ratingN / (0.83 * geometry.RollingElements * geometry.Cos * Math.Pow(slices, 7.0 / 9));
        innerRatingN = perSliceN * Math.Pow(1 + ringPower, 2.0 / 9) / 0.378;
        outerRatingN = perSliceN * Math.Pow(1 + 1 / ringPower, 2.0 / 9) / 0.364;
    }

    public double LifeMrev => Math.Pow(damage, -1 / WeibullSlope);

    /// <param name="loadAt">The load on this slice of the roller at a place.</param>
    public void AddSlice(Row.Place[] places, Func<Row.Place, double> loadAt)
    {
        var fourthPowers = 0.0;
        var higherPowers = 0.0;
        foreach (var place in places)
        {
            var loadN = loadAt(place);
            var fourthPower = place.Count * (loadN * loadN) * (loadN * loadN);
            fourthPowers += fourthPower;
            higherPowers += fourthPower * Math.Sqrt(loadN);
        }

        var onTurningRingN = Math.Pow(fourthPowers / geometry.RollingElements, 1 / 4.0);
        var onStandingRingN = Math.Pow(higherPowers / geometry.RollingElements, 1 / 4.5);
        damage += Math.Pow((outerRingTurns ? onStandingRingN : onTurningRingN) / innerRatingN, 4.5);
        damage += Math.Pow((outerRingTurns ? onTurningRingN : onStandingRingN) / outerRatingN, 4.5);
    }
}
