using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Diagnosis;

/// <param name="Lead">The first mode's score less the second's.</param>
/// <param name="RivalUrgency">That of each mode that is less than one usual sign behind the first.</param>
internal sealed record Ranking(string Leader, double Score, double Lead, IReadOnlyList<string> RivalUrgency)
{
    internal List<Findings> Modes { get; init; } = [];
}

internal sealed class RankModes()
    : Calculation<List<Findings>, Ranking>(
        "calculate.mode-ranking",
        "Orders the modes by score, then by the points from the part's appearance, then as the standard lists them.",
        "project-rule",
        "Match points.usual"
    )
{
    public static List<Findings> Order(IEnumerable<Findings> modes) =>
        [
            .. modes
                .OrderByDescending(mode => mode.Fact<Match>().Score)
                .ThenByDescending(mode => mode.Fact<Match>().Appearance),
        ];

    protected override Ranking Compute(List<Findings> modes, Findings findings)
    {
        var (first, second) = (modes[0].Fact<Match>().Score, modes[1].Fact<Match>().Score);
        var rivals = modes
            .Skip(1)
            .Where(mode =>
                mode.Fact<Match>().Score is > 0 and var score
                && first - score < findings.Settled(DiagnosisTopics.PointsUsual)
            );
        return new(
            modes[0].Fact<FailureMode>().Id,
            first,
            first - second,
            [.. rivals.Select(mode => mode.Text(DiagnosisTopics.Urgency)).OfType<string>().Distinct()]
        )
        {
            Modes = modes,
        };
    }

    protected override string Explain(Ranking result, Findings findings) =>
        $"{result.Leader} comes first with {Wording.Number(result.Score)} points, {Wording.Number(result.Lead)} ahead of the next.";
}
