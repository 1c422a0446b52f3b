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

        var oneRoller = new InnerGeometry(1, element, pitch, angleDeg) { ElementLengthMm = 1 };
        var allLengthsMm = RowLayout.RowStaticRatingN(bearing) / factors.StaticRatingN(oneRoller);
        var count = bearing.RollingElements ?? Count(oneRoller, allLengthsMm / RowLayout.RowWidthMm(bearing));
        var lengthMm = bearing.ElementLengthMm ?? allLengthsMm / count;
        return lengthMm is null ? null : oneRoller with { RollingElements = count, ElementLengthMm = lengthMm };
    }

    // The usual count, or more if the rollers would stand out of the rings, but no more than have room side by side.
    private int Count(InnerGeometry row, double? leastForWidth)
    {
        var usual = Math.Round(Fill * Math.PI * row.PitchDiameterMm / row.ElementDiameterMm);
        var wanted = Math.Max(usual, Math.Ceiling(leastForWidth ?? 0));
        var most = Math.Floor(Math.PI / Math.Asin(Math.Min(1, row.ElementDiameterMm / row.PitchDiameterMm)));
        return Math.Max(FewestRollers, (int)Math.Min(wanted, most));
    }
}
