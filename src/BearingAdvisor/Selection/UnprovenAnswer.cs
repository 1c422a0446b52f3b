using BearingAdvisor.Answers;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Rolling;

namespace BearingAdvisor.Selection;

/// <summary>
/// A check that was run under an assumed load. It can show a fault, but no pass and no life, in its answer or its
/// record.
/// </summary>
/// <param name="assumption">The session that assumed the load.</param>
internal sealed class UnprovenAnswer(Answer answer, LoadReliance reliance, Findings assumption)
{
    private const string LifeWithheld =
        "It is worked out at the assumed load, for the lubrication alone. No life or safety is given.";

    private static readonly string[] CalculationsOfLife = ["calculate.load", "calculate.modified-life"];

    private readonly IReadOnlyList<string> unjudged = assumption.List(SelectionTopics.AssumedLoadUnjudged);

    /// <param name="underLightest">The same check under the lightest load, which tells the real faults.</param>
    public Answer Stripped(Answer underLightest)
    {
        List<Check> faults = [.. answer.Checks.Where(IsFault).Select(fault => Confirmed(fault, underLightest))];
        var shown = faults.Select(fault => Findings.CheckPrefix + fault.Id).ToHashSet();
        var steps = answer.Trace.Select(step => Stripped(step, shown)).OfType<TraceStep>();
        var assumedLoad = Answer.From(answer.Kind, answer.Input, assumption, answer.Results).Assumed;
        return answer with
        {
            Verdict = WorstFault.Of(faults),
            Checks = [.. faults, .. unjudged.Select(Unmade)],
            Noted = [.. answer.Noted.Where(note => !reliance.JudgesLoad(note.Rule))],
            Assumed = [.. assumedLoad, .. answer.Assumed.Where(StillMatters)],
            Trace = [.. assumption.Trace, .. steps],
            Evidence = () => answer.Evidence().ConvertAll(scope => Stripped(scope, shown)),
        };
    }

    private static bool IsWithheldCheck(string topic, HashSet<string> shown) =>
        topic.StartsWith(Findings.CheckPrefix, StringComparison.Ordinal) && !shown.Contains(topic);

    private bool IsFault(Check check) =>
        check.Verdict != Verdict.Pass && !unjudged.Contains(check.Id) && !reliance.JudgesLoad(check.Rule);

    private Check Confirmed(Check fault, Answer underLightest)
    {
        var failsAtAnyLoad = underLightest.Checks.Any(check => check.Id == fault.Id && check.Verdict == Verdict.Fail);
        if (fault.Verdict != Verdict.Fail || failsAtAnyLoad)
        {
            return fault;
        }

        var excuse = assumption.Because(SelectionTopics.AssumedLoadLightestShare);
        return fault with { Verdict = Verdict.Marginal, Because = $"{fault.Because} {excuse}" };
    }

    private Check Unmade(string id) =>
        new()
        {
            Id = id,
            Verdict = Verdict.NotChecked,
            Rule = assumption.RuleOf(SelectionTopics.AssumedLoadUnjudged) ?? "",
            Because = assumption.Because(SelectionTopics.AssumedLoadUnjudged) ?? "",
        };

    // A required life counts here only against the life of a grease that is never renewed.
    private bool StillMatters(Reason assumed)
    {
        var isRequiredLife = answer.Trace.Any(step =>
            step.Rule == assumed.Rule && step.Concluded.ContainsKey(RollingTopics.RequiredLifeH.Name)
        );
        return !isRequiredLife || answer.Results.GreaseLifeH is not null;
    }

    private TraceStep? Stripped(TraceStep step, HashSet<string> shown)
    {
        if (CalculationsOfLife.Contains(step.Rule))
        {
            return step with { Because = LifeWithheld };
        }

        var kept = step.Concluded.Where(topic => !IsWithheldCheck(topic.Key, shown)).ToDictionary();
        var isEmptied = kept.Count == 0 && step.Concluded.Count > 0;
        return isEmptied || reliance.TellsLifeOrSafety(step.Rule) ? null : step with { Concluded = kept };
    }

    private Scope Stripped(Scope scope, HashSet<string> shown)
    {
        var kept = scope.Values.Where(value =>
            !LoadReliance.IsLifeOrSafety(value.Key) && !IsWithheldCheck(value.Key, shown)
        );
        var stripped = scope with { Values = kept.ToDictionary() };
        return stripped.With(Scope.Of(assumption, []));
    }
}
