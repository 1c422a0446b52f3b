using System.Text.Json.Serialization;

namespace BearingAdvisor.Shafts;

/// <summary>The shaft as a whole.</summary>
/// <param name="DeflectionToSpan">
/// The worst bending, from the line through the nearest seats: in a bay against its own span, and on an overhang
/// against the longest.
/// </param>
/// <param name="DiameterToProfile">
/// The least ratio of the real diameter to the theoretical one. A hollow section counts as the solid one of equal
/// strength.
/// </param>
/// <param name="OffBendingCritical">How far the speed is from the nearest critical speed, as a share of that.</param>
/// <param name="BucklingShare">The peak compression over a lower bound of the Euler load.</param>
/// <param name="WeightToReactions">The weight that is left out, over the sum of the reactions.</param>
/// <param name="SagToSpan">Under the bare shaft's own weight.</param>
internal sealed record BeamFigures(
    [property: JsonPropertyName("M_max_Nm")] double MomentMaxNm,
    double DeflectionMaxMm,
    double DeflectionToSpan,
    double SpanToDiameter,
    double TwistDeg,
    [property: JsonPropertyName("twist_deg_m")] double TwistPerMetre,
    double? DiameterToProfile,
    double? ThinnestAtMm,
    double? NearestBendingRpm,
    double? OffBendingCritical,
    double? NearestTorsionalRpm,
    double? OffTorsionalCritical,
    bool AboveFirstCritical,
    double BucklingShare,
    double WeightToReactions,
    double SagToSpan,
    bool Unloaded
)
{
    /// <summary>The weight of the disks that no load stands for.</summary>
    [JsonPropertyName("weight_left_out_N")]
    public double WeightLeftOutN { get; init; }

    [JsonPropertyName("reactions_N")]
    public double ReactionsN { get; init; }

    internal List<double> BendingCriticalsRpm { get; init; } = [];

    internal List<double> TorsionalCriticalsRpm { get; init; } = [];
}
