namespace BearingAdvisor.Mechanics.Heat;

/// <summary>The constants of one kind and size of rubbing seal in SKF's model.</summary>
/// <param name="LipShare">The lip's diameter is d + LipShare·(D − d), since no catalogue row gives it.</param>
internal sealed record SealFriction(double Beta, double Ks1, double Ks2, double LipShare)
{
    /// <summary>Mseal = KS1·ds^β + KS2 in N·mm, for a seal on each side.</summary>
    public double MomentNmm(double boreMm, double outsideMm) =>
        Ks1 * Math.Pow(boreMm + LipShare * (outsideMm - boreMm), Beta) + Ks2;
}
