using System.Text.Json.Serialization;

namespace BearingAdvisor;

/// <summary>Where a defect would show, at the speed given.</summary>
/// <param name="Origin">Of the geometry: given, known or estimated.</param>
/// <param name="ElementSpinHz">BSF. A damaged element shows chiefly at twice this.</param>
public sealed record DefectFrequencies(
    Mechanics.Vibration.Geometry Geometry,
    string Origin,
    [property: JsonPropertyName("shaft_Hz")] double ShaftHz,
    [property: JsonPropertyName("outer_race_Hz")] double OuterRaceHz,
    [property: JsonPropertyName("inner_race_Hz")] double InnerRaceHz,
    [property: JsonPropertyName("element_spin_Hz")] double ElementSpinHz,
    [property: JsonPropertyName("cage_Hz")] double CageHz
)
{
    /// <summary>Of the races' and the elements' lines, the least distance from a multiple of the shaft's speed, as a share of the line.</summary>
    public double LeastOffShaftHarmonic =>
        new[] { OuterRaceHz, InnerRaceHz, 2 * ElementSpinHz }.Min(line =>
            Math.Abs(Math.IEEERemainder(line, ShaftHz)) / line
        );
}

/// <summary>The best match for one kind of defect. Strengths are amplitudes over the noise floor.</summary>
/// <param name="Harmonics">The line and its next four multiples.</param>
/// <param name="Sidebands">The mean of the pair beside the line: at the shaft's speed for a race, at the cage's for an element.</param>
/// <param name="OffShaftHarmonic">How far the line lies from the nearest multiple of the shaft's speed, as a share of itself.</param>
/// <param name="OffMains">The same from 100 or 120 Hz.</param>
public sealed record DefectLine(
    string Fault,
    [property: JsonPropertyName("frequency_Hz")] double FrequencyHz,
    double Strength,
    IReadOnlyList<double> Harmonics,
    double? Sidebands,
    double OffShaftHarmonic,
    double OffMains,
    [property: JsonPropertyName("band_low_Hz")] double BandLowHz,
    [property: JsonPropertyName("band_high_Hz")] double BandHighHz
);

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

    /// <summary>Shares of the velocity's power: at the shaft's speed, at twice that, and at 0.38 to 0.49 of it.</summary>
    public double OncePerTurnShare { get; init; }
    public double TwicePerTurnShare { get; init; }
    public double WhirlShare { get; init; }

    /// <summary>The element's line in its best dozen turns; and that over its usual strength, and over the races' lines in those turns.</summary>
    public double? BurstStrength { get; init; }
    public double? BurstToUsual { get; init; }
    public double? BurstToRaces { get; init; }
    public IReadOnlyList<DefectLine> Lines { get; init; } = [];

    /// <summary>The envelope spectrum of the strongest line's band, from 0 Hz in equal steps: the highest amplitude in each.</summary>
    public IReadOnlyList<double> Spectrum { get; init; } = [];

    [JsonPropertyName("spectrum_step_Hz")]
    public double SpectrumStepHz { get; init; }
}
