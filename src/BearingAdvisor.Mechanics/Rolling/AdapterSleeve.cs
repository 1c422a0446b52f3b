namespace BearingAdvisor.Mechanics.Rolling;

internal static class AdapterSleeve
{
    /// <summary>3·B·d: the thrust that friction holds on a plain shaft with no shoulder (SKF).</summary>
    public static double? AxialLimitN(Bearing bearing) => 3 * bearing.WidthMm * bearing.BoreMm;
}
