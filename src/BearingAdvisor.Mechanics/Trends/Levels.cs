using MathNet.Numerics.Statistics;

namespace BearingAdvisor.Mechanics.Trends;

internal readonly record struct Sample(double TimeH, double Value);

/// <summary>Figures of a series of readings in order of time. Each takes one pass.</summary>
internal static class Levels
{
    private const int SignificantDigits = 3;
    private const int MostDecimals = 9;

    public static double Median(IEnumerable<Sample> samples) => samples.Select(sample => sample.Value).Median();

    /// <summary>
    /// Each moment within the range at which the level held by so many readings in a row is higher than ever in that
    /// range. Whatever the limit, it is first reached at one of these. Rounding the levels keeps them few.
    /// </summary>
    public static List<Sample> NewHighs(IReadOnlyList<Sample> samples, int inARow, int from, int until)
    {
        List<Sample> highs = [];
        var highest = double.NegativeInfinity;
        for (var last = Math.Max(from, inARow - 1); last < until; last++)
        {
            var held = samples[last].Value;
            for (var back = 1; back < inARow; back++)
            {
                held = Math.Min(held, samples[last - back].Value);
            }

            var level = Rounded(held);
            if (level > highest)
            {
                highest = level;
                highs.Add(new(samples[last].TimeH, level));
            }
        }

        return highs;
    }

    /// <summary>At most so many of the samples, each the highest of its stretch.</summary>
    public static List<Sample> Thinned(IReadOnlyList<Sample> samples, int most)
    {
        var stretchLength = (samples.Count + most - 1) / most;
        return [.. samples.Chunk(stretchLength).Select(stretch => stretch.MaxBy(sample => sample.Value))];
    }

    private static double Rounded(double value)
    {
        var firstDigit = Math.Floor(Math.Log10(Math.Abs(value)));
        var decimals = Math.Clamp(SignificantDigits - 1 - firstDigit, 0, MostDecimals);
        return Math.Round(value, (int)decimals);
    }
}
