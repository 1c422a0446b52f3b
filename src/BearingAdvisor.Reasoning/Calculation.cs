using NRules.Fluent.Dsl;
using NRules.RuleModel;

namespace BearingAdvisor.Reasoning;

/// <summary>
/// A rule in C#, for what a rule file cannot say: formulas, joins and ranking. It derives one fact from another.
/// </summary>
/// <param name="reads">
/// The other facts, fields and conclusions that it rests on, divided by spaces. They order the firing and make its
/// why-tree.
/// </param>
internal abstract class Calculation<TFrom, TResult>(string id, string method, string source, string reads) : Rule, IRule
    where TFrom : class
    where TResult : class
{
    public string Id => id;

    public string Source => source;

    public string Place => "built in";

    public IEnumerable<string> Reads =>
        [typeof(TFrom).Name, .. reads.Split(' ', StringSplitOptions.RemoveEmptyEntries)];

    public IEnumerable<string> Writes => [typeof(TResult).Name];

    public Type Needs => typeof(TFrom);

    public override void Define()
    {
        TFrom from = null!;
        Findings findings = null!;
        Name(id);
        When().Match(() => from).Match(() => findings);
        Then().Do(context => Fire(findings, context));
    }

    public void Fire(Findings findings, IContext? context) =>
        findings.Derive(context, this, findings.Recall<TResult>(this) ?? Compute(findings.Fact<TFrom>(), findings));

    public string Reason(Findings findings) => Explain(findings.Fact<TResult>(), findings);

    public RuleDescription Describe(RuleFiles.Vocabulary vocabulary) =>
        new(id, Place, 0, [], [.. Writes.Select(vocabulary.FactName)], method, source)
        {
            Reads = [.. Reads.Select(vocabulary.FactName)],
        };

    /// <summary>Null when there is nothing to derive.</summary>
    protected abstract TResult? Compute(TFrom from, Findings findings);

    protected abstract string Explain(TResult result, Findings findings);
}
