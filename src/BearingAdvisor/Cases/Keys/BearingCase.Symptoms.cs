using System.Text.Json.Serialization;
using BearingAdvisor.Cases;
using static BearingAdvisor.Cases.Consultations;

namespace BearingAdvisor;

// What was found on a machine in service.
public sealed partial record BearingCase
{
    [Key(KeySubject.Signs, "What happened, in your own words: English, Russian or Ukrainian", For = Diagnose)]
    public string? Text { get; init; }

    [Key(KeySubject.Readings, "How often a bearing has failed at this place before", Max = 1000, For = Diagnose)]
    public int? EarlierFailures { get; init; }

    [Key(KeySubject.Signs, "What was found: ids or everyday words, divided by commas", For = Diagnose)]
    public IReadOnlyList<string>? Observations { get; init; }

    [Key(KeySubject.Signs, "What was looked for and not found", For = Diagnose, InForms = false)]
    public IReadOnlyList<string>? NotSeen { get; init; }

    [Key(KeySubject.Signs, "What cannot be found out, and so is not to be asked for", For = Diagnose, InForms = false)]
    public IReadOnlyList<string>? Unknown { get; init; }

    [Key(KeySubject.Signs, "The bearing is out, and can be looked at", For = Diagnose)]
    public bool? Dismounted { get; init; }

    [Key(KeySubject.Readings, "How long it has run", Dimension.Time, Max = 1e7, For = Diagnose)]
    public double? HoursRunH { get; init; }

    [Key(
        KeySubject.Readings,
        "Its temperature in good health, to set operating_temperature against",
        Dimension.Temperature,
        Min = -273,
        Max = 1000,
        For = Diagnose
    )]
    [JsonPropertyName("usual_temperature_C")]
    public double? UsualTemperatureC { get; init; }

    [Key(KeySubject.Readings, "Overall RMS velocity on the housing", Dimension.Velocity, Max = 1000, For = Diagnose)]
    [JsonPropertyName("vibration_velocity_mm_s")]
    public double? VibrationVelocity { get; init; }

    [Key(KeySubject.Readings, "For the vibration zone: medium is 15 to 300 kW, large is above", For = Measurements)]
    public MachineSize? MachineSize { get; init; }

    [Key(KeySubject.Readings, "For the vibration zone: how the machine stands", For = Measurements)]
    public Foundation? Foundation { get; init; }

    [Key(
        KeySubject.Recording,
        "An accelerometer recording, WAV or CSV",
        For = Consultations.Vibration,
        InForms = false
    )]
    public string? Recording { get; init; }

    [Key(
        KeySubject.Recording,
        "Samples a second, for a CSV file with no time column",
        Dimension.Frequency,
        Min = 100,
        Max = 1e6,
        For = Consultations.Vibration
    )]
    [JsonPropertyName("sample_rate_Hz")]
    public double? SampleRateHz { get; init; }

    [Key(
        KeySubject.Recording,
        "Which channel or column of values, from 1",
        Min = 1,
        Max = 64,
        For = Consultations.Vibration
    )]
    public int? Channel { get; init; }

    [Key(
        KeySubject.Recording,
        "The acceleration that a value of 1, or PCM full scale, stands for",
        Dimension.Acceleration,
        Min = 1e-6,
        Max = 1e5,
        For = Consultations.Vibration
    )]
    public double? ScaleG { get; init; }

    [Key(
        KeySubject.Recording,
        "Number of balls or rollers in one row",
        Min = 3,
        Max = 200,
        For = Consultations.Vibration | Check
    )]
    public int? RollingElements { get; init; }

    [Key(
        KeySubject.Recording,
        "Diameter of a ball or roller",
        Dimension.Length,
        Min = 0.1,
        Max = 1000,
        For = Consultations.Vibration | Check
    )]
    public double? ElementDiameterMm { get; init; }

    [Key(
        KeySubject.Recording,
        "Diameter of the circle through their centres",
        Dimension.Length,
        Min = 1,
        Max = 20_000,
        For = Consultations.Vibration | Check
    )]
    public double? PitchDiameterMm { get; init; }

    [Key(KeySubject.Recording, "Contact angle", Dimension.Angle, Max = 90, For = Consultations.Vibration)]
    public double? ContactAngleDeg { get; init; }

    /// <summary>The content of the recording. The library never opens a file by the name in a case.</summary>
    internal Stream? RecordingContent { get; init; }

    /// <summary>In a replay, what was measured then; the log does not keep the recording itself.</summary>
    internal SignalFigures? Measured { get; init; }

    /// <summary>The case with only the keys that a consultation takes.</summary>
    internal BearingCase For(Consultations consultation)
    {
        var kept = this with { };
        foreach (var key in Key.OfCase.Where(key => key.About?.Serves(consultation) == false))
        {
            key.Property.SetValue(kept, null);
        }

        return kept;
    }
}
