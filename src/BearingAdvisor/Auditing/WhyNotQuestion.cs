using BearingAdvisor.Answers;
using BearingAdvisor.Cases;
using BearingAdvisor.Mechanics.Designations;

namespace BearingAdvisor.Auditing;

/// <summary>Puts "why not?" to each part of a decision, and keeps the answers that tell something.</summary>
/// <param name="readMarking">Only spells out a designation that the record does not hold.</param>
internal sealed class WhyNotQuestion(Decision decision, string typed, Func<string, IEnumerable<Marking>> readMarking)
{
    private IEnumerable<Marking> Readings => readMarking(typed).Where(marking => marking.FullyRead);

    public List<Explanation> Answer()
    {
        Spelling.RequireShort("candidate", typed);
        var equivalents = WhyNotEquivalent.Of(decision.Answer, typed, Readings);
        if (equivalents.Count > 0)
        {
            return equivalents;
        }

        List<Explanation> found = [.. decision.Scopes.Where(scope => !IsChoiceOfAnother(scope)).SelectMany(Ask)];
        if (found.Count == 0)
        {
            throw Unknown();
        }

        // Where a rule's stage ran for one scope, that it did not for another says nothing.
        var telling = found.FindAll(node => node.Value != WhyNot.DidNotRun);
        if (found.Count > 1)
        {
            telling.RemoveAll(node => node is { Support: "compared", Value: WhyNot.NeverTried });
        }

        // Nor does the pair as a whole, which weighs no bearing, have anything to add to its supports.
        if (telling.Exists(node => node.Value != WhyNot.NeverTried))
        {
            telling.RemoveAll(node => node is { Support: "bearings", Value: WhyNot.NeverTried });
        }

        return telling.Count > 0 ? telling : [found[0] with { Support = null }];
    }

    // A shaft's bearings are chosen, and then checked again on their own load centres. Each step has a scope.
    private Scope? ChoiceBefore(Scope check)
    {
        var label = check.Support == "bearings" ? "choice" : $"choice-{check.Support}";
        return decision.Scopes.Find(scope => scope.Support == label);
    }

    private bool IsChoiceOfAnother(Scope scope) =>
        decision.Scopes.Exists(other => ReferenceEquals(ChoiceBefore(other), scope));

    private IEnumerable<Explanation> Ask(Scope scope)
    {
        var found = new WhyNot(decision, scope, readMarking).Explain(typed);
        if (ChoiceBefore(scope) is { } choice && !found.Exists(node => IsSettledByCheck(scope, node)))
        {
            var whenChosen = new WhyNot(decision, choice, readMarking).Explain(typed);
            var tellsLess = whenChosen.TrueForAll(node => node.Value == WhyNot.DidNotRun);
            found = tellsLess ? found : whenChosen;
        }

        return found.Select(node => node with { Support = scope.Support });
    }

    // The check chooses the lubricant and the seal anew, but takes the bearing and the arrangement as given.
    private static bool IsSettledByCheck(Scope check, Explanation node) =>
        node.Kind == "rule"
            ? node.Value is not (WhyNot.DidNotRun or WhyNot.DidNotFire)
            : check.Support != "bearings" && node.Value is not (WhyNot.NeverTried or WhyNot.Checked);

    private CaseException Unknown()
    {
        var weighed = decision.Scopes.SelectMany(scope => scope.Weighed).Select(one => one.Id);
        var names = decision.Rules.Select(rule => rule.Id).Concat(weighed);
        if (decision.Scopes.Exists(scope => scope.Ran("duty")))
        {
            names = names.Concat(decision.Knowledge.Liners).Concat(decision.Knowledge.Lubricants);
        }

        // A sound designation is no misspelling of something else.
        var hint = Readings.Any() ? "" : Spelling.Suggest(typed, names);
        var cure =
            decision.Scopes.Count == 0
                ? "It was not asked to choose, and no rule had a part in it."
                : "Give a bearing, a type, a liner's id, a lubricant, a lubrication method, a seal, "
                    + "a failure mode's id or a rule's id.";
        var fault = $"{Spelling.Quote(typed)} is nothing that this decision could have chosen.";
        return new("candidate", $"{fault}{hint} {cure}");
    }
}
