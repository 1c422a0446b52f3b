using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Diagnosis;

/// <summary>How well one mode accounts for the signs.</summary>
/// <param name="HasHallmark">A sign that marks this mode out was seen.</param>
/// <param name="Appearance">The points that come from the look of the dismounted part.</param>
internal sealed record ModeMatch(double Score, bool HasHallmark, double Appearance)
{
    internal List<Evidence> Evidence { get; init; } = [];

    public static double ScoreOf(Findings mode) => mode.Fact<ModeMatch>().Score;
}

internal sealed class ScoreMode()
    : Calculation<FailureMode, ModeMatch>(
        id: "calculate.mode-score",
        method: "Adds points for each sign that the mode produces and was seen, "
            + "and takes some off for each that was looked for and not seen, or that speaks against it.",
        source: "project-rule",
        reads: "Signs points. weigh. hallmarks usual possible history background against agents shared_signs"
    )
{
    protected override ModeMatch Compute(FailureMode mode, Findings findings)
    {
        var signs = findings.Fact<Signs>();
        var known = findings.Fact<Catalog>().Observations.ToDictionary(observation => observation.Id);

        // A mode with several hallmarks needs only one of them, so a missing one counts only while none is seen.
        var hallmarks = findings.List(DiagnosisTopics.Hallmarks);
        var hasHallmark = hallmarks.Intersect(signs.Seen).Any();
        var missing = signs.NotSeen.Except(hasHallmark ? hallmarks : []);

        List<Evidence> all =
        [
            .. signs.Seen.Select(id => OfSeen(known[id], findings)),
            .. missing.Select(id => OfMissing(known[id], findings)),
            .. findings.Topics(DiagnosisTopics.WeighGroup).Select(topic => OfCircumstance(topic, findings)),
        ];
        var agents = findings.List(DiagnosisTopics.Agents);
        var tracesOfAgent = agents.Concat(hallmarks).Concat(findings.List(DiagnosisTopics.Usual));
        var lacksAgent = agents.Count > 0 && !tracesOfAgent.Intersect(signs.Seen).Any();
        if (lacksAgent && all.Exists(item => item.Points > 0))
        {
            var because = $"Nothing shows what it needs: {Wording.Of(agents)}.";
            var rule = findings.RuleOf(DiagnosisTopics.PointsNoAgent) ?? Id;
            all.Add(new(null, because, findings.Settled(DiagnosisTopics.PointsNoAgent), rule));
        }

        var counted = all.Where(item => item.Points != 0).OrderByDescending(item => Math.Abs(item.Points)).ToList();
        var ofAppearance = counted.Where(item => item.Observation is { } id && known[id].NeedsPartOut());
        return new(counted.Sum(item => item.Points), hasHallmark, ofAppearance.Sum(item => item.Points))
        {
            Evidence = counted,
        };
    }

    protected override string Explain(ModeMatch result, Findings findings)
    {
        var items = result.Evidence.Select(item => $"{item.Observation ?? item.Rule} {Wording.Number(item.Points)}");
        return $"{findings.Fact<FailureMode>().Name} scores {Wording.Number(result.Score)}: "
            + $"{Wording.Of(items.DefaultIfEmpty("no sign bears on it"))}.";
    }

    private Evidence OfSeen(Observation sign, Findings findings) =>
        new(sign.Id, sign.Description + ".", SignWorth.To(findings, sign.Id).Seen, RuleOfMode(findings));

    // The hallmarks share one loss between them.
    private Evidence OfMissing(Observation sign, Findings findings)
    {
        var hallmarks = findings.List(DiagnosisTopics.Hallmarks);
        var sharedBy = hallmarks.Contains(sign.Id) ? hallmarks.Count : 1;
        var because = $"Not so: {char.ToLowerInvariant(sign.Description[0])}{sign.Description[1..]}.";
        return new(sign.Id, because, SignWorth.To(findings, sign.Id).NotSeen / sharedBy, RuleOfMode(findings));
    }

    private Evidence OfCircumstance(Topic topic, Findings findings) =>
        new(null, findings.Because(topic) ?? "", findings.Number(topic) ?? 0, findings.RuleOf(topic) ?? Id);

    private string RuleOfMode(Findings findings) => findings.RuleOf(DiagnosisTopics.Hallmarks) ?? Id;
}
