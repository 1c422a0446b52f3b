using System.Globalization;
using System.Runtime.CompilerServices;
using BearingAdvisor.Cases;

namespace BearingAdvisor.Vibration;

/// <summary>Reads a line of numbers, with a point or a comma for the decimal sign.</summary>
internal static class NumberLine
{
    public static bool IsNumbers(string line)
    {
        var cells = line.Split([',', ';', '\t', ' '], StringSplitOptions.RemoveEmptyEntries);
        return cells.Length > 0 && Array.TrueForAll(cells, cell => Number(cell) is not null);
    }

    public static bool IsBlank(string line) => line.AsSpan().Trim(" \t,;").IsEmpty;

    /// <summary>A line of one column is given the semicolon, which it does not hold.</summary>
    public static char SeparatorOf(string line, string heading)
    {
        if (line.Contains('\t', StringComparison.Ordinal))
        {
            return '\t';
        }

        if (line.Contains(';', StringComparison.Ordinal))
        {
            return ';';
        }

        if (line.Contains(',', StringComparison.Ordinal))
        {
            // Under a heading of one column, a comma is a decimal sign.
            var headsOneColumn = heading.Length > 0 && !heading.Contains(',', StringComparison.Ordinal);
            return headsOneColumn && !line.Contains('.', StringComparison.Ordinal) ? ';' : ',';
        }

        return line.Trim().Contains(' ', StringComparison.Ordinal) ? ' ' : ';';
    }

    // This and Number run millions of times at once, and would otherwise spend much of that in unoptimised code.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool TryParse(ReadOnlySpan<char> line, char separator, double[] cells)
    {
        var count = 0;
        foreach (var range in line.Split(separator))
        {
            var cell = line[range].Trim();
            if (cell.IsEmpty)
            {
                continue;
            }

            if (count == cells.Length || Number(cell) is not { } number)
            {
                return false;
            }

            cells[count++] = number;
        }

        return count == cells.Length;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double? Number(ReadOnlySpan<char> cell)
    {
        var bare = cell.Trim('"');
        var withPoint = bare.Contains(',') ? bare.ToString().Replace(',', '.') : bare;
        if (double.TryParse(withPoint, NumberStyles.Float, CultureInfo.InvariantCulture, out var number))
        {
            return number;
        }

        // The slower reader also takes digits in groups, as in "1 234,5".
        var numeral = Numeral.Read(bare.ToString(), DecimalSign.Comma, whole: false);
        return numeral is { Rest: "", Other: null, IsFraction: false } grouped ? grouped.Value : null;
    }
}
