namespace BearingAdvisor.Mechanics.Rolling;

/// <summary>The life modification factor of ISO 281:2007, §9.3 and annexes A and B.</summary>
internal static class ModifiedLife
{
    private const double LeastKappa = 0.1;
    private const double MostKappa = 4;
    private const double MostFactor = 50;

    // The standard's charts end here.
    private const double MostStressRatio = 5;

    private const double LeastContaminationForAdditives = 0.2;
    private const double MostFactorFromAdditives = 3;

    /// <summary>
    /// a_ISO = 0.1·[1 − (a − b/κ^c)^d·(eC·Cu/P)^w]^(−e), at most 50. It is null under κ = 0.1, where the standard gives
    /// none. κ is held at 4, and eC·Cu/P at 5.
    /// </summary>
    /// <param name="stressRatio">eC·Cu/P.</param>
    public static double? Factor(Bearing bearing, double kappa, double stressRatio)
    {
        if (kappa < LeastKappa)
        {
            return null;
        }

        kappa = Math.Min(kappa, MostKappa);
        var ratio = Math.Min(stressRatio, MostStressRatio) / ThrustDivisor(bearing);
        var bracket = bearing.IsBall ? BallBracket(kappa, ratio) : RollerBracket(kappa, ratio);
        if (bracket <= 0)
        {
            return MostFactor;
        }

        var exponent = bearing.IsBall ? -9.3 : -9.185;
        return Math.Min(MostFactor, 0.1 * Math.Pow(bracket, exponent));
    }

    /// <summary>
    /// With proven EP additives, κ under 1 and eC of at least 0.2, a_ISO may be taken at κ = 1, up to 3.
    /// </summary>
    /// <param name="contaminationAt">eC at a given κ.</param>
    public static double? FactorWithAdditives(
        Bearing bearing,
        double kappa,
        Func<double, double> contaminationAt,
        double fatigueLimitToLoad
    )
    {
        var contamination = contaminationAt(kappa);
        if (Factor(bearing, kappa, contamination * fatigueLimitToLoad) is not { } withoutAdditives)
        {
            return null;
        }

        var additivesCount = kappa < 1 && contamination >= LeastContaminationForAdditives;
        if (!additivesCount)
        {
            return withoutAdditives;
        }

        var atFullFilm = Factor(bearing, 1, contaminationAt(1) * fatigueLimitToLoad) ?? 0;
        return Math.Max(withoutAdditives, Math.Min(MostFactorFromAdditives, atFullFilm));
    }

    /// <summary>eC = min(1, c1·κ^0.68·dm^0.55)·(1 − c2/dm^(1/3)), never negative (annex A).</summary>
    public static double Contamination(double c1, double c2, double kappa, double meanDiameterMm)
    {
        var filmTerm = c1 * Math.Pow(Math.Min(kappa, MostKappa), 0.68) * Math.Pow(meanDiameterMm, 0.55);
        var sizeTerm = 1 - c2 / Math.Cbrt(meanDiameterMm);
        return Math.Max(0, Math.Min(1, filmTerm) * sizeTerm);
    }

    /// <summary>
    /// The catalogue's Pu, or else C0/22 for balls and C0/8.2 for rollers. Above dm = 100 mm that estimate is reduced
    /// by (100/dm)^0.5 for balls and (100/dm)^0.3 for rollers (annex B).
    /// </summary>
    public static double? FatigueLimitN(Bearing bearing, double meanDiameterMm)
    {
        if (bearing.FatigueLimitKn is { } listed)
        {
            return 1000 * listed;
        }

        var sizeFactor = Math.Pow(Math.Min(1, 100 / meanDiameterMm), bearing.IsBall ? 0.5 : 0.3);
        var estimateKn = bearing.StaticRatingKn / (bearing.IsBall ? 22 : 8.2) * sizeFactor;
        return 1000 * estimateKn;
    }

    private static double ThrustDivisor(Bearing bearing)
    {
        if (!bearing.IsThrust)
        {
            return 1;
        }

        return bearing.IsBall ? 3 : 2.5;
    }

    private static double BallBracket(double kappa, double stressRatio)
    {
        var filmLack = Math.Max(0, 2.5671 - (kappa < 0.4 ? 2.2649 : 1.9987) / KappaPower(kappa));
        return 1 - Math.Pow(filmLack, 0.83) * Math.Cbrt(stressRatio);
    }

    private static double RollerBracket(double kappa, double stressRatio)
    {
        var filmLack = Math.Max(0, 1.5859 - (kappa < 0.4 ? 1.3993 : 1.2348) / KappaPower(kappa));
        return 1 - filmLack * Math.Pow(stressRatio, 0.4);
    }

    private static double KappaPower(double kappa)
    {
        var exponent = kappa switch
        {
            < 0.4 => 0.054381,
            < 1 => 0.19087,
            _ => 0.071739,
        };
        return Math.Pow(kappa, exponent);
    }
}
