using BearingAdvisor.Cases;

namespace BearingAdvisor.Spreadsheets.Tables;

/// <summary>Tells rows of totals from positions. A word alone does not: Total is also a maker of greases.</summary>
internal sealed class Totals(List<Heading> headings)
{
    // Sums are often shown rounded.
    private const double Tolerance = 0.005;

    // A count of the bearings has at most this many digits; a designation has more.
    private const int LongestCount = 2;

    private readonly double[] groupSums = new double[headings.Count];
    private readonly double[] grandSums = new double[headings.Count];

    /// <summary>Whether a word for totals leads the row, and only figures follow.</summary>
    public static bool IsLabelled(Row row)
    {
        var first = Array.FindIndex(row.Cells, cell => cell is not null);
        if (row.Cell(first) is not string label || !IsWordForTotal(label))
        {
            return false;
        }

        var laterColumns = Enumerable.Range(first + 1, row.Cells.Length - first - 1);
        return laterColumns.All(column => !IsWords(row, column) || row.Text(column) == label);
    }

    public List<Row> Among(List<Row> rows)
    {
        var endsWithoutWords = rows.Count > 2 && HasWords(rows[^2]) && !HasWords(rows[^1]);
        if (!endsWithoutWords && !rows.Exists(IsLabelled))
        {
            return [];
        }

        List<Row> totals = [];
        foreach (var row in rows)
        {
            if (IsNamedTotal(row) || (endsWithoutWords && row == rows[^1] && HoldsOnlySums(row)))
            {
                totals.Add(row);
                Array.Clear(groupSums);
                continue;
            }

            foreach (var (column, figure) in Figures(row))
            {
                groupSums[column] += figure;
                grandSums[column] += figure;
            }
        }

        return totals;
    }

    private static bool IsWordForTotal(string label) =>
        label.Length <= Spelling.LongestText
        && (SheetWords.Is("total", label) || SheetWords.Leads("total-lead", label));

    private static bool IsWords(Row row, int column) =>
        row.Cells[column] is string text && text.TrimStart() is [var first, _, ..] && char.IsLetter(first);

    private static bool HasWords(Row row) => Enumerable.Range(0, row.Cells.Length).Any(i => IsWords(row, i));

    private static bool Matches(double figure, double sum) => sum != 0 && Math.Abs(figure / sum - 1) <= Tolerance;

    private bool IsNamedTotal(Row row)
    {
        if (!IsLabelled(row) || TextOf("lubricant", row).Any(char.IsLetter) || NamesBearing(row))
        {
            return false;
        }

        var hasSpeed = TextOf("speed", row).Any(char.IsAsciiDigit);
        return !hasSpeed || Figures(row).Any(IsSum);
    }

    private bool HoldsOnlySums(Row row) => !NamesBearing(row) && Figures(row).Count() > 1 && Figures(row).All(IsSum);

    private bool NamesBearing(Row row) => TextOf("designation", row).Count(char.IsAsciiDigit) > LongestCount;

    private bool IsSum((int Column, double Figure) cell) =>
        Matches(cell.Figure, groupSums[cell.Column]) || Matches(cell.Figure, grandSums[cell.Column]);

    private string TextOf(string stem, Row row) =>
        row.Text(headings.FindIndex(heading => heading.Column?.Stem == stem));

    private IEnumerable<(int Column, double Figure)> Figures(Row row)
    {
        for (var column = 0; column < Math.Min(headings.Count, row.Cells.Length); column++)
        {
            var figure = row.Cells[column] switch
            {
                double number => number,
                PerCent share => share.Fraction,
                string { Length: <= Spelling.LongestText } text => Numeral.Read(text, null, whole: false)?.Value,
                _ => null,
            };
            if (figure is not null)
            {
                yield return (column, figure.Value);
            }
        }
    }
}
