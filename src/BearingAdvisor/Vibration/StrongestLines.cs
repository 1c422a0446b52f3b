using System.Text.Json.Serialization;

namespace BearingAdvisor.Vibration;

/// <summary>
/// The strongest of the races' and the elements' lines, and the cage's. Strengths are amplitudes over the noise floor.
/// </summary>
/// <param name="Lead">The strongest over the next of those three.</param>
internal sealed record StrongestLines(
    string Strongest,
    double Strength,
    double Lead,
    string Next,
    [property: JsonPropertyName("frequency_Hz")] double FrequencyHz,
    double OffShaftHarmonic,
    double OffMains,
    double CageStrength,
    double ElementStrength
)
{
    /// <summary>Of the strongest: clear, or else weak, shallow, or explained by the shaft or the mains.</summary>
    public required string Standing { get; init; }

    public required string ElementStanding { get; init; }

    public double? Depth { get; init; }
}
