using System.Globalization;

namespace BearingAdvisor.Cases;

/// <summary>Reads and writes the date of a measurement. One with no zone is taken as UTC.</summary>
internal static class Dates
{
    private const int FirstYear = 1950;
    private const int LastYear = 2200;

    // 3/4/2026 is left out, as it is March in one country and April in another.
    private static readonly string[] Days = ["yyyy-M-d", "d.M.yyyy", "yyyy/M/d"];
    private static readonly string[] Clocks = ["", " H:mm:ss.FFFFFFFK", "'T'H:mm:ss.FFFFFFFK", " H:mmK", "'T'H:mmK"];
    private static readonly string[] Formats = [.. Days.SelectMany(day => Clocks.Select(clock => day + clock))];

    /// <summary>Null if the text is no date.</summary>
    public static DateTime? Read(string text)
    {
        const DateTimeStyles InUtc = DateTimeStyles.AssumeUniversal | DateTimeStyles.AdjustToUniversal;
        var isDate = DateTime.TryParseExact(text.Trim(), Formats, CultureInfo.InvariantCulture, InUtc, out var date);
        return isDate && date.Year is >= FirstYear and <= LastYear ? date : null;
    }

    public static DateTime Parse(string field, string text) =>
        Read(text)
        ?? throw new CaseException(
            field,
            $"{Spelling.Quote(text)} is not a date. Write one such as 2026-01-31, 2026-01-31 14:30 or 31.01.2026."
        );

    /// <summary>Null if there is no text.</summary>
    public static DateTime? ParseIfGiven(string field, string? text) => text is null ? null : Parse(field, text);

    public static string Text(DateTime date)
    {
        var format = date.TimeOfDay == TimeSpan.Zero ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm";
        return date.ToString(format, CultureInfo.InvariantCulture);
    }
}
