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
        // Most cells of a list are whole numbers, which can be read in only one way.
        var isAllDigits = !text.AsSpan().ContainsAnyExceptInRange('0', '9');
        if (isAllDigits && int.TryParse(text, CultureInfo.InvariantCulture, out var bare))
        {
            return new(bare, "");
        }

        var plain = text.Trim().Replace('−', '-').Replace('–', '-');
        return Fraction.Read(plain) ?? ReadDecimal(plain, sign, whole);
    }

    private static Numeral? ReadDecimal(string text, DecimalSign? sign, bool whole)
    {
        var groups = Shape().Match(text).Groups;
        var written = groups["digits"].Value;
        var power = groups["power"].Value;
        var rest = groups["rest"].Value;
        var digits = string.Concat(written.Where(letter => char.IsAsciiDigit(letter) || letter is '.' or ',' or '-'));

        var lastMarkAt = digits.LastIndexOfAny(['.', ',']);
        var hasMark = lastMarkAt >= 0;
        var mark = hasMark && digits[lastMarkAt] == ',' ? DecimalSign.Comma : DecimalSign.Point;
        var otherMark = mark == DecimalSign.Point ? DecimalSign.Comma : DecimalSign.Point;

        // A mark that is repeated can only divide thousands.
        if (hasMark && digits.IndexOf(digits[lastMarkAt], StringComparison.Ordinal) < lastMarkAt)
        {
            return Parse(digits, power, otherMark) is { } grouped ? new(grouped, rest, Shows: otherMark) : null;
        }

        if (Parse(digits, power, mark) is not { } value)
        {
            return null;
        }

        var mayDivideThousands = Thousands().IsMatch(written + power);
        if (!mayDivideThousands)
        {
            return new(value, rest, Shows: hasMark ? mark : null);
        }

        var asThousands = Parse(digits, power, otherMark);
        var fileUsesOtherMark = sign == otherMark;
        if (fileUsesOtherMark && (mark == DecimalSign.Comma || whole))
        {
            return new(asThousands ?? value, rest);
        }

        // Nobody writes 1.450 rpm for 1.45, but many do for 1450.
        var looksLikeThousands = mark == DecimalSign.Comma || (whole && digits[^1] == '0');
        var isAmbiguous = fileUsesOtherMark || (sign is null && looksLikeThousands);
        return new(value, rest, isAmbiguous ? asThousands : null);
    }

    /// <summary>Takes one mark for the decimal sign, and drops the other.</summary>
    private static double? Parse(string digits, string power, DecimalSign sign)
    {
        var thousandsMark = sign == DecimalSign.Point ? "," : ".";
        var plain = digits.Replace(thousandsMark, "", StringComparison.Ordinal).Replace(',', '.') + power;
        var isNumber = double.TryParse(plain, NumberStyles.Float, CultureInfo.InvariantCulture, out var number);
        return isNumber && double.IsFinite(number) ? number : null;
    }

    // The digits are grouped by spaces or apostrophes, by commas, by points, or not at all.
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
