using BearingAdvisor.Cases;
using BearingAdvisor.Spreadsheets.Tables;
using BearingAdvisor.Storage;
using static BearingAdvisor.Cases.Requirements;

namespace BearingAdvisor.Spreadsheets.PlantLists;

/// <summary>What a plant list's columns must hold, beyond what every table's must.</summary>
internal static class ListLayout
{
    private const int SampledRows = 50;
    private const int MostHeadersNamed = 12;

    /// <summary>An earlier run's results are replaced, and not read as input. They may end at "error".</summary>
    public static Grid WithoutResults(Grid grid)
    {
        object?[] headers = [.. RowOutcome.Headers];
        var fewest = Array.IndexOf(headers, RowOutcome.Error) + 1;
        foreach (var top in grid.Rows.Take(Table.MostTitleRows))
        {
            for (var at = 0; at < top.Cells.Length; at++)
            {
                var count = top.Cells.Skip(at).Zip(headers).TakeWhile(pair => Equals(pair.First, pair.Second)).Count();
                if (count >= fewest)
                {
                    return grid with { Rows = grid.Rows.ConvertAll(row => Without(row, at, count)) };
                }
            }
        }

        return grid;
    }

    public static bool GivesLoads(Table table, BearingCase common) =>
        Gives("radial_load", table, common) || Gives("axial_load", table, common);

    /// <summary>Without loads there is still the lubrication of the bearings that are named.</summary>
    public static void RequireDuty(Table table, BearingCase common)
    {
        Require(
            GivesLoads(table, common) || Gives("designation", table, common),
            "list",
            $"it has no column of loads, nor one of bearings to lubricate. {CureFor("radial_load_kN", table)}"
        );
        Require(
            Gives("speed", table, common) || Gives("swing", table, common),
            "list",
            $"it has no column of speeds. {CureFor("speed_rpm", table)}"
        );
    }

    /// <summary>Were a column of bearings passed over, a pass would seem to be that of those bearings.</summary>
    public static void RequireBearingsRead(Table table, Catalog catalog)
    {
        var unread = table.Headings.FindAll(heading =>
            heading.IsUnexplained
            && !SheetWords.HasStem("housing-stem", heading.Text)
            && HoldsBearings(table, heading, catalog)
        );
        var isOneRead = table.HeadingOf("designation") is not null;
        var otherEnd = isOneRead ? unread.Find(NamesShaftEnd) : unread.ElementAtOrDefault(1);
        if (otherEnd is not null)
        {
            var first = isOneRead ? "" : $"{unread[0].Flag("bearing")} ";
            throw new CaseException(
                otherEnd.Text,
                "this is a second column of bearings, and a row checks one. "
                    + "Give each a row of its own, with its own loads. "
                    + $"To leave this column unchecked, add {first}{otherEnd.Flag(GivenColumn.Keep)}."
            );
        }

        if (!isOneRead && unread.Count == 1)
        {
            var only = unread[0];
            throw new CaseException(
                only.Text,
                "this header is not understood, and its cells look like bearings. "
                    + $"To check them add {only.Flag("bearing")}; "
                    + $"to have others advised, {only.Flag(GivenColumn.Keep)}."
            );
        }
    }

    private static bool Gives(string stem, Table table, BearingCase common) =>
        table.HeadingOf(stem) is not null || Key.OfCase.Any(key => key.Stem == stem && key.In(common) is not null);

    private static string CureFor(string missingKey, Table table)
    {
        var unread = table.Headings.FindAll(heading => heading.Column is null);
        if (unread.Count == 0)
        {
            return "Add one.";
        }

        var named = unread.Take(MostHeadersNamed).Select(heading => $"{heading.Number} {Spelling.Quote(heading.Text)}");
        return $"Not understood were {string.Join(", ", named)}; "
            + $"say what one holds, as with --column \"3={missingKey}\".";
    }

    private static Row Without(Row row, int at, int count) =>
        row with
        {
            Cells = [.. row.Cells.Take(at), .. row.Cells.Skip(at + count)],
        };

    private static bool NamesShaftEnd(Heading heading) => SheetWords.StandsIn("shaft-end", heading.Text);

    private static bool HoldsBearings(Table table, Heading heading, Catalog catalog)
    {
        var rows = table.Rows.Where(row => row.Text(heading.Index).Trim().Length > 0).Take(SampledRows).ToList();
        var namesBearing = SheetWords.HasStem("bearing-stem", heading.Text);

        // "Front" alone names a bearing, and "Front temperature" does not.
        if (namesBearing || SheetWords.Is("shaft-end", heading.Text))
        {
            var cells = rows.Select(row => row.Text(heading.Index));
            var cellsAndWords = cells.SelectMany(cell => cell.Split(' ').Append(cell));
            return cellsAndWords.Any(text => BoresOf(text, catalog).Any());
        }

        // Under any other header, a number such as 6200 may be a cost centre, unless it fits the row's shaft.
        var bore = table.Headings.Find(other => other.Column?.Stem is "bore" or "diameter");
        if (bore is null)
        {
            return false;
        }

        bool FitsShaft(Row row) =>
            BoresOf(row.Text(heading.Index), catalog)
                .Contains(Numeral.Read(row.Text(bore.Index), table.Sign, whole: false)?.Value ?? 0);
        return 2 * rows.Count(FitsShaft) > rows.Count;
    }

    private static IEnumerable<double> BoresOf(string text, Catalog catalog) =>
        text.Length > Spelling.LongestText
            ? []
            : catalog.Markings.Read(text).SelectMany(catalog.WithNumber).Select(row => row.SeatMm ?? 0);
}
