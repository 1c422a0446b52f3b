namespace BearingAdvisor.Reasoning;

/// <summary>A rule as an auditor reads it.</summary>
/// <param name="File">The rule file and line, or "built in" for a calculation.</param>
public sealed record RuleDescription(
    string Id,
    string File,
    int Priority,
    IReadOnlyList<string> When,
    IReadOnlyList<string> Then,
    string Because,
    string Source
)
{
    /// <summary>The stages of a consultation in which it runs.</summary>
    public IReadOnlyList<string> Stages { get; init; } = [];

    /// <summary>The fields, facts and topics that it rests on.</summary>
    public IReadOnlyList<string> Reads { get; init; } = [];
}
