namespace BearingAdvisor.Spreadsheets.Tables;

/// <summary>Rows of texts, numbers, dates and verdicts. A text never becomes a formula.</summary>
internal interface ISheetWriter : IDisposable
{
    /// <summary>A CSV file holds only the first sheet.</summary>
    void Start(string sheet, IReadOnlyList<string> header);

    void Add(IReadOnlyList<object?> cells);

    void Finish();
}
