using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Knowledge;

/// <summary>What a check of the rules in force found.</summary>
/// <param name="Examples">How many were run; none is while a rule has an error.</param>
public sealed record RuleReport(int Rules, int HouseRules, int Examples, IReadOnlyList<RuleProblem> Problems);
