using BearingAdvisor.Cases;

namespace BearingAdvisor.Spreadsheets.Tables;

/// <summary>A duty cycle from a table, with headers such as "Radial load (kN)" and a row for each step.</summary>
internal static class CycleTable
{
    private static readonly List<Column> Columns = Column.Of(Key.Of(typeof(DutyStep)));

    public static Entry Read(Stream content, SheetOptions options) =>
        Steps(Table.Load("duty", content, Columns, options).Grid, options);

    public static Entry Parse(string text) => Steps(Table.Parse("duty", text, Columns), new());

    private static Entry Steps(Grid grid, SheetOptions options)
    {
        var table = new Table("duty", grid, Columns, options);
        Requirements.Require(
            table.Rows.Count <= CaseValidator.MostSteps,
            "duty",
            $"it has {table.Rows.Count} steps. Merge like steps, to at most {CaseValidator.MostSteps}."
        );
        Requirements.Require(
            table.HeadingOf("share") is not null,
            "duty",
            "it has no column share. Give each step's share of the time, as a fraction or in %."
        );
        RequireAllFiguresRead(table);
        RequireRadialLoads(table);
        return new("duty", table.Rows.ConvertAll<object?>(row => Step(table, row)));
    }

    private static List<Entry> Step(Table table, Row row)
    {
        try
        {
            return table.Entries(row);
        }
        catch (CaseException fault)
        {
            throw new CaseException("duty", $"row {row.Number}, {fault.Message}");
        }
    }

    // There is no summary here to say what was passed over, so only names and step numbers may be.
    private static void RequireAllFiguresRead(Table table)
    {
        var caseHeaders = new HeaderReader(Column.Of(Key.OfCase));
        foreach (var unread in table.Headings.Where(heading => heading.IsUnexplained))
        {
            var isKeyOfCase = caseHeaders.Readings(0, unread.Text).Count > 0;
            var holdsFigures = unread.Index > 0 && CellFigures.InColumn(table.Rows, unread.Index);
            Requirements.Require(
                !isKeyOfCase && !holdsFigures,
                "duty",
                $"a step has a share, loads and a speed, and {Spelling.Quote(unread.Text)} is none of those. "
                    + $"Give it with the case, or set it aside with {unread.Flag(GivenColumn.Keep)}."
            );
        }
    }

    // People leave a cell empty to mean "as above"; only at rest is it plainly no load.
    private static void RequireRadialLoads(Table table)
    {
        var radial = table.HeadingOf("radial_load");
        var speed = table.HeadingOf("speed");
        if (radial is null || speed is null || !CellFigures.InColumn(table.Rows, radial.Index))
        {
            return;
        }

        var blank = table.Rows.Find(row =>
            row.Text(radial.Index).Trim().Length == 0 && CellFigures.InColumn([row], speed.Index)
        );
        Requirements.Require(
            blank is null,
            "duty",
            $"row {blank?.Number} leaves {Spelling.Quote(radial.Text)} empty. Write its load, or 0."
        );
    }
}
