using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Diagnosis;

/// <summary>The order of the failure modes.</summary>
/// <param name="Lead">The first mode's score less the second's.</param>
/// <param name="RivalUrgency">That of each mode that is less than one usual sign behind the first.</param>
internal sealed record Ranking(string Leader, double Score, double Lead, IReadOnlyList<string> RivalUrgency)
{
    internal List<Findings> Modes { get; init; } = [];
}

internal sealed class RankModes()
    : Calculation<List<Findings>, Ranking>(
        id: "calculate.mode-ranking",
        method: "Orders the modes by score, then by the points from the part's "
            + "appearance, then as the standard lists them.",
        source: "project-rule",
        reads: "ModeMatch points.usual"
    )
{
    public static List<Findings> Order(IEnumerable<Findings> modes) =>
        [.. modes.OrderByDescending(ModeMatch.ScoreOf).ThenByDescending(mode => mode.Fact<ModeMatch>().Appearance)];

    protected override Ranking Compute(List<Findings> modes, Findings findings)
    {
        var best = ModeMatch.ScoreOf(modes[0]);
        var lead = best - ModeMatch.ScoreOf(modes[1]);
        var rivals = modes.Skip(1).Where(mode => IsRival(ModeMatch.ScoreOf(mode), best, findings));
        var urgencies = rivals.Select(mode => mode.Text(DiagnosisTopics.Urgency)).OfType<string>().Distinct();
        return new(modes[0].Fact<FailureMode>().Id, best, lead, [.. urgencies]) { Modes = modes };
    }

    protected override string Explain(Ranking result, Findings findings) =>
        $"{result.Leader} comes first with {Wording.Number(result.Score)} points, "
        + $"{Wording.Number(result.Lead)} ahead of the next.";

    private static bool IsRival(double score, double best, Findings findings) =>
        score > 0 && best - score < findings.Settled(DiagnosisTopics.PointsUsual);
}
