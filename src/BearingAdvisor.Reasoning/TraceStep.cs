namespace BearingAdvisor.Reasoning;

/// <summary>A rule that fired: what it concluded, why, and on whose authority.</summary>
public sealed record TraceStep
{
    public required string Rule { get; init; }

    /// <summary>
    /// a or b, where the step is about one of two supports; design, for the checks within a diagnosis; compared, for
    /// the family that was not advised.
    /// </summary>
    public string? Support { get; init; }
    public required string Because { get; init; }
    public required string Source { get; init; }

    /// <summary>The rule's file and line, or "built in" for a calculation.</summary>
    public required string File { get; init; }
    public required IReadOnlyDictionary<string, string> Concluded { get; init; }

    /// <summary>The rule whose conclusion prevailed over this one's.</summary>
    public string? OverruledBy { get; init; }
}
