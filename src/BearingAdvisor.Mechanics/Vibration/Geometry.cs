namespace BearingAdvisor.Mechanics.Vibration;

/// <summary>A bearing's inside, and the lines that a defect makes, as multiples of the speed of one ring against the other (SNFA). Slip moves them by about 1 %.</summary>
/// <param name="RollingElements">In one row.</param>
public sealed record Geometry(
    int RollingElements,
    double ElementDiameterMm,
    double PitchDiameterMm,
    double ContactAngleDeg
)
{
    internal double OuterRaceOrder => RollingElements * (1 - Ratio) / 2;

    internal double InnerRaceOrder => RollingElements * (1 + Ratio) / 2;

    /// <summary>BSF. A spot on an element meets a raceway twice in each of its turns.</summary>
    internal double SpinOrder => PitchDiameterMm * (1 - Ratio * Ratio) / (2 * ElementDiameterMm);

    /// <summary>Whether the elements have room side by side.</summary>
    internal bool IsPossible => ElementDiameterMm <= 1.001 * PitchDiameterMm * Math.Sin(Math.PI / RollingElements);

    private double Ratio => ElementDiameterMm / PitchDiameterMm * Math.Cos(double.DegreesToRadians(ContactAngleDeg));

    internal double CageOrder(bool outerRingTurns) => (outerRingTurns ? 1 + Ratio : 1 - Ratio) / 2;
}

/// <param name="ElementToSection">The element's diameter over (D − d)/2.</param>
/// <param name="Fill">The share of the pitch circle that the elements take.</param>
internal sealed record Proportions(double ElementToSection, double Fill, double? ContactAngleDeg)
{
    /// <summary>The count may be off by one or two, and the race lines with it.</summary>
    public Geometry? Estimate(Bearing bearing)
    {
        var angle = bearing.ContactAngleDeg
            ?? ContactAngleDeg
            ?? (
                bearing is { E: { } e, Type: not BearingType.AngularContactBall }
                    ? double.RadiansToDegrees(Math.Atan(e / 1.5))
                    : null
            );
        return
            bearing.MeanDiameterMm is { } pitch
            && ElementToSection * (bearing.OutsideMm - bearing.BoreMm) / 2 is { } element
            ? new((int)Math.Round(Fill * Math.PI * pitch / element), element, pitch, angle ?? 0)
            : null;
    }
}
