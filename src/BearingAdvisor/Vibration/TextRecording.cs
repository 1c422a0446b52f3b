using System.Globalization;
using System.Runtime.CompilerServices;
using BearingAdvisor.Cases;
using static BearingAdvisor.Cases.Requirements;

namespace BearingAdvisor.Vibration;

/// <summary>Columns of numbers, with or without lines of heading above them. A first column that rises evenly is the time.</summary>
internal static class TextRecording
{
    private const int MostHeadingLines = 100;

    private static readonly string[] TimeWords = ["time", "t", "время", "час"];
    private static readonly string[] CounterWords = ["sample", "index", "i", "n", "no", "#", "№", "номер"];

    public static Recording Read(ArraySegment<byte> bytes, int channel)
    {
        using var text = new StreamReader(
            new MemoryStream(bytes.Array ?? [], 0, bytes.Count),
            TextDecoding.Detect("recording", bytes, null)
        );
        var (heading, number, line) = ("", 0, text.ReadLine());
        for (; line is not null && ++number <= MostHeadingLines && !IsNumbers(line); line = text.ReadLine())
        {
            heading = line.Trim().Length > 0 ? line : heading;
        }

        Require(
            line is not null && IsNumbers(line),
            "recording",
            "it is neither WAV nor columns of numbers. Export one value to a line, or time and value."
        );
        var separator = SeparatorOf(line ?? "", heading);
        var (first, values) = (
            new List<double>(),
            new List<float>[line?.Split(separator, StringSplitOptions.RemoveEmptyEntries).Length ?? 0]
        );

        // A column that counts the samples may stand before the time.
        var names = heading.Split(separator, StringSplitOptions.RemoveEmptyEntries);
        var clock =
            values.Length > 2
            && names is [var counter, var time, ..]
            && StartsWith(counter, CounterWords)
            && StartsWith(time, TimeWords)
                ? 1
                : 0;

        // Whether the first column is the time shows only at the end, so both columns that the channel could mean are kept.
        int[] kept = [.. new[] { clock + channel - 1, clock + channel }.Where(column => column < values.Length)];
        Array.ForEach(kept, column => values[column] = []);
        var (cells, truncated) = (new double[values.Length], false);
        for (; line is not null; line = text.ReadLine(), number++)
        {
            if (TryParse(line, separator, cells))
            {
                first.Add(cells[clock]);
                foreach (var column in kept)
                {
                    values[column].Add((float)cells[column]);
                }
            }
            else if (line.AsSpan().Trim(" \t,;").Length > 0)
            {
                truncated = text.EndOfStream
                    ? true
                    : throw new CaseException(
                        "recording",
                        $"line {number}, {Spelling.Quote(line)}, is not {cells.Length} numbers like those above it. Mend or remove it."
                    );
            }
        }

        var (least, most) = Steps(first);
        var timed = values.Length > 1 && least >= 0 && most > 0;
        var before = clock + (timed ? 1 : 0);
        var wanted = before + channel - 1;
        Require(
            wanted < values.Length,
            "channel",
            $"{channel} is beyond the file's {values.Length - before}. Choose one of those."
        );
        Require(
            timed
                || values.Length != 2
                || separator != ','
                || names.Length == 2
                || !first.TrueForAll(double.IsInteger)
                || !values[^1].TrueForAll(value => value >= 0 && float.IsInteger(value)),
            "recording",
            "its commas could divide two columns or be decimal signs. Add a header line, or save it with decimal points."
        );
        Require(
            UnitOf(names.ElementAtOrDefault(wanted), Dimension.Velocity) is null,
            "recording",
            "its heading says that it holds a velocity. Export the acceleration."
        );
        var signal = values[wanted];
        Require(
            signal.Count < 2
                || signal[0] == signal[^1]
                || Enumerable.Range(1, signal.Count - 1).Any(i => signal[i] < signal[i - 1]),
            "channel",
            $"{channel} only rises, as a time or a count does. Choose that of the acceleration."
        );
        return new(
            [.. signal],
            values.Length - before,
            timed ? RateOf(first, most, names.ElementAtOrDefault(clock) ?? "") : null,
            UnitOf(names.ElementAtOrDefault(wanted), Dimension.Acceleration)?.Factor,
            truncated
        );
    }

    private static bool StartsWith(string name, string[] words) =>
        Words(name) is [var first, ..] && words.Contains(first, StringComparer.OrdinalIgnoreCase);

    private static bool IsNumbers(string line) =>
        line.Split([',', ';', '\t', ' '], StringSplitOptions.RemoveEmptyEntries) is [_, ..] cells
        && Array.TrueForAll(cells, cell => Number(cell) is not null);

    // Under a heading of one column, a comma is a decimal sign.
    private static char SeparatorOf(string line, string heading) =>
        "\t;".FirstOrDefault(
            line.Contains,
            line.Contains(',', StringComparison.Ordinal)
                ? heading.Length == 0
                || heading.Contains(',', StringComparison.Ordinal)
                || line.Contains('.', StringComparison.Ordinal)
                    ? ','
                    : ';'
                : line.Trim().Contains(' ', StringComparison.Ordinal)
                    ? ' '
                    : ';'
        );

    // These two run millions of times at once, and would otherwise spend much of that in unoptimised code.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool TryParse(ReadOnlySpan<char> line, char separator, double[] cells)
    {
        var count = 0;
        foreach (var range in line.Split(separator))
        {
            if (line[range].Trim() is { Length: > 0 } cell)
            {
                if (count == cells.Length || Number(cell) is not { } number)
                {
                    return false;
                }

                cells[count++] = number;
            }
        }

        return count == cells.Length;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double? Number(ReadOnlySpan<char> cell) =>
        double.TryParse(
            cell.Contains(',') ? cell.Trim('"').ToString().Replace(',', '.') : cell.Trim('"'),
            NumberStyles.Float,
            CultureInfo.InvariantCulture,
            out var number
        )
            ? number
        : Numeral.Read(cell.Trim('"').ToString(), DecimalSign.Comma, whole: false)
            is { Rest: "", Other: null, IsFraction: false } spaced
            ? spaced.Value
        : null;

    private static (double Least, double Most) Steps(List<double> column)
    {
        var (least, most) = (0.0, 0.0);
        for (var i = 1; i < column.Count; i++)
        {
            (least, most) = (Math.Min(least, column[i] - column[i - 1]), Math.Max(most, column[i] - column[i - 1]));
        }

        return (least, most);
    }

    /// <summary>Null for a column that only counts the samples.</summary>
    private static double? RateOf(List<double> times, double gap, string name)
    {
        var step = (times[^1] - times[0]) / (times.Count - 1);
        Require(
            gap < 5 * step || times.Distinct().Count() < times.Count / 2,
            "recording",
            "its time column has a gap. Cut out one unbroken stretch."
        );
        var unit = Words(name).LastOrDefault()?.ToLowerInvariant() switch
        {
            "ms" or "мс" => 1e-3,
            "us" or "µs" or "мкс" => 1e-6,
            _ => step >= 1 ? (double?)null : 1,
        };
        return 1 / (step * unit);
    }

    private static Unit? UnitOf(string? name, Dimension dimension) =>
        Words(name ?? "").LastOrDefault() is { } word ? Units.Of(word, dimension) : null;

    private static string[] Words(string name) =>
        name.Split([' ', '_', ',', '(', ')', '[', ']', '"'], StringSplitOptions.RemoveEmptyEntries);
}
