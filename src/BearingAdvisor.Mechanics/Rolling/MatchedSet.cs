namespace BearingAdvisor.Mechanics.Rolling;

internal static class MatchedSet
{
    /// <summary>SKF grinds bearings marked CB or GA so that any two make a set.</summary>
    public static bool IsUniversal(Bearing bearing) =>
        bearing is { Maker: "SKF", Designation: { } name }
        && (name.Contains("CB", StringComparison.Ordinal) || name.Contains("GA", StringComparison.Ordinal));

    /// <summary>
    /// Two equal single-row bearings side by side: C grows by 2^0.7 for balls and 2^(7/9) for rollers, C0 and Pu double
    /// (ISO 281, ISO 76). Opposed, they act as one double-row bearing, whose factors follow from e.
    /// </summary>
    public static Bearing Of(Bearing single, string arrangement)
    {
        var set = single with
        {
            Arrangement = arrangement,
            Count = 2,
            DynamicRatingKn = single.DynamicRatingKn * Math.Pow(2, single.IsBall ? 0.7 : 7.0 / 9),
            StaticRatingKn = 2 * single.StaticRatingKn,
            FatigueLimitKn = 2 * single.FatigueLimitKn,
            WidthMm = 2 * single.WidthMm,
            MassKg = 2 * single.MassKg,
            LoadCentreMm = null,
        };
        return set.IsOpposedSet ? set with { Y = null, Y0 = null, Y1 = null, Y2 = null } : set;
    }
}
