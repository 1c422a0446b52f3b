using BearingAdvisor.Mechanics;
using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Rolling;

/// <summary>How a bearing fares under a duty, for finding the worst of the rows that a marking may mean.</summary>
/// <param name="Verdict">The worst of the checks in which such rows differ.</param>
internal sealed record Standing(Verdict Verdict, double LifeH, double StaticSafety)
{
    private static readonly Topic LifeCheck = TopicGroup.Checks["life"];
    private static readonly Topic StaticCheck = TopicGroup.Checks["static-safety"];
    private static readonly Topic[] ComparedChecks =
    [
        LifeCheck,
        StaticCheck,
        TopicGroup.Checks["speed"],
        TopicGroup.Checks["temperature"],
    ];

    public static IComparer<Standing> WorstFirst { get; } = Comparer<Standing>.Create(CompareWorstFirst);

    public static Standing Of(Findings rated)
    {
        double ValueOf(Topic check) => rated.MeasuredFor(check) ?? double.PositiveInfinity;
        var verdict = ComparedChecks.Max(rated.VerdictOn) ?? Verdict.Pass;
        return new(verdict, ValueOf(LifeCheck), ValueOf(StaticCheck));
    }

    /// <summary>Whether the figures alone show that the other cannot fare worse, which spares rating it.</summary>
    public static bool IsNoBetter(Bearing bearing, Bearing other, BearingCase seat) =>
        bearing.DynamicRatingKn <= other.DynamicRatingKn
        && bearing.StaticRatingKn <= other.StaticRatingKn
        && IsNoFaster(bearing, other)
        && IsLoadedAlike(bearing, other, seat);

    private static int CompareWorstFirst(Standing first, Standing second)
    {
        if (first.Verdict != second.Verdict)
        {
            return first.Verdict > second.Verdict ? -1 : 1;
        }

        var byLife = first.LifeH.CompareTo(second.LifeH);
        return byLife != 0 ? byLife : first.StaticSafety.CompareTo(second.StaticSafety);
    }

    private static bool IsNoFaster(Bearing bearing, Bearing other)
    {
        // The rules cut the published speeds by cage and maker, except those of deep groove ball bearings.
        var isCutAlike =
            bearing.Cage == other.Cage && (bearing.Maker == other.Maker || bearing.Type == BearingType.DeepGrooveBall);
        return isCutAlike && WithGrease(bearing) <= WithGrease(other) && WithOil(bearing) <= WithOil(other);
    }

    private static double? WithGrease(Bearing bearing) => bearing.GreaseSpeedRpm ?? bearing.LimitingSpeedRpm;

    private static double? WithOil(Bearing bearing) =>
        bearing.OilSpeedRpm ?? bearing.LimitingSpeedRpm ?? bearing.GreaseSpeedRpm;

    private static bool IsLoadedAlike(Bearing bearing, Bearing other, BearingCase seat)
    {
        var isPurelyRadial =
            seat is { AxialLoadN: null or 0, PreloadN: null, Duty: null } && bearing.Type == BearingType.DeepGrooveBall;
        return isPurelyRadial || LoadFactors(bearing).SequenceEqual(LoadFactors(other));
    }

    // A ball bearing's factors may depend on f0·Fa/C0.
    private static double?[] LoadFactors(Bearing bearing) =>
        [
            bearing.ContactAngleDeg,
            bearing.E,
            bearing.Y,
            bearing.Y0,
            bearing.Y1,
            bearing.Y2,
            bearing.F0,
            bearing.IsBall ? bearing.StaticRatingKn : null,
        ];
}
