using System.Text.Json.Serialization;

namespace BearingAdvisor;

/// <summary>A point of the pressure curve round the journal.</summary>
public sealed record FilmPressure(double AngleDeg, [property: JsonPropertyName("p_MPa")] double PressureMpa);
