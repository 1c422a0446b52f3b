namespace BearingAdvisor.Plain;

/// <summary>Compares two figures of which either may be unknown. The result is null only when both are.</summary>
internal static class Known
{
    public static double? Larger(double? one, double? other) => one is null || other > one ? other : one;

    public static double? Smaller(double? one, double? other) => one is null || other < one ? other : one;
}
