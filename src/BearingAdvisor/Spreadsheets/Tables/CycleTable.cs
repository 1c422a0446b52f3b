using BearingAdvisor.Cases;

namespace BearingAdvisor.Spreadsheets.Tables;

/// <summary>A duty cycle from a table: a header of a step's keys, such as "Radial load (kN)", and a row for each step.</summary>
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

        // There is no summary here to say what was passed over, so only names and step numbers may be.
        var ofCase = new HeaderReader(Column.Of(Key.OfCase));
        var unread = table.Headings.Find(heading =>
            heading.Column is null
            && !heading.SetAside
            && (
                ofCase.Readings(0, heading.Text).Count > 0
                || (heading.Index > 0 && Header.HasFigures(table.Rows, heading.Index))
            )
        );
        Requirements.Require(
            unread is null,
            "duty",
            $"a step has a share, loads and a speed, and {Spelling.Quote(unread?.Text ?? "")} is none of those. Give it with the case, or set it aside with --column \"{unread?.Index + 1}=keep\"."
        );

        // People leave a cell empty to mean "as above"; only at rest is it plainly no load.
        var (radial, speed) = (table.HeadingOf("radial_load"), table.HeadingOf("speed"));
        var blank =
            radial is null || !Header.HasFigures(table.Rows, radial.Index)
                ? null
                : table.Rows.Find(row =>
                    row.Text(radial.Index).Trim().Length == 0
                    && speed is not null
                    && Header.HasFigures([row], speed.Index)
                );
        Requirements.Require(
            blank is null,
            "duty",
            $"row {blank?.Number} leaves {Spelling.Quote(radial?.Text ?? "")} empty. Write its load, or 0."
        );
        return new(
            "duty",
            table.Rows.ConvertAll<object?>(row =>
            {
                try
                {
                    return table.Entries(row);
                }
                catch (CaseException fault)
                {
                    throw new CaseException("duty", $"row {row.Number}, {fault.Message}");
                }
            })
        );
    }
}
