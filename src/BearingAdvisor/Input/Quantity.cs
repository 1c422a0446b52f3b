using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Input;

/// <summary>Reads a number as people type it: 3kN, 2,5 kN, 20 000 h.</summary>
internal static class Quantity
{
    /// <param name="unitInKey">The unit that the key itself names, as radial_load_kN does.</param>
    /// <param name="sign">The decimal sign of its file, where known.</param>
    public static double Parse(string field, string text, Dimension dimension, Unit? unitInKey = null, DecimalSign? sign = null)
    {
        var unitName = Numeral.Read(text, sign, whole: false)?.Rest
            ?? throw new CaseException(field, $"{Spelling.Quote(text)} is not a number. Write one such as 2.5{Units.NamesFor(dimension).Select(name => " " + name).FirstOrDefault()}.");
        var whole = dimension is Dimension.Force or Dimension.Speed or Dimension.Time && (unitName.Length == 0 ? unitInKey : Units.Find(unitName, dimension))?.Factor is null or 1;
        var (number, _, other, _) = Numeral.Read(text, sign, whole) ?? new(0, "");
        if (other is { } thousands)
        {
            throw new CaseException(field, FormattableString.Invariant($"{Spelling.Quote(text)} could mean {thousands} or {number}. Write one of those. For a whole file, --decimal point or comma says which."));
        }

        if (unitName.Length == 0)
        {
            return unitInKey?.ToBase(number) ?? number;
        }

        var unit = Units.Find(unitName, dimension);
        if (unit?.Dimension != dimension)
        {
            var cure = dimension == Dimension.None ? "Write a bare number" : $"Give the {Wording.Name(dimension)} in {string.Join(", ", Units.NamesFor(dimension))}";
            throw new CaseException(field, $"{Spelling.Quote(text)} {(unit is null ? "has an unknown unit" : $"is in a unit of {Wording.Name(unit.Dimension)}")}. {cure}.");
        }

        return unitInKey is null || unitInKey == unit
            ? unit.ToBase(number)
            : throw new CaseException(field, $"the key says {unitInKey.Name} but {Spelling.Quote(text)} says {unit.Name}. Leave one of the two out.");
    }
}
