using System.Globalization;
using BearingAdvisor.Cases;

namespace BearingAdvisor.Trends;

internal static class TrendTimes
{
    /// <summary>An hour of the trend as its readings were timed: as a date, or in hours.</summary>
    public static string InWords(this TrendFigures trend, double timeH)
    {
        if (trend.Start is null)
        {
            return FormattableString.Invariant($"{timeH:0.##} h");
        }

        var start = DateTime.Parse(trend.Start, CultureInfo.InvariantCulture);
        return Dates.Text(start.AddSeconds(Math.Round(timeH * TimeSpan.SecondsPerHour)));
    }
}
