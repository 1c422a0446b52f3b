namespace BearingAdvisor.Mechanics.Lubrication;

/// <summary>The viscosities at 40 °C of the reference oils of index 0 and 100 that have this viscosity at 100 °C.</summary>
internal sealed record IndexRow(double At100, double Low, double High);

/// <summary>ASTM D2270. The index is undefined under 2 mm²/s at 100 °C.</summary>
internal sealed class ViscosityIndex(IReadOnlyList<IndexRow> table)
{
    public double Of(double at40, double at100)
    {
        var (low, high) =
            at100 > table[^1].At100
                ? (0.8353 * at100 * at100 + 14.67 * at100 - 216, 0.1684 * at100 * at100 + 11.85 * at100 - 97)
                : (
                    Interpolation.Linear(table, row => row.At100, row => row.Low, at100),
                    Interpolation.Linear(table, row => row.At100, row => row.High, at100)
                );
        return at40 >= high
            ? 100 * (low - at40) / (low - high)
            : 100 + (Math.Pow(10, Math.Log(high / at40, at100)) - 1) / 0.00715;
    }

    /// <summary>The viscosity at 100 °C that gives the index; null where it would be under the table.</summary>
    public double? At100(double at40, double index) =>
        at40 > table[0].At100 && Of(at40, table[0].At100) <= index
            ? Bisection.LastThatHolds(table[0].At100, at40, at100 => Of(at40, at100) <= index, 50)
            : null;
}
