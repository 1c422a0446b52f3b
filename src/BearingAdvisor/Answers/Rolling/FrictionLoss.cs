using System.Text.Json.Serialization;

namespace BearingAdvisor;

/// <summary>Run in, with its own seals; over a cycle, at its hardest step.</summary>
/// <param name="Method">skf; or palmgren or coefficient, for a series that SKF's model lacks.</param>
public sealed record FrictionLoss(
    string Method,
    [property: JsonPropertyName("moment_Nmm")] double MomentNmm,
    [property: JsonPropertyName("power_W")] double PowerW
);
