using BearingAdvisor.Reasoning.Engine;

namespace BearingAdvisor.Reasoning;

/// <summary>The rules of one stage in their firing order. Safe to share between threads.</summary>
internal sealed class RuleGroup
{
    private readonly string stage;
    private readonly Lazy<Network> whole;
    private volatile bool isWholeBegun;
    private int rulesInPartialNetworks;

    public RuleGroup(string stage, IReadOnlyList<IRule> rules)
    {
        this.stage = stage;
        Rules = [.. FiringOrder.Of(rules).Select((rule, place) => new PlacedRule(rule, place))];
        whole = new(() => new(Rules));
        Memory = new(this);
    }

    public PlacedRule[] Rules { get; }

    /// <summary>It lives as long as the rules whose agendas it holds. Nothing here depends on it.</summary>
    public AgendaMemory Memory { get; }

    public Network Whole
    {
        get
        {
            isWholeBegun = true;
            return whole.Value;
        }
    }

    /// <summary>Runs one NRules session with every rule.</summary>
    public Findings Run(Findings? earlier, params object[] given)
    {
        var findings = Begin(earlier, given);
        Whole.Fire(findings);
        return findings;
    }

    /// <summary>The findings of a session in which no rule has fired yet.</summary>
    public Findings Begin(Findings? earlier, object[] given) => new(earlier, stage, given);

    /// <summary>
    /// A network that holds these rules. One answer meets few of a stage's rules, and a network of those alone is
    /// quicker to build. Once such networks have cost as much as the whole would, the whole serves.
    /// </summary>
    public Network NetworkFor(PlacedRule[] relevant)
    {
        var isWholeCheaper =
            isWholeBegun || Interlocked.Add(ref rulesInPartialNetworks, relevant.Length) > Rules.Length;
        return isWholeCheaper ? Whole : new(relevant);
    }
}
