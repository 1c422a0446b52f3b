namespace BearingAdvisor.Mechanics.Shafts;

/// <param name="Size">r/d of a fillet, or the diameter of a press fit.</param>
internal sealed record NotchRow(string Notch, double StepToRadius, double Size, double TensileMpa, Factors Factors);

/// <summary>The handbooks' effective notch factors, read linearly and held at the table's ends.</summary>
internal sealed class NotchTable(IReadOnlyList<NotchRow> rows)
{
    private readonly ILookup<string, NotchRow> byNotch = rows.ToLookup(row => row.Notch);

    public Factors Of(string notch, double size, double tensile) => AtSize(byNotch[notch], size, tensile);

    /// <summary>Null outside the table, whose rows for high steps have only small radii.</summary>
    public Factors? Fillet(double stepToRadius, double radiusToDiameter, double tensile)
    {
        var steps = byNotch["fillet"].GroupBy(row => row.StepToRadius).ToList();
        var below = steps.FindLast(step => step.Key <= stepToRadius);
        var above = steps.Find(step => step.Key >= stepToRadius);
        if (below is null || above is null)
        {
            return null;
        }

        if (radiusToDiameter < above.First().Size || radiusToDiameter > above.Last().Size)
        {
            return null;
        }

        return Between([below, above], step => step.Key, step => AtSize(step, radiusToDiameter, tensile), stepToRadius);
    }

    private static Factors AtSize(IEnumerable<NotchRow> rows, double size, double tensile)
    {
        var sizes = rows.GroupBy(row => row.Size).ToList();
        return Between(sizes, ofSize => ofSize.Key, ofSize => AtStrength(ofSize, tensile), size);
    }

    private static Factors AtStrength(IEnumerable<NotchRow> rows, double tensile) =>
        Between([.. rows], row => row.TensileMpa, row => row.Factors, tensile);

    private static Factors Between<T>(List<T> rows, Func<T, double> key, Func<T, Factors> value, double at) =>
        new(
            Interpolation.Linear(rows, key, row => value(row).Bending, at),
            Interpolation.Linear(rows, key, row => value(row).Torsion, at)
        );
}
