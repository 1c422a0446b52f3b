namespace BearingAdvisor.Mechanics.Heat;

/// <summary>
/// Where a bearing's heat comes from and goes to: power + outside heat = Ws·(T − Ta) + 27·V·ΔT, in W, °C and l/min
/// (SKF, Rolling bearings, 2018, B.5; Schaeffler HR 1, pp. 62–65).
/// </summary>
/// <param name="DissipationWK">Ws, what the seats and the housing shed.</param>
/// <param name="OilRiseK">ΔT, the oil's outlet less its inlet.</param>
internal sealed record HeatPath(
    double AmbientC,
    double DissipationWK,
    double OutsideHeatW,
    double OilFlowLMin,
    double OilRiseK
)
{
    /// <summary>The rise above the ambient at which ISO 15312 gives its heat flux.</summary>
    public const double ReferenceRiseK = 50;

    private const double OilWattsPerLMinK = 27;
    private const double StepK = 5;
    private const int Halvings = 12;

    /// <summary>With no balance below this, the bearing runs away. An oven is allowed a rise of 100 K.</summary>
    public double CeilingC => Math.Max(200, AmbientC + 100);

    /// <summary>
    /// q·Ar/50 of ISO 15312, from the area Ar of the seats in mm². Real housings shed 0.6 to 3 times as much.
    /// </summary>
    public static double UsualDissipationWK(double boreMm, double outsideMm, double widthMm, bool isThrust)
    {
        var areaMm2 = isThrust
            ? Math.PI / 2 * (outsideMm * outsideMm - boreMm * boreMm)
            : Math.PI * widthMm * (boreMm + outsideMm);
        var (flux, exponent) = isThrust ? (0.020, -0.16) : (0.016, -0.34);
        return flux * Math.Min(1, Math.Pow(areaMm2 / 50_000, exponent)) * areaMm2 / ReferenceRiseK;
    }

    /// <summary>V = D·B/12 500 in l/min, above which SKF expects little more cooling.</summary>
    public static double? UsefulOilFlowLMin(Bearing bearing) => bearing.OutsideMm * bearing.WidthMm / 12_500;

    /// <summary>
    /// The inner ring less the outer. No source has a formula; a fifth of the rise is a project rule.
    /// </summary>
    public double RingDifferenceK(double celsius) => Math.Clamp((celsius - AmbientC) / 5, 5, 10);

    /// <summary>
    /// The friction power that can be shed at this temperature. Oil cannot warm by more than the bearing.
    /// </summary>
    public double SpareW(double celsius)
    {
        var riseK = celsius - AmbientC;
        var byOil = OilWattsPerLMinK * OilFlowLMin * Math.Clamp(riseK, 0, OilRiseK);
        return DissipationWK * riseK + byOil - OutsideHeatW;
    }

    /// <summary>
    /// The lowest temperature at which the heat balances; null for runaway. Thin oil raises the friction again, so a
    /// second root may lie higher, and the search steps up from the ambient.
    /// </summary>
    public double? BalanceC(Func<double, double> powerAtW)
    {
        bool IsStillWarming(double celsius) => powerAtW(celsius) > SpareW(celsius);
        for (var upperC = AmbientC + StepK; upperC < CeilingC + StepK; upperC += StepK)
        {
            if (!IsStillWarming(upperC))
            {
                return Bisection.LastThatHolds(upperC, upperC - StepK, celsius => !IsStillWarming(celsius), Halvings);
            }
        }

        return null;
    }

    /// <summary>The whole flow of oil that holds the bearing at this temperature, whatever flows now.</summary>
    public double OilFlowNeededLMin(double powerW, double celsius)
    {
        var surplusW = powerW + OutsideHeatW - DissipationWK * (celsius - AmbientC);
        return Math.Max(0, surplusW) / (OilWattsPerLMinK * OilRiseK);
    }
}
