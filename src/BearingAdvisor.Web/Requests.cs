using System.Globalization;
using BearingAdvisor.Cases;

namespace BearingAdvisor.Web;

/// <summary>Reads what a request carries.</summary>
internal static class Requests
{
    private const int LongestLabel = 100;

    public static Advisor Advisor(this HttpContext http) => http.RequestServices.GetRequiredService<Advisor>();

    /// <summary>From the path or the query; null if it is blank.</summary>
    public static string? Value(this HttpContext http, string name)
    {
        var inPath = http.GetRouteValue(name) as string;
        return TrimmedOrNull(inPath ?? http.Request.Query[name].ToString());
    }

    /// <summary>Null if it is blank.</summary>
    public static string? Value(this IFormCollection form, string name) => TrimmedOrNull(form[name].ToString());

    /// <summary>From the path or the query; null if it is blank.</summary>
    public static int? WholeNumber(this HttpContext http, string name)
    {
        if (http.Value(name) is not { } text)
        {
            return null;
        }

        if (!int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var number))
        {
            throw new CaseException(name, $"{Spelling.Quote(text)} is not a whole number. Write one such as 50.");
        }

        return number;
    }

    /// <summary>Null if no file was chosen, or it is empty.</summary>
    public static IFormFile? Upload(this IFormCollection form, string name)
    {
        var file = form.Files.GetFile(name);
        return file?.Length > 0 ? file : null;
    }

    /// <summary>Of an upload's own name only the last part is kept, as a label.</summary>
    public static string Label(this IFormFile upload)
    {
        var name = upload.FileName.Split('/', '\\')[^1];
        return name.Length == 0 ? "upload" : name[..Math.Min(name.Length, LongestLabel)];
    }

    private static string? TrimmedOrNull(string text) => string.IsNullOrWhiteSpace(text) ? null : text.Trim();
}
