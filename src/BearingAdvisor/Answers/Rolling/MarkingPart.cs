namespace BearingAdvisor;

/// <summary>One code of a marking.</summary>
/// <param name="Meaning">Null when the code is in no table.</param>
public sealed record MarkingPart(string Position, string Code, string? Meaning, string? Source);
