namespace BearingAdvisor;

/// <summary>The readings of one quantity, in g, mm/s or °C.</summary>
public sealed record TrendSeries
{
    /// <summary>rms, peak, kurtosis, velocity or temperature.</summary>
    public required string Quantity { get; init; }
    public int Count { get; init; }

    /// <summary>The median of its first readings; null if they are too few.</summary>
    public double? Baseline { get; init; }
    public double? BaselineUntilH { get; init; }
    public double Latest { get; init; }

    /// <summary>Each new high of the level that readings in a row held, while the baseline was learnt.</summary>
    public IReadOnlyList<TrendPoint> EarlyHighs { get; init; } = [];

    /// <summary>The same, counted anew after the baseline.</summary>
    public IReadOnlyList<TrendPoint> Highs { get; init; } = [];

    /// <summary>For the plot. Of a long series, the highest reading of each stretch.</summary>
    public IReadOnlyList<TrendPoint> Curve { get; init; } = [];
}
