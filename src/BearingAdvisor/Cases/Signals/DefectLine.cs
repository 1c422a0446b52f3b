using System.Text.Json.Serialization;

namespace BearingAdvisor;

/// <summary>The best match for one kind of defect. Strengths are amplitudes over the noise floor.</summary>
/// <param name="Harmonics">The line and its next four multiples.</param>
/// <param name="Sidebands">
/// The mean of the pair beside the line: at the shaft's speed for a race, at the cage's for an element.
/// </param>
/// <param name="OffShaftHarmonic">
/// How far the line lies from the nearest multiple of the shaft's speed, as a share of itself.
/// </param>
/// <param name="OffMains">The same from a multiple of 50 or 60 Hz.</param>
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
)
{
    /// <summary>Its amplitude as a share of the band's mean power. Null in a record of the first release.</summary>
    public double? Depth { get; init; }

    /// <summary>
    /// Near a multiple of the shaft's speed: the strength of the other multiples, as a share of its own.
    /// </summary>
    public double? ShaftSiblings { get; init; }
}
