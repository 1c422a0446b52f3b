using System.Globalization;
using BearingAdvisor.Cases;
using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Spreadsheets.Imports;

/// <summary>One row on its way into the catalogue. A failed test throws a <see cref="CaseException"/>.</summary>
internal sealed class ImportRow(Dictionary<string, object?> cells)
{
    public const string UsualHint = "Look at its unit.";

    public object? this[string column]
    {
        get => cells[column];
        set => cells[column] = value;
    }

    public string? Text(string column) => cells[column] as string;

    public double? Number(string column) => cells[column] as double?;

    /// <summary>An empty cell passes.</summary>
    public void RequireWithin(string column, double least, double most, string hint = UsualHint)
    {
        var number = Number(column);
        if (number < least || number > most)
        {
            throw new CaseException(
                column,
                $"{Wording.Of(number)} is not plausible; "
                    + $"from {Wording.Number(least)} to {Wording.Number(most)} would be. {hint}"
            );
        }
    }

    public void RequireEachWithin(string[] columns, double least, double most)
    {
        foreach (var column in columns)
        {
            RequireWithin(column, least, most);
        }
    }

    /// <summary>Brings a choice to the catalogue's spelling.</summary>
    public void Choose(string column, params string[] choices) =>
        cells[column] = Text(column) is { } typed
            ? Spelling.OneOf(column, typed.Replace("ized", "ised", StringComparison.OrdinalIgnoreCase), choices)
            : null;

    public void ChooseYesOrNo(string column)
    {
        if (Text(column) is { } typed)
        {
            cells[column] = Spelling.IsYes(column, typed) ? "yes" : "no";
        }
    }

    public Dictionary<string, string?> Stored() => cells.ToDictionary(cell => cell.Key, cell => AsStored(cell.Value));

    private static string? AsStored(object? cell) =>
        cell is double number ? number.ToString("G12", CultureInfo.InvariantCulture) : cell as string;
}
