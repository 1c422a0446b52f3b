namespace BearingAdvisor.Mechanics.Rolling;

/// <summary>
/// Basic rating life by ISO 281:2007. Valid up to P = 0.5·C, and for radial ball bearings up to P = C0.
/// </summary>
internal static class RatingLife
{
    /// <summary>p is 3 for balls and 10/3 for rollers.</summary>
    public static double Exponent(Bearing bearing) => bearing.IsBall ? 3 : 10.0 / 3;

    /// <summary>L10 = (C/P)^p, in millions of revolutions.</summary>
    public static double MillionRevolutions(double ratingN, double loadN, double exponent) =>
        Math.Pow(ratingN / loadN, exponent);

    /// <summary>L10h = 10⁶·L10/(60·n).</summary>
    public static double Hours(double millionRevolutions, double rpm) => 1e6 * millionRevolutions / (60 * rpm);

    /// <summary>
    /// P_m = (Σ w·P^p / Σ w)^(1/p), each load weighted by its revolutions. It gives the cycle's own L10.
    /// </summary>
    public static double MeanLoad(IReadOnlyList<double> loads, IReadOnlyList<double> revolutions, double exponent)
    {
        if (loads is [var steady])
        {
            return steady;
        }

        var damage = 0.0;
        var total = 0.0;
        for (var i = 0; i < loads.Count; i++)
        {
            damage += revolutions[i] * Math.Pow(loads[i], exponent);
            total += revolutions[i];
        }

        return Math.Pow(damage / total, 1 / exponent);
    }

    /// <summary>a1 = 0.95·(ln(100/R)/ln(100/90))^(2/3) + 0.05, for R from 90 to 99.95 %.</summary>
    public static double ReliabilityFactor(double percent) =>
        0.95 * Math.Pow(Math.Log(100 / percent) / Math.Log(100.0 / 90), 2.0 / 3) + 0.05;

    /// <summary>C = P·(60·n·Lh/(10⁶·a1))^(1/p).</summary>
    public static double RequiredRatingN(
        double loadN,
        double rpm,
        double hours,
        double reliabilityFactor,
        double exponent
    ) => loadN * Math.Pow(60 * rpm * hours / (1e6 * reliabilityFactor), 1 / exponent);

    /// <summary>
    /// n = n_osc·φ/180: the speed that rolls as far as full cycles of a swing φ from end to end (Schaeffler HR 1, p.
    /// 43).
    /// </summary>
    public static double SwingSpeedRpm(double cyclesPerMinute, double swingDeg) => cyclesPerMinute * swingDeg / 180;
}
