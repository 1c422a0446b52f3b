namespace BearingAdvisor.Presentation;

/// <summary>One calculation, as a report shows it.</summary>
/// <param name="Numbers">The formula with its numbers put in, or else the figures that it read.</param>
internal sealed record Working(
    string? Support,
    string Rule,
    string Method,
    IReadOnlyList<string> Numbers,
    string Outcome,
    string Source
);
