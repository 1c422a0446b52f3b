namespace BearingAdvisor.Presentation.Inches;

/// <summary>Rewrites a table for an inch reader. A bare figure has the unit that its column or row names.</summary>
internal static class InchTable
{
    public static List<string[]> Convert(this InchText inches, IReadOnlyList<string[]> rows)
    {
        var columnUnits = rows.Count < 2 ? [] : rows[0].Select((_, column) => UnitOfColumn(rows, column)).ToArray();
        List<string[]> converted = [];
        foreach (var (index, row) in rows.Index())
        {
            var rowUnit = UnitOfRow(row);
            string Cell(string cell, int column)
            {
                if (columnUnits.ElementAtOrDefault(column) is { } columnUnit)
                {
                    return index == 0 ? Retitled(cell, columnUnit) : inches.Bare(cell, columnUnit);
                }

                if (rowUnit is not null)
                {
                    return column == 0 ? Retitled(cell, rowUnit) : inches.Bare(cell, rowUnit);
                }

                return IsKept(rows, row, column) ? cell : inches.Beside(row[0], cell);
            }

            converted.Add([.. row.Select(Cell)]);
        }

        return converted;
    }

    /// <summary>The unit that ends a title. A g there is an acceleration.</summary>
    public static InchUnit? UnitOfTitle(string title)
    {
        var unit = FigurePatterns.Title.Match(title).Groups["unit"].Value;
        return unit == "g" ? null : InchUnit.For(unit);
    }

    public static string Retitled(string title, InchUnit unit) =>
        FigurePatterns.Title.Replace(title, match => InchText.Replaced(match, unit));

    private static InchUnit? UnitOfColumn(IReadOnlyList<string[]> rows, int column)
    {
        var unit = UnitOfTitle(rows[0][column]);
        var cells = rows.Skip(1).Select(row => row.ElementAtOrDefault(column) ?? "");
        return unit is not null && cells.All(IsBare) ? unit : null;
    }

    // The comma tells "Velocity, mm/s" from a designation.
    private static InchUnit? UnitOfRow(string[] row)
    {
        var namesUnit = row.Length > 1 && FigurePatterns.Title.Match(row[0]).Groups["comma"].Success;
        return namesUnit && row.Skip(1).All(IsBare) ? UnitOfTitle(row[0]) : null;
    }

    private static bool IsBare(string cell) => FigurePatterns.BareCell.IsMatch(cell);

    private static string Bare(this InchText inches, string cell, InchUnit unit) =>
        InchText.Replaced(FigurePatterns.BareCell.Match(cell), inches.Given.For(unit));

    // A value beside its key, such as d_mm, stays in the unit that the key names.
    private static string Beside(this InchText inches, string title, string cell)
    {
        var figures = FigurePatterns.BareCell.Match(cell).Groups["figure"].Captures;
        if (figures.Count == 1 && InchText.UnitOfField(title.Trim()) is { } unit)
        {
            return InchText.Glossed(cell.TrimEnd(), figures[0].Value, inches.Given.For(unit));
        }

        return inches.Convert(cell);
    }

    private static bool IsKept(IReadOnlyList<string[]> rows, string[] row, int column)
    {
        var isOrderLine = row[0].Split(' ') is [_, "×", ..];
        var hasKeptTitle = row.Length == 2 ? IsKeptTitle(row[0]) : IsKeptTitle(rows[0].ElementAtOrDefault(column));
        return isOrderLine || hasKeptTitle;
    }

    private static bool IsKeptTitle(string? title) =>
        FigurePatterns.KeptTitles.Contains(title?.Trim(), StringComparer.OrdinalIgnoreCase);
}
