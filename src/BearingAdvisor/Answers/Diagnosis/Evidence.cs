namespace BearingAdvisor;

/// <summary>A point for or against a failure mode.</summary>
/// <param name="Observation">Null for a combination of signs, or a finding of the design checks.</param>
public sealed record Evidence(string? Observation, string Because, double Points, string Rule);
