namespace BearingAdvisor.Reasoning;

/// <summary>A rule as an auditor reads it.</summary>
/// <param name="File">The rule file and line, or "built in" for a calculation.</param>
public sealed record RuleDescription(
    string Id, string File, int Priority, IReadOnlyList<string> When, IReadOnlyList<string> Then, string Because, string Source);
