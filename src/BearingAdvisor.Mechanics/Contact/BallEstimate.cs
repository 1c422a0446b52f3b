namespace BearingAdvisor.Mechanics.Contact;

/// <summary>
/// The balls of a bearing, from its catalogue figures. Solving C and C0 together fails, as makers uprate C. So each
/// count gets its diameter from C0, and the count is kept that best fits the usual size, C and f0.
/// </summary>
/// <param name="UsualToSection">The usual diameter over D − d.</param>
/// <param name="MostFill">The share of the pitch circle that the balls can take.</param>
/// <param name="SizeScatter">How far the logarithm of that usual diameter scatters; the next, that of C.</param>
/// <param name="F0Scatter">For an f0 with a decimal; the next, for a whole number.</param>
internal sealed record BallEstimate(
    RatingFactors Factors,
    double UsualToSection,
    double MostToSection,
    double MostFill,
    double SizeScatter,
    double RatingScatter,
    double F0Scatter,
    double WholeF0Scatter
)
{
    private const int FewestBalls = 5;
    private const int MostBalls = 80;

    // f0 changes so slowly with the diameter that this many rounds settle it.
    private const int Rounds = 4;

    /// <summary>What the bearing gives of its inside is kept. Null if no count fits.</summary>
    public InnerGeometry? Of(Bearing bearing, double pitchMm, double angleDeg)
    {
        var sectionMm = bearing.OutsideMm - bearing.BoreMm;
        if (RowLayout.RowStaticRatingN(bearing) is not { } staticN || sectionMm is not { } section)
        {
            return null;
        }

        var usual = new InnerGeometry(1, bearing.ElementDiameterMm ?? UsualToSection * section, pitchMm, angleDeg);
        if (bearing.RollingElements is { } givenCount)
        {
            return SizedFor(staticN, usual with { RollingElements = givenCount });
        }

        if (bearing.ElementDiameterMm is not null)
        {
            var count = (int)Math.Round(staticN / Factors.StaticRatingN(usual));
            return usual with { RollingElements = Math.Clamp(count, FewestBalls, MostBalls) };
        }

        return Enumerable
            .Range(FewestBalls, MostBalls - FewestBalls + 1)
            .Select(count => SizedFor(staticN, usual with { RollingElements = count }))
            .TakeWhile(row => row.RollingElements * row.ElementDiameterMm <= MostFill * Math.PI * pitchMm)
            .Where(row => row.ElementDiameterMm <= MostToSection * section)
            .MinBy(row => Misfit(row, usual, bearing));
    }

    private InnerGeometry SizedFor(double staticN, InnerGeometry row)
    {
        for (var round = 0; round < Rounds; round++)
        {
            var scale = Math.Sqrt(staticN / Factors.StaticRatingN(row));
            row = row with { ElementDiameterMm = scale * row.ElementDiameterMm };
        }

        return row;
    }

    private double Misfit(InnerGeometry row, InnerGeometry usual, Bearing bearing)
    {
        var ofSize = Math.Log(row.ElementDiameterMm / usual.ElementDiameterMm) / SizeScatter;
        var ofRating = Math.Log(Factors.DynamicRatingN(row) / RowLayout.RowRatingN(bearing) ?? 1) / RatingScatter;
        var f0Scatter = bearing.F0 % 1 == 0 ? WholeF0Scatter : F0Scatter;
        var ofF0 = (Factors.BallStatic(row.Gamma) - bearing.F0) / f0Scatter ?? 0;
        return ofSize * ofSize + ofRating * ofRating + ofF0 * ofF0;
    }
}
