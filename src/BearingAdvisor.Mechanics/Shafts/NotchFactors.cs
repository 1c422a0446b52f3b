namespace BearingAdvisor.Mechanics.Shafts;

/// <param name="Size">r/d of a fillet, or the diameter of a press fit.</param>
internal sealed record NotchRow(string Notch, double StepToRadius, double Size, double TensileMpa, Factors Factors);

/// <summary>The handbooks' effective notch factors, read linearly and held at the table's ends.</summary>
internal sealed class NotchTable(IReadOnlyList<NotchRow> rows)
{
    private readonly ILookup<string, NotchRow> byNotch = rows.ToLookup(row => row.Notch);

    public Factors Of(string notch, double size, double tensile) => Read(byNotch[notch], size, tensile);

    /// <summary>Null outside the table, whose rows for high steps have only small radii.</summary>
    public Factors? Fillet(double stepToRadius, double radiusToDiameter, double tensile)
    {
        var steps = byNotch["fillet"].GroupBy(row => row.StepToRadius).ToList();
        var (below, above) = (
            steps.FindLast(step => step.Key <= stepToRadius),
            steps.Find(step => step.Key >= stepToRadius)
        );
        return
            below is null
            || above is null
            || radiusToDiameter < above.First().Size
            || radiusToDiameter > above.Last().Size
            ? null
            : Between([below, above], step => step.Key, step => Read(step, radiusToDiameter, tensile), stepToRadius);
    }

    private static Factors Read(IEnumerable<NotchRow> rows, double size, double tensile) =>
        Between(
            [.. rows.GroupBy(row => row.Size)],
            column => column.Key,
            column => Between([.. column], row => row.TensileMpa, row => row.Factors, tensile),
            size
        );

    private static Factors Between<T>(List<T> rows, Func<T, double> key, Func<T, Factors> value, double at) =>
        new(
            Interpolation.Linear(rows, key, row => value(row).Bending, at),
            Interpolation.Linear(rows, key, row => value(row).Torsion, at)
        );
}

/// <summary>Effective notch factors by DIN 743-2: the form factor α over the support that the stress gradient gives. d is the smaller diameter.</summary>
internal static class DinNotch
{
    public static Factors Fillet(double d, double t, double r, double yield)
    {
        var (u, share) = (Bluntness(d, r), d / (d + 2 * t));
        return Effective(
            new(
                1 + 1 / Math.Sqrt(0.62 * r / t + 11.6 * u + 0.2 * Math.Pow(r / t, 3) * share),
                1 + 1 / Math.Sqrt(3.4 * r / t + 38 * u + Math.Pow(r / t, 2) * share)
            ),
            new(2.3 * (1 + Shallowness(d, t, r)) / r, 1.15 / r),
            yield
        );
    }

    public static Factors Groove(double d, double t, double r, double yield) =>
        Effective(
            new(
                1 + 1 / Math.Sqrt(0.2 * r / t + 5.5 * Bluntness(d, r)),
                1 + 1 / Math.Sqrt(0.7 * r / t + 20.6 * Bluntness(d, r))
            ),
            new(2 * (1 + Shallowness(d, t, r)) / r, 1 / r),
            yield
        );

    public static Factors CrossHole(double d, double hole, double yield) =>
        Effective(
            new(3 + 1.4 * hole / d - 2.8 * Math.Sqrt(hole / d), 2.023 - 1.125 * Math.Sqrt(hole / d)),
            new(4.6 / hole + 2 / d, 2.3 / hole + 2 / d),
            yield
        );

    private static double Bluntness(double d, double r) => r / d * Math.Pow(1 + 2 * r / d, 2);

    private static double Shallowness(double d, double t, double r) =>
        t / d <= 0.25 ? 1 / (4 * Math.Sqrt(t / r) + 2) : 0;

    private static Factors Effective(Factors form, Factors gradient, double yield)
    {
        var support = Math.Pow(10, -(0.33 + yield / 712));
        return new(
            Math.Max(1, form.Bending / (1 + Math.Sqrt(gradient.Bending) * support)),
            Math.Max(1, form.Torsion / (1 + Math.Sqrt(gradient.Torsion) * support))
        );
    }
}
