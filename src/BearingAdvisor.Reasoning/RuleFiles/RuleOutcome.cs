namespace BearingAdvisor.Reasoning.RuleFiles;

/// <summary>What a rule concludes on one topic.</summary>
/// <param name="Value">A number, a text, a list, a field to copy, a limit to check or a ban.</param>
internal sealed record RuleOutcome(Topic Topic, object Value);
