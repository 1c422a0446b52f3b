using BearingAdvisor.Reasoning.RuleFiles;
using NRules;

namespace BearingAdvisor.Reasoning.Engine;

/// <summary>
/// Rules compiled together into one Rete network. Safe to share between threads; each run has its own session.
/// </summary>
internal sealed class Network
{
    private readonly ISessionFactory sessions;
    private readonly HashSet<Topic> matchedTopics;
    private readonly int ruleCount;

    public Network(IReadOnlyList<PlacedRule> rules)
    {
        var tested = rules.Select(placed => placed.Rule).OfType<FileRule>().SelectMany(rule => rule.Tested);
        matchedTopics = [.. tested.Where(field => field.FactType is null).Select(field => field.Topic)];
        ruleCount = rules.Count;

        // Facts are compared by reference, or a case of a hundred keys would be hashed for every session.
        var compiler = new RuleCompiler
        {
            ExpressionCompiler = new DirectCalls(),
            FactIdentityComparerRegistry = { DefaultFactIdentityComparer = ReferenceEqualityComparer.Instance },
        };
        sessions = compiler.Compile([.. rules.Select(placed => placed.Definition)]);
    }

    /// <summary>A conclusion that no rule tests is kept, but spared the trip through the network.</summary>
    public bool Matches(Conclusion conclusion) => matchedTopics.Contains(conclusion.Topic);

    /// <summary>Runs one NRules session.</summary>
    public void Fire(Findings findings)
    {
        var session = sessions.CreateSession();
        findings.Network = this;
        session.InsertAll([.. findings.Facts, .. findings.Conclusions.Where(Matches), findings]);

        // In firing order no rule can fire twice, so this cap is never reached by sound rules.
        session.Fire(ruleCount);
        findings.Network = null;
    }
}
