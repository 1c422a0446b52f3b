using BearingAdvisor.Cases;
using static BearingAdvisor.Cases.Requirements;

namespace BearingAdvisor.Spreadsheets.Tables;

/// <summary>Turns a cell into the text or the number that its column asks for.</summary>
/// <param name="loadUnit">For loads whose header and cell name no unit.</param>
internal sealed class CellReader(DecimalSign? sign, Unit? loadUnit)
{
    // A greater life is surely in hours.
    private const double LongestLifeInYears = 100;

    public object Value(Heading heading, Column column, object? cell, string text)
    {
        Spelling.RequireShort(heading.Text, text);
        var isLabel = column.Stem is "tag" or "project" or "author";
        Require(
            text != CellFault.NotCalculated || isLabel,
            heading.Text,
            $"its formula is {CellFault.NotCalculated}. "
                + "Recalculate and save the file in a spreadsheet, or type the value."
        );
        if (column.Stem == "designation")
        {
            MistakenDate.RequireNone(heading.Text, text);
        }

        if (column.Dimension is not { } dimension)
        {
            return text;
        }

        return Number(heading, dimension, cell, text) / column.Scale;
    }

    private double Number(Heading heading, Dimension dimension, object? cell, string text) =>
        (cell, dimension) switch
        {
            (DateTime, _) => throw new CaseException(
                heading.Text,
                $"the spreadsheet has made a date of it, {text}. Format the cell as a number, and type it again."
            ),
            (PerCent share, Dimension.Percent) => share.Shown,
            (PerCent share, Dimension.Share or Dimension.None) => share.Fraction,

            // A reliability of 99 % that has lost its format.
            (double share and < 1, Dimension.Percent) => new PerCent(share).Shown,
            _ => InBaseUnit(heading, dimension, cell, text),
        };

    private double InBaseUnit(Heading heading, Dimension dimension, object? cell, string text)
    {
        var isBareLoad = dimension == Dimension.Force && Numeral.Read(text, sign, whole: false)?.Rest is "";
        var unit = heading.Unit ?? (isBareLoad ? loadUnit : null);
        var value = cell switch
        {
            double number => unit?.ToBase(number) ?? number,
            _ => Quantity.Parse(heading.Text, text, dimension, unit, sign),
        };
        var mayBeYears = dimension == Dimension.Time && value <= LongestLifeInYears && !text.Any(char.IsLetter);
        if (mayBeYears && HeaderText.IsHourOrYear(HeaderText.UnitPart(heading.Text).Text))
        {
            throw new CaseException(
                heading.Text,
                $"{text} год is hours in Ukrainian and years in Russian. Write годин or лет in the header."
            );
        }

        return value;
    }
}
