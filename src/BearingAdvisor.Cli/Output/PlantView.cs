using BearingAdvisor.Presentation;
using BearingAdvisor.Spreadsheets.Imports;
using BearingAdvisor.Spreadsheets.PlantLists;
using BearingAdvisor.Spreadsheets.Tables;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Cli.Output;

/// <summary>What became of a table: a plant list or an import.</summary>
internal static class PlantView
{
    private const int MostListed = 10;
    private const int MostParts = 30;
    private const int MostStops = 30;

    public static string Rows(int count) => count == 1 ? "1 row" : $"{count} rows";

    public static void Write(Page output, PlantSummary summary, string path)
    {
        var page = output.Using(() => new([path, .. PlantWords.Of(summary)]));
        page.Headline(null, $"{summary.Tally}. Written to {path}.");
        WriteColumns(page.Verbatim, summary.Columns);
        page.Bullets("Note", summary.Notes);
        page.Bullets("Worst positions", summary.Worst.ConvertAll(Describe));
        WriteErrors(page.Verbatim, summary);
        if (summary.Lubrication.Count > 0)
        {
            page.Heading(summary.PlanHeading);
            page.Table(summary.PlanRows);
            page.Text(summary.CoverInWords);
        }

        WriteRoute(page, summary.Route ?? []);
        if (summary.Parts.Count > 0)
        {
            var rest = summary.Parts.Count > MostParts ? $", the first {MostParts}; a workbook or --json has all" : "";
            page.Heading($"Parts, for the positions that hold{rest}");
            page.Verbatim.Table(PartsSummary.Rows(summary.Parts.Take(MostParts)));
        }

        page.Text("");
        page.Text(Naming.Caution);
    }

    public static void Write(Page output, ImportReport report)
    {
        // The report quotes the user's file throughout.
        var page = output.Verbatim;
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
            [.. report.Replaces.Take(MostListed)]
        );
        page.Bullets($"Skipped: {report.Skipped.Count}", [.. report.Skipped.Take(MostListed)]);
    }

    public static void WriteImports(Page page, IReadOnlyList<Import> imports)
    {
        string[] nothing = ["Nothing is imported. See catalog import --help."];
        page.Verbatim.Table(imports.Count == 0 ? [nothing] : imports.Select(ImportRow));
    }

    private static string[] ImportRow(Import import)
    {
        var day = import.Time[.."yyyy-MM-dd".Length];
        return [import.Name, import.Kind, Rows(import.Rows), day, import.File];
    }

    private static string Describe(WorstPosition position)
    {
        var subject = position.Subject is null ? "" : $", {position.Subject}";
        return $"{position.Place}: {position.Verdict}{subject}. {position.Why}";
    }

    private static void WriteRoute(Page page, IReadOnlyList<RouteRound> route)
    {
        foreach (var round in route)
        {
            var rest = round.Stops.Count > MostStops ? $", the first {MostStops}; --route has all" : "";
            page.Heading($"Route. {round.Name}{rest}");

            // A terminal is too narrow for the remarks in a column of their own.
            page.Table(round.Rows.Take(1 + MostStops).Select(row => row[..^1]));
            foreach (var stop in round.Stops.Take(MostStops).Where(stop => stop.Remark is not null))
            {
                page.Item("  - ", $"{stop.Place}: {stop.Remark}");
            }
        }
    }

    private static void WriteErrors(Page page, PlantSummary summary)
    {
        var areMore = summary.Counts.GetValueOrDefault(RowOutcome.Error) > summary.Errors.Count;
        var limit = areMore ? $", the first {summary.Errors.Count}" : "";
        page.Bullets(
            $"Rows that could not be read{limit}",
            summary.Errors.ConvertAll(error => $"{error.Place}, {error.Why}")
        );
    }

    private static void WriteColumns(Page page, List<ColumnRead> columns)
    {
        var read = columns.FindAll(column => column.Key is not null);
        page.Item("  Read      ", string.Join("; ", read.Select(column => column.Words)));
        var unread = columns.FindAll(column => column.Key is null && column.Header.Length > 0);
        if (unread.Count > 0)
        {
            page.Item("  Not read  ", string.Join("; ", unread.Select(column => column.Header)));
        }
    }
}
