namespace BearingAdvisor.Mechanics.Lubrication;

/// <summary>Kinematic viscosities in mm²/s.</summary>
internal static class Viscosity
{
    /// <summary>ASTM D341: log log(ν + 0.7) is linear in log T. Valid down to 2 mm²/s.</summary>
    public static double At(double celsius, double at40, double at100)
    {
        static double Walther(double viscosity) => Math.Log10(Math.Log10(viscosity + 0.7));
        var share = Math.Log10((celsius + 273.15) / 313.15) / Math.Log10(373.15 / 313.15);
        return Math.Pow(10, Math.Pow(10, double.Lerp(Walther(at40), Walther(at100), share))) - 0.7;
    }

    /// <summary>How many ISO 3448 grades apart two viscosities are; there are six to a decade.</summary>
    public static double GradesApart(double first, double second) =>
        Math.Abs(Math.Round(6 * Math.Log10(first)) - Math.Round(6 * Math.Log10(second)));

    /// <summary>ν1, the viscosity that a bearing needs (ISO 281:2007). The 2 % step at 1000 rpm is the standard's own.</summary>
    public static double Rated(double rpm, double meanDiameterMm) =>
        (rpm < 1000 ? 45_000 * Math.Pow(rpm, -0.83) : 4500 / Math.Sqrt(rpm)) / Math.Sqrt(meanDiameterMm);
}
