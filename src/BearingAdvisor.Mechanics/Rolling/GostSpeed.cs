namespace BearingAdvisor.Mechanics.Rolling;

/// <summary>Limiting speed by GOST 20918-75, for a pressed steel cage up to 100 °C.</summary>
internal static class GostSpeed
{
    /// <summary>
    /// n = K·(n·dm)/dm. On the standard's chart K falls about linearly from 1 at dm = 10 mm to its value at 1000 mm.
    /// </summary>
    public static double LimitRpm(double ndm, double meanDiameterMm, double factorAt1000Mm)
    {
        var alongChart = Math.Clamp((meanDiameterMm - 10) / 990, 0, 1);
        var sizeFactor = double.Lerp(1, factorAt1000Mm, alongChart);
        return ndm / meanDiameterMm * sizeFactor;
    }
}
