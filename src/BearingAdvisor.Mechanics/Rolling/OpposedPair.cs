namespace BearingAdvisor.Mechanics.Rolling;

/// <summary>
/// Two single-row bearings adjusted against each other, back to back or face to face, with no clearance and no preload
/// (SKF, Rolling bearings, 2018, ch. 3 and 8).
/// </summary>
internal static class OpposedPair
{
    /// <summary>The thrust that a radial load induces: k·Fr/Y in a tapered bearing, e·Fr in a ball bearing.</summary>
    public static double InducedN(Bearing bearing, LoadFactors factors, double radialN, double taperedFactor) =>
        bearing.IsBall ? factors.E * radialN : taperedFactor * radialN / factors.Y;

    /// <summary>
    /// Each bearing carries at least its own induced thrust, and the two differ by the external force, positive towards
    /// b.
    /// </summary>
    public static (double A, double B) AxialLoadsN(double inducedA, double inducedB, double external) =>
        (Math.Max(inducedA, inducedB - external), Math.Max(inducedB, inducedA + external));

    /// <summary>From the mid-plane to the load centre: the catalogue's a − B/2, or else (dm/2)·tan α.</summary>
    public static double? CentreOffsetMm(Bearing bearing)
    {
        var fromCatalogue = bearing.LoadCentreMm - bearing.WidthMm / 2;
        return fromCatalogue ?? bearing.MeanDiameterMm / 2 * ContactAngleTangent(bearing);
    }

    /// <summary>A roller bearing has e = 1.5·tan α and Y = 0.4·cot α (ISO 281).</summary>
    public static double? ContactAngleTangent(Bearing bearing)
    {
        if (!bearing.IsBall && bearing.E is { } e)
        {
            return e / 1.5;
        }

        if (bearing.ContactAngleDeg is { } angle)
        {
            return double.TanPi(angle / 180);
        }

        return bearing.IsBall ? null : 0.4 / bearing.Y;
    }
}
