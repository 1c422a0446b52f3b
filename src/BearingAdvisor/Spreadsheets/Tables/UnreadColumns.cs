using BearingAdvisor.Cases;
using static BearingAdvisor.Cases.Requirements;

namespace BearingAdvisor.Spreadsheets.Tables;

/// <summary>Refuses a table in which a column that was not understood may hold figures that matter.</summary>
internal sealed class UnreadColumns(HeaderReader reader, List<Heading> headings, IReadOnlyList<Row> rows)
{
    public void RequireHarmless()
    {
        foreach (var unread in headings.Where(heading => heading.IsUnexplained))
        {
            RequireNoSplitHeader(unread);
            if (CellFigures.InColumn(rows, unread.Index, ranges: true))
            {
                RequireHarmlessFigures(unread);
            }
        }
    }

    // In a CSV file, "Fr, kN" without quotation marks is two headers.
    private void RequireNoSplitHeader(Heading unread)
    {
        var before = headings.ElementAtOrDefault(unread.Index - 1);
        if (before is { Column.Dimension: { } dimension, Unit: null })
        {
            Require(
                HeaderText.UnitOf(unread.Text, dimension) is null,
                unread.Text,
                "the comma before this unit has split its header in two. "
                    + $"Put the header in quotation marks, or write {before.Text} ({unread.Text})."
            );
        }
    }

    private void RequireHarmlessFigures(Heading unread)
    {
        var unit = HeaderText.AnyUnitIn(unread.Text) ?? ForceUnitInCells(unread.Index);
        var dimension = unit?.Dimension ?? HeaderText.ApparentDimension(unread.Text);
        var misspelt = reader.Misspelt(unread.Text, headings);
        var isPeak = misspelt is null && HeaderText.NamesPeak(unread.Text) && ReadsLoadOrSpeed(dimension);
        Require(
            !isPeak,
            unread.Text,
            "a row is checked at one load and speed, so this peak would go unchecked. "
                + $"Give it a row of its own or a duty cycle, then add {unread.Flag(GivenColumn.Keep)}; "
                + "or name its key in place of keep."
        );

        var meant = misspelt ?? reader.Lacking(dimension, headings);
        Require(
            meant is null,
            unread.Text,
            "this header is not understood, and its numbers may matter. "
                + $"Say what it holds, as with {unread.Flag(meant?.Stem)}, "
                + $"or set it aside with {unread.Flag(GivenColumn.Keep)}."
        );
    }

    private bool ReadsLoadOrSpeed(Dimension? dimension) =>
        headings.Exists(heading =>
            heading.Column is { Stem: "radial_load" or "axial_load" or "speed" } read && read.Dimension == dimension
        );

    private Unit? ForceUnitInCells(int column)
    {
        var texts = rows.Take(CellFigures.SampledRows).Select(row => row.Cell(column)).OfType<string>();
        var units = texts.Select(text => Units.Find(Numeral.Read(text, null, whole: false)?.Rest ?? ""));
        return units.FirstOrDefault(unit => unit?.Dimension == Dimension.Force);
    }
}
