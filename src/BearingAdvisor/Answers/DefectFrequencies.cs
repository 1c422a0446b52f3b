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
    /// <summary>
    /// Of the races' and the elements' lines, the least distance from a multiple of the shaft's speed, as a share of
    /// the line.
    /// </summary>
    public double LeastOffShaftHarmonic =>
        new[] { OuterRaceHz, InnerRaceHz, 2 * ElementSpinHz }.Min(line =>
            Math.Abs(Math.IEEERemainder(line, ShaftHz)) / line
        );
}
