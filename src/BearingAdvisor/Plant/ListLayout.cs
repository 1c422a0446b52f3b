using BearingAdvisor.Input;
using BearingAdvisor.Sheets;
using BearingAdvisor.Storage;
using static BearingAdvisor.Input.Requirements;

namespace BearingAdvisor.Plant;

/// <summary>What a plant list's columns must hold, beyond what every table's must.</summary>
internal static class ListLayout
{
    private const int SampledRows = 50;

    private static readonly string[] BearingWords = ["bearing", "подшип", "підшип", "вальниц"];
    private static readonly string[] HousingWords = ["housing", "корпус"];

    /// <summary>An earlier run's results are replaced, and not read as input.</summary>
    public static Grid WithoutResults(Grid grid)
    {
        object?[] results = [.. RowOutcome.Headers];
        var at = grid.Rows.Take(Table.MostTitleRows).Select(row => Enumerable.Range(0, row.Cells.Length).FirstOrDefault(i => row.Cells.Skip(i).Take(results.Length).SequenceEqual(results), -1)).FirstOrDefault(i => i >= 0, -1);
        return at < 0 ? grid : grid with { Rows = grid.Rows.ConvertAll(row => new Row(row.Number, [.. row.Cells.Take(at), .. row.Cells.Skip(at + results.Length)])) };
    }

    public static void RequireDuty(Table table, BearingCase common)
    {
        bool Has(string stem) => table.HeadingOf(stem) is not null || Key.OfCase.Any(key => key.Stem == stem && key.In(common) is not null);
        var own = string.Join(", ", table.Headings.Where(heading => heading.Column is null).Take(12).Select(heading => $"{heading.Index + 1} {Spelling.Quote(heading.Text)}"));
        var cure = own.Length == 0 ? "Add one." : $"Not understood were {own}; say what one holds, as with --column \"3=";
        Require(Has("radial_load") || Has("axial_load"), "list", $"it has no column of loads. {cure}{(own.Length == 0 ? "" : "radial_load_kN\".")}");
        Require(Has("speed") || Has("swing"), "list", $"it has no column of speeds. {cure}{(own.Length == 0 ? "" : "speed_rpm\".")}");
    }

    /// <summary>Were the bearings' column passed over, each row would be advised, and its pass would seem to be that of the bearing installed.</summary>
    public static void RequireBearingsRead(Table table, Catalog catalog)
    {
        var bore = table.Headings.Find(heading => heading.Column?.Stem is "bore" or "diameter");
        IEnumerable<double> BoresOf(string text) => text.Length > Spelling.LongestText ? [] : catalog.Markings.Read(text).Where(marking => catalog.WithNumber(marking).Count > 0).Select(marking => marking.BoreMm);
        bool HoldsBearings(Heading heading)
        {
            var rows = table.Rows.Where(row => row.Text(heading.Index).Trim().Length > 0).Take(SampledRows).ToList();

            // Under any other header, a number such as 6200 may be a cost centre, unless it fits the row's shaft.
            return HeaderReader.Mentions(heading.Text, BearingWords)
                ? rows.Exists(row => row.Text(heading.Index).Split(' ').Append(row.Text(heading.Index)).SelectMany(BoresOf).Any())
                : bore is not null && 2 * rows.Count(row => BoresOf(row.Text(heading.Index)).Contains(Numeral.Read(row.Text(bore.Index), table.Sign, whole: false)?.Value ?? 0)) > rows.Count;
        }

        if (table.HeadingOf("designation") is null && table.Headings.Find(heading => heading is { Column: null, SetAside: false } && !HeaderReader.Mentions(heading.Text, HousingWords) && HoldsBearings(heading)) is { } unread)
        {
            throw new CaseException(unread.Text, $"this header is not understood, and its cells look like bearings. To check them add --column \"{unread.Index + 1}=bearing\"; to have others advised, --column \"{unread.Index + 1}=keep\".");
        }
    }
}
