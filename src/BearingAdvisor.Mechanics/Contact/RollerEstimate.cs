namespace BearingAdvisor.Mechanics.Contact;

/// <summary>
/// The rollers of a bearing, from the usual proportions of its kind. Their length follows from C0, which fixes Z·Lwe
/// and with it the stress and the stiffness.
/// </summary>
/// <param name="ElementToSection">The roller's diameter over D − d.</param>
/// <param name="Fill">The share of the pitch circle that the rollers take.</param>
/// <param name="RunsOnShaft">There is no inner ring.</param>
internal sealed record RollerEstimate(double ElementToSection, double Fill, bool RunsOnShaft)
{
    private const int FewestRollers = 3;

    /// <summary>What the bearing gives of its inside is kept. Null if its size or C0 is unknown.</summary>
    public InnerGeometry? Of(Bearing bearing, double angleDeg, RatingFactors factors)
    {
        var elementMm = bearing.ElementDiameterMm ?? ElementToSection * (bearing.OutsideMm - bearing.BoreMm);
        var pitchMm = bearing.PitchDiameterMm ?? (RunsOnShaft ? bearing.BoreMm + elementMm : bearing.MeanDiameterMm);
        if (elementMm is not { } element || pitchMm is not { } pitch)
        {
            return null;
        }

        var count = bearing.RollingElements
            ?? Math.Max(FewestRollers, (int)Math.Round(Fill * Math.PI * pitch / element));
        var ofUnitLength = new InnerGeometry(count, element, pitch, angleDeg) { ElementLengthMm = 1 };
        var lengthMm = bearing.ElementLengthMm
            ?? RowLayout.RowStaticRatingN(bearing) / factors.StaticRatingN(ofUnitLength);
        return lengthMm is null ? null : ofUnitLength with { ElementLengthMm = lengthMm };
    }
}
