using BearingAdvisor.Reasoning.RuleFiles;

namespace BearingAdvisor.Reasoning.Engine;

/// <summary>A rule that fired, and what it proposed. A rule that reads no value fires alike every time, so all sessions share one firing of it.</summary>
internal sealed class Firing(IRule rule, Conclusion[] proposed)
{
    private TraceStep? constantStep;

    public Conclusion[] Proposed => proposed;

    public IRule Rule => rule;

    private bool IsConstant { get; init; }

    /// <summary>Null unless every outcome and the reason are the same in any session.</summary>
    public static Firing? Constant(FileRule rule) =>
        rule.Because.Fields.Length == 0
        && Array.TrueForAll(rule.Then, outcome => outcome.Value is not (Field or LimitCheck))
            ? new(rule, Array.ConvertAll(rule.Then, outcome => new Conclusion(outcome.Key, outcome.Value, rule, null)))
            {
                IsConstant = true,
            }
            : null;

    public TraceStep ToStep(Findings findings, string? overruledBy) =>
        IsConstant && overruledBy is null ? constantStep ??= Step(findings, null) : Step(findings, overruledBy);

    private TraceStep Step(Findings findings, string? overruledBy)
    {
        Dictionary<string, string> concluded = new(proposed.Length);
        foreach (var conclusion in proposed)
        {
            concluded[conclusion.Topic] = Wording.Of(conclusion.Value);
        }

        var because = proposed is [var only] ? findings.Because(only) : rule.Reason(findings);
        return new()
        {
            Rule = rule.Id,
            Because = because,
            Source = rule.Source,
            File = rule.Place,
            Concluded = concluded,
            OverruledBy = overruledBy,
        };
    }
}
