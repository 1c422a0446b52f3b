namespace BearingAdvisor;

/// <summary>
/// The radial clearance group, as marked or advised, and its range under the loss to fits and heat: the mean loss for
/// balls, and the largest probable one for rollers. Below zero is preload.
/// </summary>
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
