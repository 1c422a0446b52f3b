namespace BearingAdvisor.Mechanics.Lubrication;

/// <summary>Kinematic viscosities in mm²/s.</summary>
internal static class Viscosity
{
    private const double ZeroCelsiusK = 273.15;
    private const double FortyCelsiusK = 313.15;
    private const double HundredCelsiusK = 373.15;

    /// <summary>ASTM D341: log log(ν + 0.7) is linear in log T. Valid down to 2 mm²/s.</summary>
    public static double At(double celsius, double at40, double at100)
    {
        var share = Math.Log10((celsius + ZeroCelsiusK) / FortyCelsiusK) / Math.Log10(HundredCelsiusK / FortyCelsiusK);
        return FromWalther(double.Lerp(ToWalther(at40), ToWalther(at100), share));
    }

    /// <summary>How many ISO 3448 grades apart two viscosities are; there are six to a decade.</summary>
    public static double GradesApart(double first, double second) =>
        Math.Abs(Math.Round(6 * Math.Log10(first)) - Math.Round(6 * Math.Log10(second)));

    /// <summary>
    /// The viscosity that a bearing needs: ν1 = 45 000·n^−0.83/√dm under 1000 rpm, and 4500/√(n·dm) from there on
    /// (ISO 281:2007). The 2 % step between the two is the standard's own.
    /// </summary>
    public static double Rated(double rpm, double meanDiameterMm) =>
        (rpm < 1000 ? 45_000 * Math.Pow(rpm, -0.83) : 4500 / Math.Sqrt(rpm)) / Math.Sqrt(meanDiameterMm);

    private static double ToWalther(double viscosity) => Math.Log10(Math.Log10(viscosity + 0.7));

    private static double FromWalther(double walther) => Math.Pow(10, Math.Pow(10, walther)) - 0.7;
}
