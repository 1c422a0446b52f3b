using System.Globalization;
using System.Text.RegularExpressions;
using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Input;

/// <summary>Reads a number as people type it: 3kN, 2,5 kN, 20 000 h.</summary>
internal static partial class Quantity
{
    /// <param name="unitInKey">The unit that the key itself names, as radial_load_kN does.</param>
    public static double Parse(string field, string text, Dimension dimension, Unit? unitInKey = null)
    {
        var match = Shape().Match(text.Trim().Replace('−', '-'));
        var (digits, unitName) = (string.Concat(match.Groups["number"].Value.Where(letter => !char.IsWhiteSpace(letter))), match.Groups["unit"].Value);
        if (ThousandsOrDecimal().IsMatch(digits))
        {
            throw new CaseException(field, $"{Spelling.Quote(text)} could mean {digits.Replace(",", "", StringComparison.Ordinal)} or {digits.Replace(',', '.')}. Write one of those.");
        }

        // Nobody writes 1.450 rpm for 1.45, but many do for 1450.
        if (dimension is Dimension.Force or Dimension.Speed or Dimension.Time && (Units.Find(unitName) ?? unitInKey)?.Factor is null or 1 && DottedThousands().IsMatch(digits))
        {
            throw new CaseException(field, $"{Spelling.Quote(text)} could mean {digits.Replace(".", "", StringComparison.Ordinal)} or {digits.TrimEnd('0').TrimEnd('.')}. Write one of those.");
        }

        if (!double.TryParse(digits.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out var number) || !double.IsFinite(number))
        {
            throw new CaseException(field, $"{Spelling.Quote(text)} is not a number. Write one such as 2.5{Units.NamesFor(dimension).Select(name => " " + name).FirstOrDefault()}.");
        }

        if (unitName.Length == 0)
        {
            return unitInKey?.ToBase(number) ?? number;
        }

        var unit = Units.Find(unitName, dimension);
        if (unit?.Dimension != dimension)
        {
            var cure = dimension == Dimension.None ? "Write a bare number" : $"Give a {Wording.Name(dimension)} in {string.Join(", ", Units.NamesFor(dimension))}";
            throw new CaseException(field, $"{Spelling.Quote(text)} {(unit is null ? "has an unknown unit" : $"is in a unit of {Wording.Name(unit.Dimension)}")}. {cure}.");
        }

        return unitInKey is null || unitInKey == unit
            ? unit.ToBase(number)
            : throw new CaseException(field, $"the key says {unitInKey.Name} but {Spelling.Quote(text)} says {unit.Name}. Leave one of the two out.");
    }

    [GeneratedRegex(@"^(?<number>[+-]?(?:[0-9]{1,3}(?:\s[0-9]{3})+(?![0-9/])|[0-9]*)(?:[.,][0-9]*)?(?:[eE][+-]?[0-9]+)?)\s*(?<unit>.*)$")]
    private static partial Regex Shape();

    [GeneratedRegex("^[+-]?[1-9][0-9]{0,2},[0-9]{3}$")]
    private static partial Regex ThousandsOrDecimal();

    [GeneratedRegex(@"^[1-9][0-9]{0,2}\.[0-9]{2}0$")]
    private static partial Regex DottedThousands();
}
