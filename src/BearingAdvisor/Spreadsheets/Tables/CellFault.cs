namespace BearingAdvisor.Spreadsheets.Tables;

/// <summary>A cell that has no value to give. Its place is counted from 0.</summary>
internal sealed record CellFault(int Sheet, int Row, int Column, string Text)
{
    public const string NotCalculated = "#NOT CALCULATED";
    public const string Unnamed = "#ERROR";
}
