using System.Text.Json.Serialization;

namespace BearingAdvisor;

/// <summary>What was measured in a recording.</summary>
public sealed record SignalFigures
{
    public required string Sha256 { get; init; }
    public int Channels { get; init; }

    [JsonPropertyName("sample_rate_Hz")]
    public double SampleRateHz { get; init; }

    [JsonPropertyName("duration_s")]
    public double DurationS { get; init; }

    [JsonPropertyName("analysed_s")]
    public double AnalysedS { get; init; }

    /// <summary>The share of samples that lie flat against the highest or lowest value.</summary>
    public double ClippedShare { get; init; }

    /// <summary>3 for random noise; impacts raise it.</summary>
    public double Kurtosis { get; init; }

    /// <summary>The file ends before its header says that it does.</summary>
    public bool Truncated { get; init; }

    /// <summary>From the shaft's harmonics; null where they do not show.</summary>
    public double? MeasuredSpeedRpm { get; init; }

    /// <summary>Null unless the scale is known and the recording reaches 1000 Hz.</summary>
    [JsonPropertyName("velocity_mm_s")]
    public double? Velocity { get; init; }

    /// <summary>
    /// Shares of the velocity's power: at the shaft's speed, at twice that, and at 0.38 to 0.49 of it.
    /// </summary>
    public double OncePerTurnShare { get; init; }
    public double TwicePerTurnShare { get; init; }
    public double WhirlShare { get; init; }

    /// <summary>The share at three to eight times the shaft's speed.</summary>
    public double? HigherHarmonicsShare { get; init; }

    /// <summary>Null unless the scale is known.</summary>
    public double? RmsG { get; init; }

    /// <summary>
    /// How the knocks repeat after one and two periods of the element's line, and after one and a half. Noise gives
    /// about 1.
    /// </summary>
    public double? ElementEcho { get; init; }
    public double? EchoBetween { get; init; }

    /// <summary>
    /// The element's line in its best dozen turns; and that over its usual strength, and over the races' lines in
    /// those turns.
    /// </summary>
    public double? BurstStrength { get; init; }
    public double? BurstToUsual { get; init; }
    public double? BurstToRaces { get; init; }
    public IReadOnlyList<DefectLine> Lines { get; init; } = [];

    /// <summary>
    /// The envelope spectrum of the strongest line's band, from 0 Hz in equal steps: the highest amplitude in each.
    /// </summary>
    public IReadOnlyList<double> Spectrum { get; init; } = [];

    [JsonPropertyName("spectrum_step_Hz")]
    public double SpectrumStepHz { get; init; }
}
