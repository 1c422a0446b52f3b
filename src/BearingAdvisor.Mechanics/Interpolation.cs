namespace BearingAdvisor.Mechanics;

internal static class Interpolation
{
    /// <summary>Linear between rows sorted by key; outside the table the end row holds.</summary>
    public static double Linear<TRow>(
        IReadOnlyList<TRow> rows,
        Func<TRow, double> key,
        Func<TRow, double> value,
        double at
    )
    {
        if (at <= key(rows[0]))
        {
            return value(rows[0]);
        }

        for (var i = 1; i < rows.Count; i++)
        {
            var (low, high) = (rows[i - 1], rows[i]);
            if (at <= key(high))
            {
                return value(low) + (value(high) - value(low)) * (at - key(low)) / (key(high) - key(low));
            }
        }

        return value(rows[^1]);
    }
}
