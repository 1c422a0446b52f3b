using BearingAdvisor.Input;

namespace BearingAdvisor.Sheets;

/// <summary>A duty cycle from a table: a header of a step's keys, such as "Radial load (kN)", and a row for each step.</summary>
internal static class CycleTable
{
    private static readonly List<Column> Columns = Column.Of(Key.Of(typeof(DutyStep)));

    public static Entry Read(Stream content, SheetOptions options) => Steps(Table.Load("duty", content, Columns, options).Grid, options);

    public static Entry Parse(string text) => Steps(Table.Parse("duty", text, Columns), new());

    private static Entry Steps(Grid grid, SheetOptions options)
    {
        var table = new Table("duty", grid, Columns, options);
        Requirements.Require(table.Rows.Count <= CaseValidator.MostSteps, "duty", $"it has {table.Rows.Count} steps. Merge like steps, to at most {CaseValidator.MostSteps}.");
        return new("duty", table.Rows.ConvertAll<object?>(row =>
        {
            try
            {
                return table.Entries(row);
            }
            catch (CaseException fault)
            {
                throw new CaseException("duty", $"row {row.Number}, {fault.Message}");
            }
        }));
    }
}
