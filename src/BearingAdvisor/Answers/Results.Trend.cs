namespace BearingAdvisor;

// The results of following a bearing over time.
public sealed partial record Results
{
    public Alarms? Alarms { get; init; }
    public TrendFigures? Trend { get; init; }
}
