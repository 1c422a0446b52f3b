namespace BearingAdvisor;

/// <summary>A fault of the machine, such as unbalance, and how well it accounts for the signs.</summary>
/// <param name="Score">A sum of points, not a probability.</param>
/// <param name="Test">What would confirm it.</param>
public sealed record ConditionScore(
    string Id,
    string Name,
    double Score,
    IReadOnlyList<Evidence> For,
    IReadOnlyList<Evidence> Against,
    string Test,
    IReadOnlyList<string> Actions
);
