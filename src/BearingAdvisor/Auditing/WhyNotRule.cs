using BearingAdvisor.Answers;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Reasoning.RuleFiles;

namespace BearingAdvisor.Auditing;

/// <summary>What became of a rule in one part of a decision, from the recorded trace and facts.</summary>
internal sealed class WhyNotRule(Decision decision, Scope scope)
{
    private IEnumerable<TraceStep> Steps => decision.Answer.Trace.Where(step => step.Support == scope.Support);

    public Explanation Explain(RuleDescription rule)
    {
        if (Steps.FirstOrDefault(step => step.Rule == rule.Id) is { } fired)
        {
            var fate = fired.OverruledBy is null ? "fired" : $"fired, and was overruled by {fired.OverruledBy}";
            return Node(rule, fate, fired.Because);
        }

        if (!rule.Stages.Any(scope.Ran))
        {
            var because = $"Its stage, {Wording.Of(rule.Stages)}, is no part of this consultation.";
            return Node(rule, WhyNot.DidNotRun, because);
        }

        List<Explanation> failed = [.. rule.When.Select(FailureOf).OfType<Explanation>()];
        var missing = $"A fact that it needs was missing when its turn came; it reads {Wording.Of(rule.Reads)}.";
        return Node(rule, WhyNot.DidNotFire, failed.Count == 0 ? missing : null) with { Children = failed };
    }

    /// <summary>The rule whose conclusion on the topic stood in the end.</summary>
    public Explanation Prevailing(string topic)
    {
        var value = Wording.Of(scope.Value(topic));
        var step = Steps.LastOrDefault(step => step.Concluded.GetValueOrDefault(topic) == value);
        if (step is null)
        {
            return new("reason", topic) { Because = $"A {decision.Answer.Kind} consultation does not choose one." };
        }

        var reason = new Explanation("reason", topic, value) { Because = step.Because };
        return reason.By(decision.Knowledge.Rule(step.Rule));
    }

    private static Explanation Node(RuleDescription rule, string fate, string? because) =>
        new Explanation("rule", rule.Id, fate) { Because = because }.By(rule);

    /// <summary>Null if the condition holds.</summary>
    /// <param name="written">As "field: test".</param>
    private Explanation? FailureOf(string written)
    {
        var parts = written.Split(": ", 2);
        var name = parts[0];
        var test = parts[1];
        var condition = Condition.Parse(new Field(name), test, Vocabulary.Empty);
        var value = scope.Value(name);
        var other = condition.Other is null ? null : scope.Value(condition.Other.Name);
        if (condition.Test(value, other))
        {
            return null;
        }

        var shown = value is null ? null : Wording.Of(value);
        var ofOther = condition.Other is null ? "" : $", which is {Wording.Of(other)}";
        return new("condition", name, shown)
        {
            Because = $"{name} is {shown ?? "not known"}, and the rule needs {test}{ofOther}.",
        };
    }
}
