using BearingAdvisor.Reasoning.Engine;
using BearingAdvisor.Reasoning.RuleFiles;
using NRules;
using NRules.Fluent;
using NRules.RuleModel;
using NRules.RuleModel.Builders;

namespace BearingAdvisor.Reasoning;

/// <summary>Rules compiled together into one Rete network. Safe to share between threads; each run has its own session.</summary>
internal sealed class RuleGroup
{
    private readonly string stage;
    private readonly IReadOnlyList<IRule> rules;
    private readonly ISessionFactory sessions;
    private readonly HashSet<string> matchedTopics;
    private AgendaMemory? memory;
    private int runs;

    public RuleGroup(string stage, IReadOnlyList<IRule> rules)
    {
        (this.stage, this.rules) = (stage, rules);
        matchedTopics = [.. rules.OfType<FileRule>().SelectMany(rule => rule.Tested).Select(field => field.Name)];

        // By value, a case of a hundred keys would be hashed for every session.
        var compiler = new RuleCompiler
        {
            ExpressionCompiler = new Interpreter(),
            FactIdentityComparerRegistry = { DefaultFactIdentityComparer = ReferenceEqualityComparer.Instance },
        };
        sessions = compiler.Compile([.. FiringOrder.Of(rules).Select((rule, place) => Define(rule, -place))]);
    }

    public Findings Run(Findings? earlier, params object[] given)
    {
        // A stage that runs only once is spared the building of its memory.
        if (memory is null && Interlocked.Increment(ref runs) == 1)
        {
            return RunInSession(earlier, given);
        }

        var known = LazyInitializer.EnsureInitialized(ref memory, () => new(rules));
        var tried = new Findings(earlier, stage, given, matchedTopics);
        if (known.Follow(tried))
        {
            return tried;
        }

        var findings = new Findings(earlier, stage, given, matchedTopics) { Abandoned = tried };
        known.Learn(findings, () => Fire(findings));
        findings.Abandoned = null;
        return findings;
    }

    /// <summary>With no help from earlier sessions.</summary>
    public Findings RunInSession(Findings? earlier, object[] given) => Fire(new(earlier, stage, given, matchedTopics));

    private Findings Fire(Findings findings)
    {
        var session = sessions.CreateSession();
        session.InsertAll([
            .. findings.Facts,
            .. findings.Conclusions.Where(conclusion => matchedTopics.Contains(conclusion.Topic)),
            findings,
        ]);

        // In firing order no rule can fire twice, so this cap is never reached by sound rules.
        session.Fire(rules.Count);
        return findings;
    }

    private static IRuleDefinition Define(IRule rule, int salience)
    {
        if (rule is FileRule fromFile)
        {
            return RuleTranslator.Translate(fromFile, salience);
        }

        var fluent = new RuleDefinitionFactory().Create((NRules.Fluent.Dsl.Rule)rule);
        return Element.RuleDefinition(
            fluent.Name,
            fluent.Description,
            salience,
            fluent.LeftHandSide,
            fluent.RightHandSide
        );
    }
}
