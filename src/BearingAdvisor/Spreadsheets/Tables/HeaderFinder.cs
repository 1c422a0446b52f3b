using static BearingAdvisor.Cases.Requirements;

namespace BearingAdvisor.Spreadsheets.Tables;

/// <summary>Finds the row that heads a table, among titles above it and units beneath it.</summary>
internal sealed class HeaderFinder(IReadOnlyList<Column> columns, SheetOptions options)
{
    private readonly HeaderReader reader = new(columns);
    private readonly List<GivenColumn> given = [.. options.Columns.Select(GivenColumn.Parse)];

    /// <summary>How many of a row's cells are known headers.</summary>
    public int KnownHeadersIn(Row row) =>
        Enumerable.Range(0, row.Cells.Length).Count(column => IsKnown(row, column) && !FollowsLabel(row, column));

    /// <summary>The header's place among the first rows, or -1 if there is none.</summary>
    public int Find(IEnumerable<Row> rows)
    {
        var best = -1;
        var mostKnown = 0;
        var bestWidth = 0;
        foreach (var (place, row) in rows.Take(Table.MostTitleRows).Index())
        {
            var known = KnownHeadersIn(row);
            var width = CellFigures.InRow(row) ? 0 : row.Cells.Count(cell => cell is not null);

            // Of two rows with as many known headers, the narrower is a title.
            var winsByWidth = known > 0 && known == mostKnown && width > bestWidth;
            if (known > mostKnown || winsByWidth)
            {
                best = place;
                mostKnown = known;
                bestWidth = width;
            }
        }

        return best;
    }

    /// <summary>The header with the units of the row beneath it, if that row holds units and no number.</summary>
    public Row? WithUnits(Row header, Row below)
    {
        if (CellFigures.InRow(below))
        {
            return null;
        }

        var cells = new object?[header.Cells.Length];
        var givesUnit = false;
        for (var column = 0; column < cells.Length; column++)
        {
            var name = header.Text(column);
            var beneath = below.Text(column).Trim();
            if (name.Length == 0 || Table.IsEmpty(beneath) || beneath == name.Trim())
            {
                cells[column] = header.Cells[column];
            }
            else if (RepeatsUnit(name, beneath, below.Number))
            {
                cells[column] = name;
                givesUnit = true;
            }
            else
            {
                var joined = $"{name}, {beneath}";
                cells[column] = joined;
                givesUnit |= reader.Readings(column, joined).Exists(heading => heading.Unit is not null);
            }
        }

        return givesUnit ? new(header.Number, cells) : null;
    }

    private bool IsKnown(Row row, int column) =>
        row.Cells[column] is string text && (reader.Knows(text) || given.Exists(one => one.Names(text)));

    // In a title such as "Category: | Bearing", the second cell is a value.
    private bool FollowsLabel(Row row, int column) =>
        column > 0
        && row.Text(column - 1).TrimEnd().EndsWith(':')
        && !row.Text(column).TrimEnd().EndsWith(':')
        && !IsKnown(row, column - 1);

    private bool RepeatsUnit(string header, string beneath, int row)
    {
        var own = reader.Readings(0, header).FirstOrDefault()?.Unit ?? HeaderText.AnyUnitIn(header);
        var repeated = own is null ? null : HeaderText.UnitOf(beneath, own.Dimension);
        Require(
            repeated is null || repeated == own,
            header,
            $"the header says {own?.Name}, and row {row} beneath it says {repeated?.Name}. Mend one of the two."
        );
        return repeated is not null;
    }
}
