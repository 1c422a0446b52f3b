using BearingAdvisor.Reasoning.RuleFiles;
using NRules.Fluent;
using NRules.RuleModel;
using NRules.RuleModel.Builders;

namespace BearingAdvisor.Reasoning.Engine;

/// <summary>A rule at its place in the firing order of a group.</summary>
internal sealed class PlacedRule(IRule rule, int place)
{
    public IRule Rule => rule;

    public int Place => place;

    /// <summary>The rule as NRules takes it. It is made when a network first needs it.</summary>
    public IRuleDefinition Definition => field ??= Define();

    // NRules fires the highest salience first, so each place in the firing order is one lower.
    private int Salience => -place;

    private IRuleDefinition Define()
    {
        if (rule is FileRule fromFile)
        {
            return RuleTranslator.Translate(fromFile, Salience);
        }

        var fluent = DefineFluent((NRules.Fluent.Dsl.Rule)rule);
        return Element.RuleDefinition(
            fluent.Name,
            fluent.Description,
            Salience,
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
