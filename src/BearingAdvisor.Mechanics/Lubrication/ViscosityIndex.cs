namespace BearingAdvisor.Mechanics.Lubrication;

/// <summary>
/// The viscosities at 40 °C of the reference oils of index 0 and 100 that have this viscosity at 100 °C.
/// </summary>
internal sealed record IndexRow(double At100, double Low, double High);

/// <summary>ASTM D2270. The index is undefined under 2 mm²/s at 100 °C.</summary>
internal sealed class ViscosityIndex(IReadOnlyList<IndexRow> table)
{
    /// <summary>
    /// VI = 100·(L − U)/(L − H) up to 100, and 100 + (10^N − 1)/0.00715 above, with N = log(H/U)/log Y. U and Y are the
    /// oil's viscosities at 40 and 100 °C, and L and H those of the reference oils at 40 °C, all in mm²/s.
    /// </summary>
    public double Of(double at40, double at100)
    {
        var low = LowReference(at100);
        var high = HighReference(at100);
        return at40 >= high
            ? 100 * (low - at40) / (low - high)
            : 100 + (Math.Pow(10, Math.Log(high / at40, at100)) - 1) / 0.00715;
    }

    /// <summary>The viscosity at 100 °C that gives the index; null where it would be under the table.</summary>
    public double? At100(double at40, double index)
    {
        var thinnest = table[0].At100;
        var isInTable = at40 > thinnest && Of(at40, thinnest) <= index;
        return isInTable
            ? Bisection.LastThatHolds(thinnest, at40, at100 => Of(at40, at100) <= index, halvings: 50)
            : null;
    }

    // Beyond its table the standard gives a parabola for each reference oil.
    private double LowReference(double at100) =>
        at100 > table[^1].At100
            ? 0.8353 * at100 * at100 + 14.67 * at100 - 216
            : Interpolation.Linear(table, row => row.At100, row => row.Low, at100);

    private double HighReference(double at100) =>
        at100 > table[^1].At100
            ? 0.1684 * at100 * at100 + 11.85 * at100 - 97
            : Interpolation.Linear(table, row => row.At100, row => row.High, at100);
}
