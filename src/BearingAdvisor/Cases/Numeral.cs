using System.Globalization;
using System.Text.RegularExpressions;

namespace BearingAdvisor.Cases;

internal enum DecimalSign
{
    Point,
    Comma,
}

/// <summary>The number at the start of a text, in any of the usual spellings.</summary>
/// <param name="Other">What else it could mean, as 1,250 could.</param>
/// <param name="Shows">The decimal sign that its spelling gives away.</param>
internal sealed partial record Numeral(double Value, string Rest, double? Other = null, DecimalSign? Shows = null)
{
    public bool IsFraction { get; init; }

    /// <param name="sign">That of its file, where known.</param>
    /// <param name="whole">Its unit is so small that nobody gives three decimals of it, as with N or rpm.</param>
    public static Numeral? Read(string text, DecimalSign? sign, bool whole)
    {
        var plain = text.Trim().Replace('−', '-').Replace('–', '-');
        return Fraction.Read(plain) ?? ReadDecimal(plain, sign, whole);
    }

    private static Numeral? ReadDecimal(string text, DecimalSign? sign, bool whole)
    {
        var match = Shape().Match(text);
        var (digits, power, rest) = (
            string.Concat(
                match.Groups["digits"].Value.Where(letter => letter is (>= '0' and <= '9') or '.' or ',' or '-')
            ),
            match.Groups["power"].Value,
            match.Groups["rest"].Value
        );
        double? With(char decimalSign) =>
            double.TryParse(
                digits.Replace(decimalSign == '.' ? "," : ".", "", StringComparison.Ordinal).Replace(',', '.') + power,
                NumberStyles.Float,
                CultureInfo.InvariantCulture,
                out var number
            ) && double.IsFinite(number)
                ? number
                : null;

        var last = digits.LastIndexOfAny(['.', ',']);
        var mark = last < 0 ? '.' : digits[last];
        var (own, other) = mark == '.' ? (DecimalSign.Point, ',') : (DecimalSign.Comma, '.');
        if (last >= 0 && digits.IndexOf(mark, StringComparison.Ordinal) < last)
        {
            return With(other) is { } grouped
                ? new(grouped, rest, null, other == '.' ? DecimalSign.Point : DecimalSign.Comma)
                : null;
        }

        if (With(mark) is not { } value)
        {
            return null;
        }

        // Nobody writes 1.450 rpm for 1.45, but many do for 1450.
        return !Thousands().IsMatch(match.Groups["digits"].Value + power)
            ? new(value, rest, null, last < 0 ? null : own)
            : (sign, own) switch
            {
                (DecimalSign.Point, DecimalSign.Comma) => new(With(other) ?? value, rest),
                (DecimalSign.Comma, DecimalSign.Point) => whole
                    ? new(With(other) ?? value, rest)
                    : new(value, rest, With(other)),
                (null, DecimalSign.Comma) => new(value, rest, With(other)),
                (_, DecimalSign.Point) when whole && sign is null && digits[^1] == '0' => new(value, rest, With(other)),
                _ => new(value, rest),
            };
    }

    [GeneratedRegex(
        """
            ^(?<digits>[+-]?(?:
                [0-9]{1,3}(?:[\s'’][0-9]{3})+(?![0-9/])(?:[.,][0-9]*)?
              | [1-9][0-9]{0,2}(?:,[0-9]{3})+(?:\.[0-9]+|(?<=,.*,.*)(?![0-9]))
              | [1-9][0-9]{0,2}(?:\.[0-9]{3})+(?:,[0-9]+|(?<=\..*\..*)(?![0-9]))
              | [0-9]*(?:[.,][0-9]*)?))
            (?<power>[eE][+-]?[0-9]+)?\s*(?<rest>.*)$
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.Singleline
    )]
    private static partial Regex Shape();

    [GeneratedRegex("^[+-]?[1-9][0-9]{0,2}[.,][0-9]{3}$")]
    private static partial Regex Thousands();
}
