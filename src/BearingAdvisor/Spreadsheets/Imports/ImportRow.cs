using System.Globalization;
using BearingAdvisor.Cases;
using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Spreadsheets.Imports;

/// <summary>One row on its way into the catalogue, by column name. Each test throws a <see cref="CaseException"/>.</summary>
internal sealed class ImportRow(Dictionary<string, object?> cells)
{
    public object? this[string column]
    {
        get => cells[column];
        set => cells[column] = value;
    }

    public string? Text(string column) => cells[column] as string;

    public double? Number(string column) => cells[column] as double?;

    public void RequireWithin(string column, double least, double most, string hint = "") =>
        Requirements.Require(
            !(Number(column) < least || Number(column) > most),
            column,
            $"{Wording.Of(Number(column))} is not plausible; from {Wording.Number(least)} to {Wording.Number(most)} would be. {(hint.Length > 0 ? hint : "Look at its unit.")}"
        );

    /// <summary>Brings a choice to the catalogue's spelling.</summary>
    public void Choose(string column, params string[] choices) =>
        cells[column] = Text(column) is { } typed
            ? Spelling.OneOf(column, typed.Replace("ized", "ised", StringComparison.OrdinalIgnoreCase), choices)
            : null;

    public void ChooseYesOrNo(string column) =>
        cells[column] = Text(column) is { } typed
            ? Spelling.IsYes(column, typed)
                ? "yes"
                : "no"
            : null;

    public Dictionary<string, string?> Stored() =>
        cells.ToDictionary(
            cell => cell.Key,
            cell =>
                cell.Value is double number
                    ? number.ToString("G12", CultureInfo.InvariantCulture)
                    : cell.Value as string
        );
}
