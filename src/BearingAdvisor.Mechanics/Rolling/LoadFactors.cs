namespace BearingAdvisor.Mechanics.Rolling;

/// <summary>
/// The factors of P = X·Fr + Y·Fa (ISO 281) and P0 = X0·Fr + Y0·Fa (ISO 76) for one bearing at one load.
/// </summary>
/// <param name="E">The Fa/Fr above which X and Y apply; up to it P = Fr + YBelow·Fa.</param>
internal sealed record LoadFactors(double E, double YBelow, double X, double Y, double X0, double Y0)
{
    /// <summary>The load key lay above the table, whose last row was used.</summary>
    public bool BeyondTable { get; init; }

    /// <summary>
    /// The larger of the two branches. They cross at Fa = e·Fr but for the rounding of the factors, which leaves a step
    /// of up to 4 % there; switching exactly at e would let more load give more life.
    /// </summary>
    public (double X, double Y) Governing(double radialN, double axialN) =>
        radialN + YBelow * axialN >= X * radialN + Y * axialN ? (1, YBelow) : (X, Y);

    public double DynamicLoad(double radialN, double axialN)
    {
        var (x, y) = Governing(radialN, axialN);
        return x * radialN + y * axialN;
    }

    public double StaticLoad(double radialN, double axialN) => Math.Max(radialN, X0 * radialN + Y0 * axialN);
}
