using System.Text.RegularExpressions;

namespace BearingAdvisor.Cases;

/// <summary>The fractions in which inch sizes are written: 5/8, 1 1/4, 1-3/16, 1⅝ or 1³⁄₁₆.</summary>
internal static partial class Fraction
{
    private const int FinestDivision = 128;

    /// <summary>Null for a division that no ruler has, and for 11/4, which may be 1 1/4 without its space.</summary>
    public static Numeral? Read(string text)
    {
        var parts = Shape().Match(text).Groups;
        if (!parts[0].Success)
        {
            return null;
        }

        double part;
        if (parts["sign"].Success)
        {
            part = char.GetNumericValue(parts["sign"].Value[0]);
        }
        else
        {
            var above = Digits(parts["above"].Value);
            var below = Digits(parts["below"].Value);
            if (!IsMarkedOnARuler(above, below))
            {
                return null;
            }

            part = (double)above / below;
        }

        var size = Digits(parts["whole"].Value) + part;
        return new(parts["minus"].Success ? -size : size, parts["rest"].Value) { IsFraction = true };
    }

    /// <summary>Whether it is written as one, though it may not be read.</summary>
    public static bool IsAttempted(string text) => Shape().IsMatch(text.Trim());

    private static bool IsMarkedOnARuler(int above, int below) =>
        int.IsPow2(below) && below <= FinestDivision && above > 0 && above < below;

    private static int Digits(string digits) =>
        digits.Aggregate(0, (number, digit) => 10 * number + (int)char.GetNumericValue(digit));

    [GeneratedRegex(
        """
            ^(?<minus>-)?(?:
                (?:(?<whole>[0-9]{1,3})(?:\s{1,3}|\s?[-‑]\s?|\.))?
                    (?<above>[0-9]{1,3})\s?[/⁄∕]\s?(?<below>[0-9]{1,3})(?![0-9])
              | (?<whole>[0-9]{1,3})?[\s-]?(?<above>[⁰¹²³⁴-⁹]{1,3})[/⁄∕](?<below>[₀-₉]{1,3})
              | (?<whole>[0-9]{1,3})?[\s-]?(?<sign>[¼½¾⅛⅜⅝⅞]))
            \s*(?<rest>.*)$
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.Singleline
    )]
    private static partial Regex Shape();
}
