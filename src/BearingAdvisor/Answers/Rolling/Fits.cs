using System.Text.Json.Serialization;

namespace BearingAdvisor;

/// <summary>
/// ISO 286 classes of the seats, with their deviations from the nominal size. Null where the tables give none.
/// </summary>
public sealed record Fits(
    string? Shaft,
    double? ShaftLowerUm,
    double? ShaftUpperUm,
    string? Housing,
    double? HousingLowerUm,
    double? HousingUpperUm
)
{
    /// <summary>With a ring of Normal tolerance; below zero is clearance.</summary>
    public double? ShaftInterferenceMinUm { get; init; }
    public double? ShaftInterferenceMaxUm { get; init; }
    public double? HousingInterferenceMinUm { get; init; }
    public double? HousingInterferenceMaxUm { get; init; }

    /// <summary>
    /// How much warmer than the shaft the inner ring must be to cancel the largest interference, in whole kelvins.
    /// </summary>
    [JsonPropertyName("heating_K")]
    public double? HeatingK { get; init; }
}
