using System.Text.Json.Serialization;
using BearingAdvisor.Storage;

namespace BearingAdvisor;

/// <summary>
/// What goes on the drawing beside the fits. Shoulders and fillet are the maker's, and null where the catalogue has
/// none.
/// </summary>
public sealed record Mounting
{
    public double? ShaftShoulderMinMm { get; init; }
    public double? HousingShoulderMaxMm { get; init; }
    public double? FilletMaxMm { get; init; }

    [JsonPropertyName("shaft_Ra_um")]
    public double? ShaftRaUm { get; init; }

    [JsonPropertyName("housing_Ra_um")]
    public double? HousingRaUm { get; init; }
    public string? PrecisionClass { get; init; }
    public string? Cage { get; init; }
    public DriveUp? DriveUp { get; init; }
    public IReadOnlyList<string> Advice { get; init; } = [];
}
