namespace BearingAdvisor.Knowledge;

/// <summary>A name that a rule may test.</summary>
/// <param name="Holds">number or words.</param>
/// <param name="Unit">Null for words, and for a ratio or a count.</param>
/// <param name="Values">The words that it can be, where they are few.</param>
/// <param name="Concluded">Rules conclude it, so a house rule may set it too.</param>
public sealed record RuleField(
    string Name,
    string Holds,
    string? Unit,
    IReadOnlyList<string>? Values,
    bool Concluded,
    string? About
);
