namespace BearingAdvisor.Mechanics.Rolling;

/// <summary>The life modification factor of ISO 281:2007, §9.3 and annexes A and B.</summary>
internal static class ModifiedLife
{
    private const double LeastKappa = 0.1;
    private const double MostKappa = 4;
    private const double MostFactor = 50;

    /// <summary>a_ISO; null under κ = 0.1, where the standard gives none. The charts end at eC·Cu/P = 5, so that ratio is held there.</summary>
    public static double? Factor(Bearing bearing, double kappa, double stressRatio)
    {
        if (kappa < LeastKappa)
        {
            return null;
        }

        kappa = Math.Min(kappa, MostKappa);
        var x =
            Math.Min(stressRatio, 5)
            / (
                bearing.IsThrust
                    ? bearing.IsBall
                        ? 3
                        : 2.5
                    : 1
            );
        var film = Math.Pow(
            kappa,
            kappa < 0.4 ? 0.054381
                : kappa < 1 ? 0.19087
                : 0.071739
        );
        var bracket = bearing.IsBall
            ? 1 - Math.Pow(Math.Max(0, 2.5671 - (kappa < 0.4 ? 2.2649 : 1.9987) / film), 0.83) * Math.Cbrt(x)
            : 1 - Math.Max(0, 1.5859 - (kappa < 0.4 ? 1.3993 : 1.2348) / film) * Math.Pow(x, 0.4);
        return bracket <= 0
            ? MostFactor
            : Math.Min(MostFactor, 0.1 * Math.Pow(bracket, bearing.IsBall ? -9.3 : -9.185));
    }

    /// <summary>With proven EP additives, κ under 1 and eC of at least 0.2, a_ISO may be taken at κ = 1, up to 3.</summary>
    public static double? FactorWithAdditives(
        Bearing bearing,
        double kappa,
        Func<double, double> contaminationAt,
        double fatigueLimitToLoad
    )
    {
        double? At(double ratio) => Factor(bearing, ratio, contaminationAt(ratio) * fatigueLimitToLoad);
        return At(kappa) is { } plain && kappa < 1 && contaminationAt(kappa) >= 0.2
            ? Math.Max(plain, Math.Min(3, At(1) ?? 0))
            : At(kappa);
    }

    /// <summary>eC = min(1, c1·κ^0.68·dm^0.55)·(1 − c2/dm^(1/3)), never negative.</summary>
    public static double Contamination(double c1, double c2, double kappa, double meanDiameterMm) =>
        Math.Max(
            0,
            Math.Min(1, c1 * Math.Pow(Math.Min(kappa, MostKappa), 0.68) * Math.Pow(meanDiameterMm, 0.55))
                * (1 - c2 / Math.Cbrt(meanDiameterMm))
        );

    /// <summary>The catalogue's Pu, or else C0/22 for balls and C0/8.2 for rollers, reduced above dm = 100 mm.</summary>
    public static double? FatigueLimitN(Bearing bearing, double meanDiameterMm) =>
        1000
        * (
            bearing.FatigueLimitKn
            ?? bearing.StaticRatingKn
                / (bearing.IsBall ? 22 : 8.2)
                * Math.Pow(Math.Min(1, 100 / meanDiameterMm), bearing.IsBall ? 0.5 : 0.3)
        );
}
