using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Cases;

/// <summary>Reads a number as people type it: 3kN, 2,5 kN, 20 000 h, 5/8 in.</summary>
internal static class Quantity
{
    /// <param name="unitInKey">The unit that the key itself names, as radial_load_kN does.</param>
    /// <param name="sign">The decimal sign of its file, where known.</param>
    public static double Parse(
        string field,
        string text,
        Dimension dimension,
        Unit? unitInKey = null,
        DecimalSign? sign = null
    )
    {
        var numeral = Read(field, text, dimension, unitInKey, sign);
        var unit = numeral.Rest.Length == 0 ? unitInKey : UnitNamed(field, text, numeral.Rest, dimension);
        if (unit is not null && unitInKey is not null && unit != unitInKey)
        {
            throw new CaseException(
                field,
                $"the key says {unitInKey.Name} but {Spelling.Quote(text)} says {unit.Name}. "
                    + "Leave one of the two out."
            );
        }

        var value = unit?.ToBase(numeral.Value) ?? numeral.Value;
        return double.IsFinite(value)
            ? value
            : throw new CaseException(field, $"{Spelling.Quote(text)} is too large. Look at its exponent.");
    }

    private static Numeral Read(string field, string text, Dimension dimension, Unit? unitInKey, DecimalSign? sign)
    {
        var numeral = Numeral.Read(text, sign, whole: false);
        if (numeral is null)
        {
            var example = string.Join(' ', Units.NamesFor(dimension).Take(1).Prepend("2.5"));
            throw new CaseException(field, $"{Spelling.Quote(text)} is not a number. Write one such as {example}.");
        }

        var unit = numeral.Rest.Length == 0 ? unitInKey : Units.Find(numeral.Rest, dimension);
        if (numeral.IsFraction || Fraction.IsAttempted(text))
        {
            RequireInches(field, text, dimension, numeral.IsFraction && unit?.Name == "in");
        }

        var whole = dimension is Dimension.Force or Dimension.Speed or Dimension.Time && unit?.Factor is null or 1;
        numeral = Numeral.Read(text, sign, whole) ?? numeral;
        if (numeral.Other is not null)
        {
            var readings = FormattableString.Invariant($"{numeral.Other} or {numeral.Value}");
            throw new CaseException(
                field,
                $"{Spelling.Quote(text)} could mean {readings}. Write one of those. "
                    + "For a whole file, --decimal point or comma says which."
            );
        }

        return numeral;
    }

    // Anywhere else 3/4 may as well be two figures, and a bare 5/8 is surely not meant in mm.
    private static void RequireInches(string field, string text, Dimension dimension, bool isInInches)
    {
        if (!isInInches)
        {
            var cure =
                dimension == Dimension.Length ? "Write it as 5/8 in or 1 1/4 in, or as a decimal" : "Write a decimal";
            throw new CaseException(
                field,
                $"{Spelling.Quote(text)} is a fraction, "
                    + $"and only halves, quarters and so on of an inch are read. {cure}."
            );
        }
    }

    private static Unit UnitNamed(string field, string text, string name, Dimension dimension)
    {
        var unit = Units.Find(name, dimension);
        if (unit is not null && unit.Dimension == dimension)
        {
            return unit;
        }

        var problem = unit is null ? "has an unknown unit" : $"is in a unit of {Wording.Name(unit.Dimension)}";
        var cure =
            dimension == Dimension.None
                ? "Write a bare number"
                : $"Give the {Wording.Name(dimension)} in {string.Join(", ", Units.NamesFor(dimension))}";
        throw new CaseException(field, $"{Spelling.Quote(text)} {problem}. {cure}.");
    }
}
