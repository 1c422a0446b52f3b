using BearingAdvisor.Presentation;
using BearingAdvisor.Spreadsheets.Imports;
using BearingAdvisor.Spreadsheets.PlantLists;
using BearingAdvisor.Spreadsheets.Tables;

namespace BearingAdvisor.Cli.Output;

/// <summary>What became of a table: a plant list or an import.</summary>
internal static class PlantView
{
    public static string Rows(int count) => count == 1 ? "1 row" : $"{count} rows";

    public static void Write(Page page, PlantSummary summary, string path)
    {
        page.Headline(null, $"{summary.Tally}. Written to {path}.");
        WriteColumns(page, summary.Columns);
        page.Bullets("Note", summary.Notes);
        page.Bullets(
            "Worst positions",
            summary.Worst.ConvertAll(one =>
                $"{one.Place}: {one.Verdict}{(one.Subject is null ? "" : $", {one.Subject}")}. {one.Why}"
            )
        );
        page.Bullets(
            $"Rows that could not be read{(summary.Counts.GetValueOrDefault("error") > summary.Errors.Count ? $", the first {summary.Errors.Count}" : "")}",
            summary.Errors.ConvertAll(one => $"{one.Place}, {one.Why}")
        );
        if (summary.Lubrication.Count > 0)
        {
            page.Heading("Lubrication plan, for the positions that hold");
            page.Table(summary.PlanRows);
            page.Text(summary.CoverInWords);
        }

        page.Text("");
        page.Text(Naming.Caution);
    }

    public static void Write(Page page, ImportReport report)
    {
        page.Headline(
            null,
            report.Stored
                ? $"Imported {report.Kind} as {report.Name}: {Rows(report.Rows)}."
                : $"{Rows(report.Rows)} of {report.Kind} would be imported as {report.Name}. Nothing was changed."
        );
        WriteColumns(page, report.Columns);
        page.Bullets("Note", report.Notes);
        page.Bullets(
            $"It takes the place of {report.Replaces.Count} built-in entries until it is removed",
            [.. report.Replaces.Take(10)]
        );
        page.Bullets($"Skipped: {report.Skipped.Count}", [.. report.Skipped.Take(10)]);
    }

    private static void WriteColumns(Page page, List<ColumnRead> columns)
    {
        page.Item(
            "  Read      ",
            string.Join("; ", columns.Where(column => column.Key is not null).Select(column => column.Words))
        );
        if (columns.FindAll(column => column.Key is null && column.Header.Length > 0) is [_, ..] own)
        {
            page.Item("  Not read  ", string.Join("; ", own.Select(column => column.Header)));
        }
    }
}
