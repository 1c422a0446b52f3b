using System.Text.Json.Serialization;

namespace BearingAdvisor.Storage;

/// <summary>
/// A shaft steel in one treatment, up to a diameter. The strengths of a case-hardened one are those of its core.
/// </summary>
public sealed record Steel(
    string Id,
    string Gost,
    string? En,
    string? Aisi,
    string Class,
    string Treatment,
    double DMaxMm,
    [property: JsonPropertyName("sigma_b_MPa")] double TensileMpa,
    [property: JsonPropertyName("sigma_y_MPa")] double YieldMpa,
    [property: JsonPropertyName("sigma_minus1_MPa")] double BendingEnduranceMpa,
    [property: JsonPropertyName("tau_minus1_MPa")] double TorsionEnduranceMpa,
    double PsiSigma,
    double PsiTau,
    string Source
)
{
    /// <summary>The name of the user's import that it comes from.</summary>
    public string? Import { get; init; }
}
