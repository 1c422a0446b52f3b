namespace BearingAdvisor.Mechanics.Lubrication;

/// <summary>Kinematic viscosities in mm²/s.</summary>
internal static class Viscosity
{
    public static double At(double celsius, double at40, double at100) => new WaltherLine(at40, at100).At(celsius);

    /// <summary>How many ISO 3448 grades apart two viscosities are; there are six to a decade.</summary>
    public static double GradesApart(double first, double second) =>
        Math.Abs(Math.Round(6 * Math.Log10(first)) - Math.Round(6 * Math.Log10(second)));

    /// <summary>
    /// The viscosity that a bearing needs: ν1 = 45 000·n^−0.83/√dm under 1000 rpm, and 4500/√(n·dm) from there on
    /// (ISO 281:2007). The 2 % step between the two is the standard's own.
    /// </summary>
    public static double Rated(double rpm, double meanDiameterMm) =>
        (rpm < 1000 ? 45_000 * Math.Pow(rpm, -0.83) : 4500 / Math.Sqrt(rpm)) / Math.Sqrt(meanDiameterMm);
}
