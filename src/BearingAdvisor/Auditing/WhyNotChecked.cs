using BearingAdvisor.Answers;
using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Auditing;

/// <summary>The bearing, type, liner or lubricant that the case named, with what stood against it.</summary>
internal sealed class WhyNotChecked(Decision decision, Scope scope)
{
    public IEnumerable<Explanation> Explain(string typed)
    {
        var designationOrType = scope.Text("bearing.designation") ?? scope.Text("bearing.type");
        var bearing = $"{scope.Text("bearing.maker")} {designationOrType}".Trim();
        if (!scope.Chose("bearing") && bearing.Length > 0 && IsTheBearing(bearing, typed))
        {
            yield return WithFaults(bearing);
        }

        if (!scope.Chose("liner") && (Holds("liner.id", typed) || Holds("liner.name", typed)))
        {
            yield return WithFaults(scope.Text("liner.name") ?? typed);
        }

        if (!scope.Chose("lubricant") && (Holds("lubricant.name", typed) || Holds("duty.lubricant", typed)))
        {
            yield return WithFaults(scope.Text("lubricant.name") ?? typed);
        }
    }

    private bool Holds(string field, string typed) => scope.Text(field) is { } text && TypedName.Same(text, typed);

    private bool IsTheBearing(string fullName, string typed)
    {
        var input = decision.Answer.Input;
        var asGiven = scope.Support switch
        {
            "a" => input.A?.Designation,
            "b" => input.B?.Designation,
            _ => input.Designation,
        };
        return TypedName.Same(fullName, typed)
            || (asGiven is not null && TypedName.Same(asGiven, typed))
            || Holds("bearing.designation", typed)
            || (scope.Text("bearing.type") is { } type && TypedName.IsType(type, typed));
    }

    private Explanation WithFaults(string name)
    {
        var prefix = scope.Support is null or "design" ? "" : scope.Support + ".";
        var checks = decision.Answer.Checks.Where(check => check.Id.StartsWith(prefix, StringComparison.Ordinal));
        List<Explanation> faults = [.. checks.Where(WhyOutline.IsFault).Select(ReasonOf)];
        var because = faults.Count == 0 ? "No check found a fault with it." : null;
        return new("candidate", name, WhyNot.Checked) { Because = because, Children = faults };
    }

    private Explanation ReasonOf(Check check)
    {
        var verdict = Wording.Name(check.Verdict);
        var reason = new Explanation("reason", check.Id, verdict)
        {
            Because = $"{check.Id}: {verdict}. {check.Because}",
        };
        return reason.By(decision.Knowledge.Rule(check.Rule));
    }
}
