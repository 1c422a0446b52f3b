using System.Text.RegularExpressions;
using BearingAdvisor.Cases;

namespace BearingAdvisor.Spreadsheets.Tables;

/// <summary>Tells cells that hold figures from those that hold words. A zero counts as no figure.</summary>
internal static partial class CellFigures
{
    public const int SampledRows = 1000;

    public static bool InRow(Row row) =>
        Enumerable.Range(0, row.Cells.Length).Any(column => IsNumber(row.Cell(column)));

    /// <summary>Rough figures count too, such as ~8.</summary>
    /// <param name="ranges">Whether a range such as 150-160 counts.</param>
    public static bool InColumn(IEnumerable<Row> rows, int column, bool ranges = false) =>
        rows.Take(SampledRows).Any(row => IsFigure(row.Cell(column), ranges));

    public static bool IsNumberWithoutUnit(object? cell) => IsNumber(cell, mayHaveUnit: false);

    private static bool IsFigure(object? cell, bool ranges)
    {
        if (IsNumber(cell))
        {
            return true;
        }

        return cell is string text && (RoughFigure().IsMatch(text) || (ranges && RangeOfFigures().IsMatch(text)));
    }

    private static bool IsNumber(object? cell, bool mayHaveUnit = true) =>
        cell switch
        {
            double number => number != 0,
            PerCent share => share.Fraction != 0,
            string text => SpellsNumber(text, mayHaveUnit),
            _ => false,
        };

    private static bool SpellsNumber(string text, bool mayHaveUnit)
    {
        if (Numeral.Read(text, null, whole: false) is not { Value: not 0 } numeral)
        {
            return false;
        }

        return numeral.Rest.Length == 0 || (mayHaveUnit && Units.Find(numeral.Rest) is not null);
    }

    [GeneratedRegex(@"^\s*[~≈<>≤≥]=?\s*\d")]
    private static partial Regex RoughFigure();

    // 2024-05 is a month, and not a range.
    [GeneratedRegex(@"^\s*(?!\d{4}-\d\d\s*$)[\d.,]{1,12}\s*(-|–|\.\.\.?|…)\s*[\d.,]{1,12}[^\d-]{0,6}$")]
    private static partial Regex RangeOfFigures();
}
