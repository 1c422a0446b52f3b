using BearingAdvisor.Cases;
using static BearingAdvisor.Cases.Requirements;

namespace BearingAdvisor.Vibration;

/// <summary>Columns of numbers, with or without a heading. A first column that rises evenly is the time.</summary>
internal static class TextRecording
{
    // A step of the time that is this many times the mean step is a gap.
    private const int GapSteps = 5;

    public static Recording Read(ArraySegment<byte> bytes, int channel)
    {
        var encoding = TextDecoding.Detect("recording", bytes, null);
        using var text = new StreamReader(new MemoryStream(bytes.Array ?? [], 0, bytes.Count), encoding);
        var columns = new TextColumns(text, channel);

        var (leastStep, largestStep) = StepsOf(columns.Times);
        var hasTime = columns.Count > 1 && leastStep >= 0 && largestStep > 0;
        var firstChannel = hasTime ? columns.TimeColumn + 1 : columns.TimeColumn;
        var channels = columns.Count - firstChannel;
        Require(channel <= channels, "channel", $"{channel} is beyond the file's {channels}. Choose one of those.");
        Require(
            hasTime || !CommasMayBeDecimal(columns),
            "recording",
            "its commas could divide two columns or be decimal signs. "
                + "Add a header line, or save it with decimal points."
        );

        var column = firstChannel + channel - 1;
        var name = columns.NameOf(column);
        var signal = columns.ValuesOf(column);
        Require(
            name.UnitOf(Dimension.Velocity) is null,
            "recording",
            "its heading says that it holds a velocity. Export the acceleration."
        );
        Require(
            !OnlyRises(signal),
            "channel",
            $"{channel} only rises, as a time or a count does. Choose that of the acceleration."
        );
        return new(
            [.. signal],
            channels,
            RateHz: hasTime ? RateOf(columns, largestStep) : null,
            ScaleG: name.UnitOf(Dimension.Acceleration)?.Factor,
            columns.IsTruncated
        );
    }

    private static bool CommasMayBeDecimal(TextColumns columns) =>
        columns is { Count: 2, Separator: ',', NamedCount: not 2 }
        && columns.Times.TrueForAll(double.IsInteger)
        && columns.ValuesOf(1).TrueForAll(value => value >= 0 && float.IsInteger(value));

    private static bool OnlyRises(List<float> signal)
    {
        if (signal.Count < 2 || signal[0] == signal[^1])
        {
            return false;
        }

        return !Enumerable.Range(1, signal.Count - 1).Any(i => signal[i] < signal[i - 1]);
    }

    private static (double Least, double Largest) StepsOf(List<double> times)
    {
        var least = 0.0;
        var largest = 0.0;
        for (var i = 1; i < times.Count; i++)
        {
            var step = times[i] - times[i - 1];
            least = Math.Min(least, step);
            largest = Math.Max(largest, step);
        }

        return (least, largest);
    }

    /// <summary>Null for a column that only counts the samples.</summary>
    private static double? RateOf(TextColumns columns, double largestStep)
    {
        var times = columns.Times;
        var meanStep = (times[^1] - times[0]) / (times.Count - 1);
        Require(
            largestStep < GapSteps * meanStep || IsCoarselyRounded(times),
            "recording",
            "its time column has a gap. Cut out one unbroken stretch."
        );
        if (columns.NameOf(columns.TimeColumn).SecondsPerUnit is { } seconds)
        {
            return 1 / (meanStep * seconds);
        }

        return meanStep >= 1 ? null : 1 / meanStep;
    }

    // Times that are printed with too few digits repeat and then jump, which is no gap.
    private static bool IsCoarselyRounded(List<double> times) => times.Distinct().Count() < times.Count / 2;
}
