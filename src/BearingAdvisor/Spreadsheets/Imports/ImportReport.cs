using BearingAdvisor.Spreadsheets.Tables;

namespace BearingAdvisor.Spreadsheets.Imports;

/// <param name="Replaces">The built-in entries whose place it takes.</param>
internal sealed record ImportReport(
    string Name,
    string Kind,
    int Rows,
    bool Stored,
    List<ColumnRead> Columns,
    List<string> Replaces,
    List<string> Skipped
)
{
    public IReadOnlyList<string> Notes { get; init; } = [];
}
