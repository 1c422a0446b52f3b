using BearingAdvisor.Answers;
using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Shafts;

/// <summary>Labels the answers about a shaft's parts, and joins them into one.</summary>
internal static class ShaftAnswers
{
    public static Answer Join(Answer beam, IEnumerable<Answer> spots, IReadOnlyList<Answer> bearings)
    {
        List<Answer> parts = [beam, .. spots, .. bearings.Select(UnderBearings)];
        return beam with
        {
            Verdict = parts.Where(part => part.Checks.Count > 0).Max(part => part.Verdict),
            Why = [.. bearings.SelectMany(answer => answer.Why)],
            Noted = [.. parts.SelectMany(part => part.Noted).DistinctBy(reason => reason.Text)],
            Assumed = [.. parts.SelectMany(part => part.Assumed).DistinctBy(reason => reason.Text)],
            Checks = [.. parts.SelectMany(part => part.Checks)],
            Trace = [.. parts.SelectMany(part => part.Trace)],
            Evidence = () => [.. parts.SelectMany(part => part.Evidence())],
        };
    }

    public static Answer OfOneBearing(Answer answer, string label) =>
        OfOnePart(answer, label) with
        {
            Why = [.. answer.Why.Select(reason => reason.Labelled(label))],
        };

    public static Answer OfOnePart(Answer answer, string label) =>
        Relabelled(answer, _ => label) with
        {
            Checks = [.. answer.Checks.Select(check => check with { Id = $"{label}.{check.Id}" })],
        };

    /// <summary>The check on the load centres, with the reasons and trace of the choice that came before it.</summary>
    public static Answer Confirmed(Answer check, Answer choice)
    {
        // The check was handed the arrangement by the choice, and not by the user.
        var fresh = check.Why.Where(reason => reason.Rule != "arrangement.given").ToList();
        var kept = choice.Why.Where(reason => reason.Rule is null || !fresh.Exists(other => other.Rule == reason.Rule));
        var confirmed = check with { Why = [.. kept.Concat(fresh).DistinctBy(reason => reason.Text)] };
        if (choice.Kind == AnswerKinds.Check)
        {
            return confirmed;
        }

        var earlier = Relabelled(choice, support => support is null ? "choice" : $"choice-{support}");
        return confirmed with
        {
            Trace = [.. earlier.Trace, .. check.Trace],
            Evidence = () => [.. earlier.Evidence(), .. check.Evidence()],
        };
    }

    /// <summary>An answer that was handed its arrangement takes the reasons of the one that chose it.</summary>
    public static Answer WithReasonsForArrangement(Answer answer, Answer chooser)
    {
        var others = answer.Why.Where(reason => !SettlesArrangement(reason));
        return answer with { Why = [.. chooser.Why.Where(SettlesArrangement), .. others] };
    }

    private static bool SettlesArrangement(Reason reason) => reason.Rule?.Split('.')[0] is "arrangement" or "facing";

    // The steps that settle a pair's arrangement have no support of their own.
    private static Answer UnderBearings(Answer answer) => Relabelled(answer, support => support ?? "bearings");

    private static Answer Relabelled(Answer answer, Func<string?, string> newLabel) =>
        answer with
        {
            Trace = [.. answer.Trace.Select(step => step with { Support = newLabel(step.Support) })],
            Evidence = () => [.. answer.Evidence().Select(scope => scope with { Support = newLabel(scope.Support) })],
        };
}
