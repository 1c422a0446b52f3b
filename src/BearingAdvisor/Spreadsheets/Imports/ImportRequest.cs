namespace BearingAdvisor.Spreadsheets.Imports;

/// <param name="Maker">For rows that name none.</param>
/// <param name="SkipUnknown">A stock list may hold bearings that the catalogue lacks.</param>
internal sealed record ImportRequest(
    string File,
    string? Name,
    string? Kind,
    string? Maker,
    bool DryRun,
    bool Replace,
    bool SkipUnknown
);
