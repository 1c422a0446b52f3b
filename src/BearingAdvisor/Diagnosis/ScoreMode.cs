using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Diagnosis;

/// <summary>How well one mode accounts for the signs.</summary>
/// <param name="HasHallmark">A sign that marks this mode out was seen.</param>
/// <param name="Appearance">The points that come from the look of the dismounted part.</param>
internal sealed record Match(double Score, bool HasHallmark, double Appearance)
{
    internal List<Evidence> Evidence { get; init; } = [];
}

internal sealed class ScoreMode()
    : Calculation<FailureMode, Match>(
        "calculate.mode-score",
        "Adds points for each sign that the mode produces and was seen, and takes some off for each that was looked for and not seen, or that speaks against it.",
        "project-rule",
        "Signs points. weigh. hallmarks usual possible history against"
    )
{
    private static readonly Topic[] Grades =
    [
        DiagnosisTopics.Hallmarks,
        DiagnosisTopics.Usual,
        DiagnosisTopics.Possible,
        DiagnosisTopics.History,
        DiagnosisTopics.Against,
    ];

    /// <summary>What an observation is worth to a mode, if seen and if looked for in vain.</summary>
    public static (double Seen, double NotSeen) Worth(Findings mode, string observation) =>
        Array.Find(Grades, grade => mode.List(grade).Contains(observation)) is { } found
            ? (
                mode.Settled(DiagnosisTopics.PointsGroup[found.Name]),
                mode.Settled(DiagnosisTopics.PointsGroup[$"missing_{found.Name}"])
            )
            : (0, 0);

    protected override Match Compute(FailureMode mode, Findings findings)
    {
        var (signs, known) = (
            findings.Fact<Signs>(),
            findings.Fact<Catalog>().Observations.ToDictionary(observation => observation.Id)
        );
        var rule = findings.RuleOf(DiagnosisTopics.Causes) ?? Id;

        // A mode with several hallmarks needs only one of them, so a missing one counts only while none is seen.
        var hallmark = findings.List(DiagnosisTopics.Hallmarks).Intersect(signs.Seen).Any();
        var missing = signs.NotSeen.Except(hallmark ? findings.List(DiagnosisTopics.Hallmarks) : []);
        double Loss(string id) =>
            Worth(findings, id).NotSeen
            / (
                findings.List(DiagnosisTopics.Hallmarks).Contains(id)
                    ? findings.List(DiagnosisTopics.Hallmarks).Count
                    : 1
            );
        IEnumerable<Evidence> evidence =
        [
            .. signs.Seen.Select(id => new Evidence(id, known[id].Description + ".", Worth(findings, id).Seen, rule)),
            .. missing.Select(id => new Evidence(
                id,
                $"Not so: {char.ToLowerInvariant(known[id].Description[0])}{known[id].Description[1..]}.",
                Loss(id),
                rule
            )),
            .. findings
                .Topics(DiagnosisTopics.WeighGroup)
                .Select(topic => new Evidence(
                    null,
                    findings.Because(topic) ?? "",
                    findings.Number(topic) ?? 0,
                    findings.RuleOf(topic) ?? Id
                )),
        ];
        List<Evidence> counted =
        [
            .. evidence.Where(item => item.Points != 0).OrderByDescending(item => Math.Abs(item.Points)),
        ];
        return new(
            counted.Sum(item => item.Points),
            hallmark,
            counted
                .Where(item => item.Observation is { } id && known[id].Stage == "dismounted")
                .Sum(item => item.Points)
        )
        {
            Evidence = counted,
        };
    }

    protected override string Explain(Match result, Findings findings) =>
        $"{findings.Fact<FailureMode>().Name} scores {Wording.Number(result.Score)}: {Wording.Of(result.Evidence.Select(item => $"{item.Observation ?? item.Rule} {Wording.Number(item.Points)}").DefaultIfEmpty("no sign bears on it"))}.";
}
