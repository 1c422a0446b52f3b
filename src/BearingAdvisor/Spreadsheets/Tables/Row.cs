using System.Globalization;

namespace BearingAdvisor.Spreadsheets.Tables;

/// <param name="Number">As the user's editor counts, from 1.</param>
/// <param name="Cells">Texts or, from a workbook, also numbers, per cents, dates and flags. Null if empty.</param>
internal sealed record Row(int Number, object?[] Cells)
{
    public bool IsHidden { get; init; }

    public static string TextOf(object? cell)
    {
        if (cell is DateTime date)
        {
            var format = date.TimeOfDay == default ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss";
            return date.ToString(format, CultureInfo.InvariantCulture);
        }

        return Convert.ToString(cell, CultureInfo.InvariantCulture) ?? "";
    }

    /// <summary>Null for a column that the row does not reach.</summary>
    public object? Cell(int column) => Cells.ElementAtOrDefault(column);

    public string Text(int column) => TextOf(Cell(column));
}
