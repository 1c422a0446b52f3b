namespace BearingAdvisor.Mechanics.Rolling;

internal static class MinimumLoad
{
    /// <summary>
    /// Frm = kr·(6 + 4·n/nr)·(dm/100)² kN for a cylindrical roller bearing, given here in N (SKF, Rolling bearings,
    /// 2018, ch. 6). A sealed one has no reference speed nr, and its limiting speed is the lower and safer figure.
    /// </summary>
    public static double? OfCylindricalN(Bearing bearing, double rpm)
    {
        var referenceRpm = bearing.ReferenceSpeedRpm ?? bearing.LimitingSpeedRpm;
        var relativeSize = bearing.MeanDiameterMm / 100;
        return 1000 * bearing.Kr * (6 + 4 * rpm / referenceRpm) * relativeSize * relativeSize;
    }

    /// <summary>
    /// Frm = kr·(ν·n/1000)^(2/3)·(dm/100)² kN for a radial ball bearing, given here in N (SKF, 2018).
    /// </summary>
    public static double? OfBallN(Bearing bearing, double viscosity, double rpm)
    {
        var relativeSize = bearing.MeanDiameterMm / 100;
        return 1000 * bearing.Kr * Math.Pow(viscosity * rpm / 1000, 2.0 / 3) * relativeSize * relativeSize;
    }
}
