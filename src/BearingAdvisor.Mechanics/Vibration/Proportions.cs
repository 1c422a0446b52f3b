namespace BearingAdvisor.Mechanics.Vibration;

/// <summary>The usual inside of one type of bearing, for when the true one is not known.</summary>
/// <param name="ElementToSection">The element's diameter over (D − d)/2.</param>
/// <param name="Fill">The share of the pitch circle that the elements take.</param>
internal sealed record Proportions(double ElementToSection, double Fill, double? ContactAngleDeg)
{
    /// <summary>The count may be off by one or two, and the race lines with it.</summary>
    public Geometry? Estimate(Bearing bearing)
    {
        var elementMm = ElementToSection * (bearing.OutsideMm - bearing.BoreMm) / 2;
        if (bearing.MeanDiameterMm is not { } pitch || elementMm is not { } element)
        {
            return null;
        }

        var count = (int)Math.Round(Fill * Math.PI * pitch / element);
        var angle = bearing.ContactAngleDeg ?? ContactAngleDeg ?? AngleFromThreshold(bearing);
        return new(count, element, pitch, angle);
    }

    // e = 1.5·tan α (ISO 281), which does not hold for angular contact ball bearings.
    private static double AngleFromThreshold(Bearing bearing) =>
        bearing.E is { } e && bearing.Type != BearingType.AngularContactBall
            ? double.RadiansToDegrees(Math.Atan(e / 1.5))
            : 0;
}
