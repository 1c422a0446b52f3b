using BearingAdvisor.Cases;
using BearingAdvisor.Spreadsheets.Tables;
using BearingAdvisor.Storage;
using static BearingAdvisor.Cases.Requirements;

namespace BearingAdvisor.Spreadsheets.PlantLists;

/// <summary>What a plant list's columns must hold, beyond what every table's must.</summary>
internal static class ListLayout
{
    private const int SampledRows = 50;

    /// <summary>An earlier run's results are replaced, and not read as input. They may end at "error".</summary>
    public static Grid WithoutResults(Grid grid)
    {
        object?[] headers = [.. RowOutcome.Headers];
        var fewest = Array.IndexOf(headers, "error") + 1;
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

    public static void RequireDuty(Table table, BearingCase common)
    {
        bool Has(string stem) =>
            table.HeadingOf(stem) is not null || Key.OfCase.Any(key => key.Stem == stem && key.In(common) is not null);
        var own = string.Join(
            ", ",
            table
                .Headings.Where(heading => heading.Column is null)
                .Take(12)
                .Select(heading => $"{heading.Index + 1} {Spelling.Quote(heading.Text)}")
        );
        var cure =
            own.Length == 0 ? "Add one." : $"Not understood were {own}; say what one holds, as with --column \"3=";
        Require(
            Has("radial_load") || Has("axial_load"),
            "list",
            $"it has no column of loads. {cure}{(own.Length == 0 ? "" : "radial_load_kN\".")}"
        );
        Require(
            Has("speed") || Has("swing"),
            "list",
            $"it has no column of speeds. {cure}{(own.Length == 0 ? "" : "speed_rpm\".")}"
        );
    }

    /// <summary>Were a column of bearings passed over, a pass would seem to be that of those bearings.</summary>
    public static void RequireBearingsRead(Table table, Catalog catalog)
    {
        var unread = table.Headings.FindAll(heading =>
            heading is { Column: null, SetAside: false }
            && !HeaderReader.Mentions(heading.Text, SheetWords.Of("housing-stem"))
            && HoldsBearings(table, heading, catalog)
        );
        var isOneRead = table.HeadingOf("designation") is not null;
        var otherEnd = isOneRead ? unread.Find(NamesShaftEnd) : unread.ElementAtOrDefault(1);
        if (otherEnd is not null)
        {
            var first = isOneRead ? "" : $"--column \"{unread[0].Index + 1}=bearing\" ";
            throw new CaseException(
                otherEnd.Text,
                "this is a second column of bearings, and a row checks one. "
                    + "Give each a row of its own, with its own loads. "
                    + $"To leave this column unchecked, add {first}--column \"{otherEnd.Index + 1}=keep\"."
            );
        }

        if (!isOneRead && unread is [var only])
        {
            throw new CaseException(
                only.Text,
                "this header is not understood, and its cells look like bearings. "
                    + $"To check them add --column \"{only.Index + 1}=bearing\"; "
                    + $"to have others advised, --column \"{only.Index + 1}=keep\"."
            );
        }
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
        var namesBearing = HeaderReader.Mentions(heading.Text, SheetWords.Of("bearing-stem"));

        // "Front" alone names a bearing, and "Front temperature" does not.
        if (namesBearing || SheetWords.Is("shaft-end", heading.Text))
        {
            var cells = rows.Select(row => row.Text(heading.Index));
            return cells.SelectMany(cell => cell.Split(' ').Append(cell)).Any(text => BoresOf(text, catalog).Any());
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
            : catalog
                .Markings.Read(text)
                .Where(marking => catalog.WithNumber(marking).Count > 0)
                .Select(marking => marking.BoreMm);
}
