using System.Globalization;

namespace BearingAdvisor.Spreadsheets.Tables;

/// <summary>A spreadsheet takes a marking such as 6-7305 for June of the year 7305.</summary>
internal static class MistakenDate
{
    // As the date is then saved in CSV. The last two have lost part of the marking.
    private static readonly string[] Whole = ["yyyy-MM-dd", "d.M.yyyy", "d/M/yyyy", "M/d/yyyy"];
    private static readonly string[] Shortened = ["MMM-yy", "d-MMM"];

    public static void RequireNone(string field, string text)
    {
        var dates = Readings(text, Whole);
        if (dates.Count == 0 && Readings(text, Shortened).Count == 0)
        {
            return;
        }

        var guess = dates.Where(date => date.Day == 1).Select(date => $" It was probably {date.Month}-{date.Year}.");
        throw new CaseException(
            field,
            $"the spreadsheet has made a date of it, {text}.{guess.FirstOrDefault()} "
                + "Format the column as text, and type the marking again."
        );
    }

    private static List<DateTime> Readings(string text, string[] spellings)
    {
        List<DateTime> dates = [];
        foreach (var spelling in spellings)
        {
            if (DateTime.TryParseExact(text, spelling, CultureInfo.InvariantCulture, DateTimeStyles.None, out var date))
            {
                dates.Add(date);
            }
        }

        return dates;
    }
}
