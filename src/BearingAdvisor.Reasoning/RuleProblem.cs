namespace BearingAdvisor.Reasoning;

/// <summary>Something wrong in a rule file.</summary>
/// <param name="Place">The file and line.</param>
/// <param name="IsError">An error stops every consultation; a warning is only reported.</param>
public sealed record RuleProblem(string Place, string Message, bool IsError = true);
