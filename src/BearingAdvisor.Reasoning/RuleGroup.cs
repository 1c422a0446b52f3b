using BearingAdvisor.Reasoning.Engine;
using BearingAdvisor.Reasoning.RuleFiles;
using NRules;
using NRules.Fluent;
using NRules.RuleModel;
using NRules.RuleModel.Builders;

namespace BearingAdvisor.Reasoning;

/// <summary>
/// Rules compiled together into one Rete network. Safe to share between threads; each run has its own session.
/// </summary>
internal sealed class RuleGroup
{
    private readonly string stage;
    private readonly ISessionFactory sessions;
    private readonly HashSet<string> matchedTopics;

    public RuleGroup(string stage, IReadOnlyList<IRule> rules)
    {
        this.stage = stage;
        Rules = rules;
        Memory = new(this);
        matchedTopics = [.. rules.OfType<FileRule>().SelectMany(rule => rule.Tested).Select(field => field.Name)];

        // Facts are compared by reference, or a case of a hundred keys would be hashed for every session.
        var compiler = new RuleCompiler
        {
            ExpressionCompiler = new Interpreter(),
            FactIdentityComparerRegistry = { DefaultFactIdentityComparer = ReferenceEqualityComparer.Instance },
        };
        // NRules fires the highest salience first, so each place in the firing order is one lower.
        sessions = compiler.Compile([.. FiringOrder.Of(rules).Select((rule, place) => Define(rule, -place))]);
    }

    public IReadOnlyList<IRule> Rules { get; }

    /// <summary>It lives as long as the network whose agendas it holds. Nothing here depends on it.</summary>
    public AgendaMemory Memory { get; }

    /// <summary>Runs one NRules session.</summary>
    public Findings Run(Findings? earlier, params object[] given)
    {
        var findings = Begin(earlier, given);
        Fire(findings);
        return findings;
    }

    /// <summary>The findings of a session in which no rule has fired yet.</summary>
    public Findings Begin(Findings? earlier, object[] given) => new(earlier, stage, given, matchedTopics);

    public void Fire(Findings findings)
    {
        var session = sessions.CreateSession();
        var inherited = findings.Conclusions.Where(conclusion => matchedTopics.Contains(conclusion.Topic));
        session.InsertAll([.. findings.Facts, .. inherited, findings]);

        // In firing order no rule can fire twice, so this cap is never reached by sound rules.
        session.Fire(Rules.Count);
    }

    private static IRuleDefinition Define(IRule rule, int salience)
    {
        if (rule is FileRule fromFile)
        {
            return RuleTranslator.Translate(fromFile, salience);
        }

        var fluent = DefineFluent((NRules.Fluent.Dsl.Rule)rule);
        return Element.RuleDefinition(
            fluent.Name,
            fluent.Description,
            salience,
            fluent.LeftHandSide,
            fluent.RightHandSide
        );
    }

    // A fluent rule keeps its builder in itself while it is defined, and one calculation can be in two groups that
    // are compiled at once: the built-in one, and that with house rules.
    private static IRuleDefinition DefineFluent(NRules.Fluent.Dsl.Rule rule)
    {
        lock (rule)
        {
            return new RuleDefinitionFactory().Create(rule);
        }
    }
}
