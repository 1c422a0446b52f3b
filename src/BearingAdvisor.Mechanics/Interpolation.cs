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
        var above = FirstNotBelow(rows, key, at);
        if (above == 0)
        {
            return value(rows[0]);
        }

        if (above == rows.Count)
        {
            return value(rows[^1]);
        }

        var (low, high) = (rows[above - 1], rows[above]);
        return value(low) + (value(high) - value(low)) * (at - key(low)) / (key(high) - key(low));
    }

    /// <summary>The place of that row, found by halving; the count of the rows if there is none.</summary>
    private static int FirstNotBelow<TRow>(IReadOnlyList<TRow> rows, Func<TRow, double> key, double at)
    {
        var first = 0;
        var end = rows.Count;
        while (first < end)
        {
            var middle = (first + end) / 2;
            if (at <= key(rows[middle]))
            {
                end = middle;
            }
            else
            {
                first = middle + 1;
            }
        }

        return first;
    }
}
