namespace BearingAdvisor.Reasoning;

/// <summary>One requirement and how it was met.</summary>
public sealed record Check
{
    public required string Id { get; init; }
    public required Verdict Verdict { get; init; }
    public double? Value { get; init; }
    public double? Limit { get; init; }
    public string? Unit { get; init; }

    /// <summary>The room left, as a share of the limit; negative when the limit is broken.</summary>
    public double? Margin { get; init; }

    /// <summary>Without this check the answer is incomplete.</summary>
    public bool Governing { get; init; }
    public required string Rule { get; init; }
    public required string Because { get; init; }
}
