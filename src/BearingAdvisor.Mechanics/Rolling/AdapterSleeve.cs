namespace BearingAdvisor.Mechanics.Rolling;

internal static class AdapterSleeve
{
    /// <summary>Fa = 3·B·d, in N and mm: the thrust that friction holds on a shaft with no shoulder (SKF).</summary>
    public static double? AxialLimitN(Bearing bearing) => 3 * bearing.WidthMm * bearing.BoreMm;
}
