using System.Text;

namespace BearingAdvisor.Tests.Trends;

/// <summary>Synthetic tables of readings.</summary>
internal static class ReadingTables
{
    /// <summary>A reading each day, of which the first five make the baseline.</summary>
    public static string Daily(string column, params IEnumerable<double> values) => Every(24, column, values);

    public static string Every(double hours, string column, IEnumerable<double> values)
    {
        var rows = values.Select((value, index) => FormattableString.Invariant($"{index * hours},{value}\n"));
        return $"time_h,{column}\n{string.Concat(rows)}";
    }

    public static Answer Follow(string table, BearingCase? seat = null, Advisor? advisor = null)
    {
        using var content = new MemoryStream(Encoding.UTF8.GetBytes(table));
        return (advisor ?? Bench.Advisor).Trend(seat ?? new(), content);
    }
}
