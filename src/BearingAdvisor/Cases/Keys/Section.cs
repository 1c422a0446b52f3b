using System.Text.Json.Serialization;
using BearingAdvisor.Cases;

namespace BearingAdvisor;

/// <summary>
/// One section with known loads. A factor that is not given comes from the steel, the notch and the finish.
/// </summary>
public sealed record Section
{
    [Key("The smaller diameter", Dimension.Length, Min = 0.5, Max = 5000, Required = true)]
    [JsonPropertyName("d_mm")]
    public double? DiameterMm { get; init; }

    [Key("Bore", Dimension.Length)]
    public double? BoreMm { get; init; }

    [Key("Bending moment", Dimension.Torque, Min = -1e9)]
    [JsonPropertyName("bending_Nm")]
    public double? BendingNm { get; init; }

    [Key("Torque", Dimension.Torque, Min = -1e9)]
    [JsonPropertyName("torque_Nm")]
    public double? TorqueNm { get; init; }

    [Key("Axial force", Dimension.Force, Min = -1e9)]
    [JsonPropertyName("axial_N")]
    public double? AxialN { get; init; }

    [Key("How the torque varies")]
    public TorsionCycle? TorsionCycle { get; init; }

    [Key("Kind of notch")]
    public NotchType? Notch { get; init; }

    [Key("Height of a step, or depth of a groove", Dimension.Length, Min = 0.01)]
    public double? DepthMm { get; init; }

    [Key("Of a fillet or groove", Dimension.Length, Min = 0.01)]
    public double? RadiusMm { get; init; }

    [Key("Of a cross hole", Dimension.Length, Min = 0.01)]
    public double? HoleMm { get; init; }

    [Key("Its surface")]
    public SurfaceFinish? Finish { get; init; }

    [Key("σ-1", Dimension.Stress, Min = 1, Max = 3000)]
    [JsonPropertyName("sigma_minus1_MPa")]
    public double? BendingEnduranceMpa { get; init; }

    [Key("τ-1", Dimension.Stress, Min = 1, Max = 3000)]
    [JsonPropertyName("tau_minus1_MPa")]
    public double? TorsionEnduranceMpa { get; init; }

    [Key("Kσ", Min = 1, Max = 20)]
    [JsonPropertyName("K_sigma")]
    public double? NotchInBending { get; init; }

    [Key("Kτ", Min = 1, Max = 20)]
    [JsonPropertyName("K_tau")]
    public double? NotchInTorsion { get; init; }

    [Key("Kdσ", Min = 0.1, Max = 1)]
    [JsonPropertyName("Kd_sigma")]
    public double? SizeInBending { get; init; }

    [Key("Kdτ", Min = 0.1, Max = 1)]
    [JsonPropertyName("Kd_tau")]
    public double? SizeInTorsion { get; init; }

    [Key("KF", Min = 0.1, Max = 1)]
    [JsonPropertyName("KF")]
    public double? Surface { get; init; }

    [Key("β", Min = 1, Max = 3)]
    [JsonPropertyName("KV")]
    public double? Hardening { get; init; }

    [Key("ψσ", Max = 1)]
    public double? PsiSigma { get; init; }

    [Key("ψτ", Max = 1)]
    public double? PsiTau { get; init; }

    [Key("How the factors combine")]
    public FactorForm? FactorForm { get; init; }

    [Key("Peak load over nominal load", Min = 1, Max = 10)]
    public double? OverloadFactor { get; init; }
}
