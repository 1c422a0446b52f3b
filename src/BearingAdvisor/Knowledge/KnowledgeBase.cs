using BearingAdvisor.Reasoning;
using BearingAdvisor.Reasoning.HouseRules;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Knowledge;

/// <summary>All that a consultation draws on.</summary>
internal sealed record KnowledgeBase(Catalog Catalog, RuleBook Rules)
{
    /// <summary>House rules that test for a value which never comes up, and so fire always or never.</summary>
    public IReadOnlyList<RuleProblem> StrayValues =>
        field ??= Rules.House.Rules.Count == 0 ? [] : [.. RuleCheck.Lint(this).StrayValues()];
}
