namespace BearingAdvisor;

/// <summary>A failure mode, and how well it accounts for the signs.</summary>
/// <param name="Score">A sum of points, not a probability.</param>
/// <param name="Urgency">stop, soon or plan.</param>
/// <param name="Causes">The usual root causes; those that the history bears out are among the evidence.</param>
public sealed record ModeScore(
    string Id,
    string Name,
    string NameRu,
    string NameUk,
    string? Clause,
    double Score,
    IReadOnlyList<Evidence> For,
    IReadOnlyList<Evidence> Against,
    string? Urgency,
    IReadOnlyList<string> Causes,
    IReadOnlyList<string> Actions
);
