namespace BearingAdvisor;

/// <summary>When each alarm was first raised, or null if never. An alarm raises those below it too.</summary>
public sealed record Alarms
{
    /// <summary>The highest alarm that was raised: none, warn, replace or stop.</summary>
    public required string State { get; init; }

    /// <summary>A higher alarm whose limit a latest reading has reached, too briefly to raise it.</summary>
    public string? Unconfirmed { get; init; }
    public double? WarnH { get; init; }
    public double? ReplaceH { get; init; }
    public double? StopH { get; init; }
    public IReadOnlyList<AlarmLimit> Limits { get; init; } = [];
}
