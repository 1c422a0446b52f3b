using System.Text.Json.Serialization;

namespace BearingAdvisor;

/// <summary>ISO 286 classes of the seats, with their deviations from the nominal size. Null where the tables give none.</summary>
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

    /// <summary>How much warmer than the shaft the inner ring must be to cancel the largest interference, in whole kelvins.</summary>
    [JsonPropertyName("heating_K")]
    public double? HeatingK { get; init; }
}

/// <summary>The radial clearance group, as marked or advised, and its range under the largest probable loss; below zero is preload.</summary>
/// <param name="Group">Null when even the largest group is too small.</param>
/// <param name="Advised">The lowest group that suffices.</param>
public sealed record Clearance(
    string? Group,
    string? Advised,
    double LossUm,
    double? OperatingMinUm,
    double? OperatingMaxUm
)
{
    public double? OperatingMeanUm => (OperatingMinUm + OperatingMaxUm) / 2;
}

/// <summary>What goes on the drawing beside the fits. Shoulders and fillet are the maker's, and null where the catalogue has none.</summary>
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
    public IReadOnlyList<string> Advice { get; init; } = [];
}

/// <summary>Run in, without the drag of seals; over a cycle, at its hardest step.</summary>
/// <param name="Method">palmgren, or coefficient where the viscosity or the series' factors are unknown.</param>
public sealed record FrictionLoss(
    string Method,
    [property: JsonPropertyName("moment_Nmm")] double MomentNmm,
    [property: JsonPropertyName("power_W")] double PowerW
);
