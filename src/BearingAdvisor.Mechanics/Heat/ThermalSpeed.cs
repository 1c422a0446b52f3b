using BearingAdvisor.Mechanics.Rolling;

namespace BearingAdvisor.Mechanics.Heat;

/// <summary>
/// Speeds at which Palmgren's friction equals the heat that is shed, as ISO 15312 and DIN 732 have it.
/// </summary>
internal static class ThermalSpeed
{
    private const double SlowestRpm = 0.1;
    private const double FastestRpm = 1e7;
    private const int Halvings = 20;

    /// <summary>
    /// ISO 15312's reference speed: 50 K above the ambient in an oil bath, under 0.05·C0 at 12 mm²/s, or for a thrust
    /// bearing under 0.02·C0 at 24 mm²/s. Null where a size or C0 is unknown.
    /// </summary>
    public static double? ReferenceRpm(Bearing bearing, FrictionFactors factors)
    {
        if (bearing is not { BoreMm: { } bore, OutsideMm: { } outside, WidthMm: { } width, StaticRatingKn: { } rating })
        {
            return null;
        }

        var (loadShare, viscosity) = bearing.IsThrust ? (0.02, 24) : (0.05, 12);
        var meanDiameterMm = (bore + outside) / 2;
        var ofLoadNmm = Friction.OfLoad(factors, 1 / loadShare, 1000 * loadShare * rating, meanDiameterMm);
        var lubricantFactor = factors.InOilBath * (bearing.Arrangement is null ? 1 : 2);
        var shedW = HeatPath.ReferenceRiseK * HeatPath.UsualDissipationWK(bore, outside, width, bearing.IsThrust);
        return RpmAt(shedW, rpm => ofLoadNmm + Friction.OfLubricant(lubricantFactor, viscosity, rpm, meanDiameterMm));
    }

    /// <summary>The speed at which the friction takes this power; 0 if none can be shed.</summary>
    public static double RpmAt(double powerW, Func<double, double> momentAtRpm)
    {
        if (powerW <= 0)
        {
            return 0;
        }

        bool IsShed(double logRpm)
        {
            var rpm = Math.Exp(logRpm);
            return Friction.PowerW(momentAtRpm(rpm), rpm) <= powerW;
        }

        return Math.Exp(Bisection.LastThatHolds(Math.Log(SlowestRpm), Math.Log(FastestRpm), IsShed, Halvings));
    }
}
