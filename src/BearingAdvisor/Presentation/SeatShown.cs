namespace BearingAdvisor.Presentation;

/// <summary>One bearing seat of an answer.</summary>
/// <param name="Support">Its name in the trace; null where it is the only one.</param>
internal sealed record SeatShown(string? Support, string? Heading, Results Results);
