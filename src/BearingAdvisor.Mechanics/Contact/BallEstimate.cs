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
    int FewestBalls,
    int MostBalls,
    double SizeScatter,
    double RatingScatter,
    double F0Scatter,
    double WholeF0Scatter
)
{
    // An f0 that is further off than this is not ISO 76's, and would only drag the count to an end of its range.
    private const double MostF0Scatters = 5;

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

        var largestMm = Math.Min(MostToSection * section, RowLayout.RowWidthMm(bearing) ?? section);
        var candidates = Enumerable
            .Range(FewestBalls, MostBalls - FewestBalls + 1)
            .Select(count => SizedFor(staticN, usual with { RollingElements = count }))
            .TakeWhile(row => row.RollingElements * row.ElementDiameterMm <= MostFill * Math.PI * pitchMm)
            .Where(row => row.ElementDiameterMm <= largestMm)
            .ToList();
        var best = candidates.MinBy(row => Misfit(row, usual, bearing));
        if (best is null || Math.Abs(F0Misfit(best, bearing)) <= MostF0Scatters)
        {
            return best;
        }

        var withoutF0 = bearing with { F0 = null };
        return candidates.MinBy(row => Misfit(row, usual, withoutF0));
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
        var ofF0 = F0Misfit(row, bearing);
        return ofSize * ofSize + ofRating * ofRating + ofF0 * ofF0;
    }

    private double F0Misfit(InnerGeometry row, Bearing bearing)
    {
        var scatter = bearing.F0 % 1 == 0 ? WholeF0Scatter : F0Scatter;
        return (Factors.BallStatic(row.Gamma) - bearing.F0) / scatter ?? 0;
    }
}
