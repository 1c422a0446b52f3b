namespace BearingAdvisor.Mechanics.Contact;

/// <summary>How many rows a bearing or matched set has, and what falls to each.</summary>
internal static class RowLayout
{
    /// <summary>Whether the loads on its elements can be worked out.</summary>
    public static bool HasModel(Bearing bearing) =>
        bearing.Design != "four-point"
        && bearing.Type
            is BearingType.DeepGrooveBall
                or BearingType.InsertBall
                or BearingType.AngularContactBall
                or BearingType.CylindricalRoller
                or BearingType.NeedleRoller
                or BearingType.TaperedRoller;

    public static bool HasContactAngle(Bearing bearing) =>
        bearing.Type is BearingType.AngularContactBall or BearingType.TaperedRoller;

    public static int Rows(Bearing bearing)
    {
        var isDouble = bearing.Arrangement is not null || bearing.Design is "double-row" or "NNC" or "NNCF" or "NNCL";
        return isDouble ? 2 : bearing.Rows ?? 1;
    }

    /// <summary>Its two rows take thrust in opposite directions.</summary>
    public static bool IsOpposed(Bearing bearing) =>
        HasContactAngle(bearing) && Rows(bearing) == 2 && bearing.Arrangement != "tandem";

    /// <summary>A tilt of two rows at an angle depends on their spacing, which the catalogue does not give.</summary>
    public static bool TakesTilt(Bearing bearing) => bearing.Type != BearingType.TaperedRoller && !IsOpposed(bearing);

    /// <summary>C grows with the rows as i^0.7 for balls and i^(7/9) for rollers (ISO 281).</summary>
    public static double? RowRatingN(Bearing bearing) =>
        1000 * bearing.DynamicRatingKn / Math.Pow(Rows(bearing), bearing.IsBall ? 0.7 : 7.0 / 9);

    public static double? RowStaticRatingN(Bearing bearing) => 1000 * bearing.StaticRatingKn / Rows(bearing);

    public static double? RowWidthMm(Bearing bearing) => bearing.WidthMm / Rows(bearing);
}
