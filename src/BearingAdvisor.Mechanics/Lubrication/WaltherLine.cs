namespace BearingAdvisor.Mechanics.Lubrication;

/// <summary>
/// An oil's kinematic viscosity in mm²/s over temperature. ASTM D341: log log(ν + 0.7) is linear in log T. Valid down
/// to 2 mm²/s.
/// </summary>
internal sealed class WaltherLine(double at40, double at100)
{
    private const double ZeroCelsiusK = 273.15;
    private const double FortyCelsiusK = 313.15;
    private const double HundredCelsiusK = 373.15;

    private readonly double waltherAt40 = ToWalther(at40);
    private readonly double waltherAt100 = ToWalther(at100);

    public double At(double celsius)
    {
        var share = Math.Log10((celsius + ZeroCelsiusK) / FortyCelsiusK) / Math.Log10(HundredCelsiusK / FortyCelsiusK);
        return FromWalther(double.Lerp(waltherAt40, waltherAt100, share));
    }

    private static double ToWalther(double viscosity) => Math.Log10(Math.Log10(viscosity + 0.7));

    private static double FromWalther(double walther) => Math.Pow(10, Math.Pow(10, walther)) - 0.7;
}
