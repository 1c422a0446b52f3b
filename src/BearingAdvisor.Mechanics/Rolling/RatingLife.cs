namespace BearingAdvisor.Mechanics.Rolling;

/// <summary>Basic rating life by ISO 281:2007. Valid up to P = 0.5·C, and for radial ball bearings up to P = C0.</summary>
internal static class RatingLife
{
    public static double Exponent(Bearing bearing) => bearing.IsBall ? 3 : 10.0 / 3;

    /// <summary>L10 = (C/P)^p, in millions of revolutions.</summary>
    public static double MillionRevolutions(double ratingN, double loadN, double exponent) => Math.Pow(ratingN / loadN, exponent);

    /// <summary>L10h = 10⁶·L10/(60·n).</summary>
    public static double Hours(double millionRevolutions, double rpm) => 1e6 * millionRevolutions / (60 * rpm);

    /// <summary>a1 = 0.95·(ln(100/R)/ln(100/90))^(2/3) + 0.05, for R from 90 to 99.95 %.</summary>
    public static double ReliabilityFactor(double percent) =>
        0.95 * Math.Pow(Math.Log(100 / percent) / Math.Log(100.0 / 90), 2.0 / 3) + 0.05;

    /// <summary>C = P·(60·n·Lh/(10⁶·a1))^(1/p).</summary>
    public static double RequiredRatingN(double loadN, double rpm, double hours, double reliabilityFactor, double exponent) =>
        loadN * Math.Pow(60 * rpm * hours / (1e6 * reliabilityFactor), 1 / exponent);
}
