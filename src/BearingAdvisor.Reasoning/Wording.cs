using System.Collections;
using System.Collections.Concurrent;
using System.Globalization;
using System.Text.Json;

namespace BearingAdvisor.Reasoning;

/// <summary>Values as they read in a sentence.</summary>
internal static class Wording
{
    public const string BareNumbers =
        "Write a number bare, as 1450 or 17.25, in the unit that rules fields gives, and a list as [17, 25].";

    // From here on, thousands are set apart by spaces.
    private const double LeastGrouped = 10_000;

    // Between these, a standard format writes a number out in full.
    private const double LeastWithoutExponent = 1e-4;
    private const double LeastWithExponent = 1e15;

    private const int MostDecimals = 8;

    private static readonly ConcurrentDictionary<Enum, string> Names = [];

    public static string Of(object? value) =>
        value switch
        {
            null => "unknown",
            string text => text,
            double number => Number(number),
            IEnumerable items => string.Join(", ", items.Cast<object?>().Select(Of)),
            Enum member => Name(member),
            _ => value.ToString() ?? "",
        };

    public static string Name(Enum member) =>
        Names.GetOrAdd(member, named => JsonNamingPolicy.KebabCaseLower.ConvertName(named.ToString()));

    public static T Parse<T>(string name)
        where T : struct, Enum => Enum.Parse<T>(name.Replace("-", "", StringComparison.Ordinal), ignoreCase: true);

    /// <summary>Three significant digits, or four where that is exact, as with 19.75 mm.</summary>
    public static string Number(double number)
    {
        if (number == 0 || !double.IsFinite(number))
        {
            return number.ToString(CultureInfo.InvariantCulture);
        }

        var rounded = Rounded(number);

        // A custom pattern would serve for all, but the standard formats are several times faster.
        var invariant = CultureInfo.InvariantCulture;
        return Math.Abs(rounded) switch
        {
            >= LeastWithExponent => rounded.ToString("#,0", invariant).Replace(',', ' '),
            >= LeastGrouped => ((long)Math.Round(rounded)).ToString("N0", invariant).Replace(',', ' '),
            _ when double.IsInteger(rounded) => ((int)rounded).ToString(invariant),
            >= LeastWithoutExponent => Math.Round(rounded, MostDecimals).ToString(invariant),
            _ => rounded.ToString("0.########", invariant),
        };
    }

    /// <summary>The figure that <see cref="Number"/> shows, for any but zero.</summary>
    public static double Rounded(double number)
    {
        var thirdDigit = Math.Pow(10, Math.Floor(Math.Log10(Math.Abs(number))) - 2);
        var inFourthDigits = 10 * number / thirdDigit;
        var isExactInFour = Math.Abs(inFourthDigits - Math.Round(inFourthDigits)) < 1e-9;
        return isExactInFour ? number : Math.Round(number / thirdDigit) * thirdDigit;
    }
}
