using System.Text.Json.Serialization;

namespace BearingAdvisor;

/// <summary>Run in, without the drag of seals; over a cycle, at its hardest step.</summary>
/// <param name="Method">palmgren, or coefficient where the viscosity or the series' factors are unknown.</param>
public sealed record FrictionLoss(
    string Method,
    [property: JsonPropertyName("moment_Nmm")] double MomentNmm,
    [property: JsonPropertyName("power_W")] double PowerW
);
