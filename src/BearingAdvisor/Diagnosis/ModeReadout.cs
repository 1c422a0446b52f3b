using BearingAdvisor.Answers;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Diagnosis;

/// <summary>Reads off the findings on one failure mode what an answer shows of it.</summary>
internal static class ModeReadout
{
    public static ModeScore Score(Findings findings)
    {
        var mode = findings.Fact<FailureMode>();
        var match = findings.Fact<ModeMatch>();
        var caveat = mode.ClauseStatus == "unconfirmed" ? " (unconfirmed)" : "";
        var supporting = match.Evidence.FindAll(item => item.Points > 0);
        var opposing = match.Evidence.FindAll(item => item.Points < 0);
        return new(
            mode.Id,
            mode.Name,
            mode.NameRu,
            mode.NameUk,
            mode.Clause is null ? null : mode.Clause + caveat,
            match.Score,
            supporting,
            opposing,
            findings.Text(DiagnosisTopics.Urgency),
            findings.List(DiagnosisTopics.Causes),
            findings.List(DiagnosisTopics.Actions)
        );
    }

    public static ConditionScore Condition(Findings findings)
    {
        var scored = Score(findings);
        var test = string.Join("; ", findings.List(DiagnosisTopics.Confirm));
        return new(scored.Id, scored.Name, scored.Score, scored.For, scored.Against, test, scored.Actions);
    }

    public static Weighing Weigh(Findings findings, bool leads)
    {
        var mode = findings.Fact<FailureMode>();
        var match = findings.Fact<ModeMatch>();
        var grounds = match.Evidence.ConvertAll(item => new Ground(
            $"{item.Because} ({Wording.Number(item.Points)})",
            item.Rule,
            item.Points
        ));
        if (!match.HasHallmark)
        {
            var hallmarks = Wording.Of(findings.List(DiagnosisTopics.Hallmarks));
            grounds.Add(
                new($"None of its hallmarks was seen: {hallmarks}.", findings.RuleOf(DiagnosisTopics.Hallmarks))
            );
        }

        var place = leads ? ", and came first" : "";
        return new(
            "mode",
            mode.Name,
            mode.Id,
            null,
            $"scored {Wording.Number(match.Score)}{place}",
            [.. grounds],
            null
        );
    }
}
