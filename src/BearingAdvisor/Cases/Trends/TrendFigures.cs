namespace BearingAdvisor;

/// <summary>A bearing's readings in brief: enough to raise its alarms again under any limits, and to plot it.</summary>
public sealed record TrendFigures
{
    /// <summary>Of the table; null for the readings of a tag.</summary>
    public string? Sha256 { get; init; }

    /// <summary>The date of hour 0, in ISO 8601; null if the readings are timed in hours.</summary>
    public string? Start { get; init; }
    public int Count { get; init; }
    public double FirstH { get; init; }
    public double LastH { get; init; }

    /// <summary>How many failures the tag has on record; null with no tag.</summary>
    public int? Failures { get; init; }
    public IReadOnlyList<TrendSeries> Series { get; init; } = [];

    /// <summary>What was passed over or taken for granted in gathering the readings.</summary>
    public IReadOnlyList<string> Remarks { get; init; } = [];
}
