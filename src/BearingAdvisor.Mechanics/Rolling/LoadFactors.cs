namespace BearingAdvisor.Mechanics.Rolling;

/// <summary>The factors of P = X·Fr + Y·Fa (ISO 281) and P0 = X0·Fr + Y0·Fa (ISO 76) for one bearing at one load.</summary>
/// <param name="E">The Fa/Fr above which X and Y apply; up to it P = Fr + YBelow·Fa.</param>
internal sealed record LoadFactors(double E, double YBelow, double X, double Y, double X0, double Y0)
{
    /// <summary>The load key lay above the table, whose last row was used.</summary>
    public bool BeyondTable { get; init; }

    /// <summary>
    /// Rounded factors make the upper branch start up to 2 % under the lower one.
    /// Taking the larger keeps more load from ever giving more life.
    /// </summary>
    public double DynamicLoad(double radialN, double axialN) => axialN <= E * radialN
        ? radialN + YBelow * axialN
        : Math.Max(X * radialN + Y * axialN, radialN + YBelow * E * radialN);

    public double StaticLoad(double radialN, double axialN) => Math.Max(radialN, X0 * radialN + Y0 * axialN);
}
