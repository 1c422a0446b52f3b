using BearingAdvisor.Cases;

namespace BearingAdvisor;

// A bearing followed over time.
public sealed partial record BearingCase
{
    private const Consultations Measurements = Consultations.Vibration | Consultations.Trend;

    [Key(KeySubject.Readings, "A table of readings, CSV or XLSX", For = Consultations.Trend, InForms = false)]
    public string? Readings { get; init; }

    [Key(
        KeySubject.Readings,
        "The date from which readings count, as when a new bearing was fitted",
        For = Consultations.Trend
    )]
    public string? Since { get; init; }

    [Key(
        KeySubject.Readings,
        "How long from the first reading the bearing was sound",
        Dimension.Time,
        Min = 0.001,
        Max = 1e6,
        For = Consultations.Trend
    )]
    public double? BaselineH { get; init; }

    [Key(
        KeySubject.Record,
        "For the tag's trend: when it was measured, such as 2026-01-31 14:30",
        For = Consultations.Vibration
    )]
    public string? MeasuredAt { get; init; }

    /// <summary>The readings in brief. The log keeps these, and not the table.</summary>
    internal TrendFigures? Trended { get; init; }
}
