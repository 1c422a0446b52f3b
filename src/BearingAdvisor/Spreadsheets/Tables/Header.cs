using BearingAdvisor.Cases;
using static BearingAdvisor.Cases.Requirements;

namespace BearingAdvisor.Spreadsheets.Tables;

/// <summary>Settles what each column of a table holds, or says why it cannot and which flag would.</summary>
internal sealed class Header(IReadOnlyList<Column> columns, SheetOptions options)
{
    // A column whose first cells are 1, 2, 3 counts the rows.
    private const int RowsThatShowCounting = 3;

    private readonly HeaderReader reader = new(columns);

    public List<Heading> Read(Row header, IReadOnlyList<Row> rows)
    {
        var headings = ReadEach(header);
        KeepFirstQuantity(headings);
        RequireDistinct(headings);
        foreach (var column in reader.LooselyNamed)
        {
            ReadLoosely(column, headings, rows);
        }

        new UnreadColumns(reader, headings, rows).RequireHarmless();
        foreach (var heading in headings)
        {
            RequireLoadUnit(heading, rows);
        }

        return headings;
    }

    // A stock report gives what is on hand first, and then what is free or expected.
    private static void KeepFirstQuantity(List<Heading> headings)
    {
        var further = headings.Where(heading => heading.Column?.Stem == "quantity").Skip(1).ToList();
        foreach (var heading in further)
        {
            headings[heading.Index] = heading with { Column = null };
        }
    }

    private static void RequireDistinct(List<Heading> headings)
    {
        var byColumn = headings.Where(heading => heading.Column is not null).GroupBy(heading => heading.Column);
        var twins = byColumn.FirstOrDefault(same => same.Count() > 1);
        if (twins is null)
        {
            return;
        }

        var first = twins.First();
        var second = twins.ElementAt(1);
        var stem = first.Column?.Stem;
        var hint = stem == "designation" ? " If they are two bearings, give each a row of its own." : "";
        throw new CaseException(
            second.Text,
            $"columns {first.Number} and {second.Number} are both read as {stem}. "
                + $"Set one aside, as with {second.Flag(GivenColumn.Keep)}, or give it another key.{hint}"
        );
    }

    private static void ReadLoosely(Column column, List<Heading> headings, IReadOnlyList<Row> rows)
    {
        if (headings.Exists(heading => heading.Column == column))
        {
            return;
        }

        var candidates = headings.FindAll(heading => heading.IsUnexplained && !CountsRows(heading, rows));
        foreach (var word in column.LooseWords)
        {
            if (candidates.Find(heading => HeaderText.AreAlike(word, heading.Text)) is { } likeliest)
            {
                headings[likeliest.Index] = likeliest with { Column = column };
                return;
            }
        }
    }

    // "Number" may head a count of the rows, and 205 would then be taken for a bearing.
    private static bool CountsRows(Heading heading, IReadOnlyList<Row> rows) =>
        rows.Take(RowsThatShowCounting).Index().All(row => row.Item.Text(heading.Index).Trim() == $"{row.Index + 1}");

    private List<Heading> ReadEach(Row header)
    {
        var texts = Enumerable.Range(0, header.Cells.Length).Select(index => header.Text(index).Trim()).ToList();
        var givenByIndex = options.Columns.Select(GivenColumn.Parse).ToLookup(given => given.IndexAmong(texts));
        List<Heading> headings = [];
        foreach (var (index, text) in texts.Index())
        {
            var given = givenByIndex[index].LastOrDefault();
            headings.Add(given is null ? AsWritten(index, texts) : given.Read(reader, index, text));
        }

        return headings;
    }

    private Heading AsWritten(int index, List<string> texts)
    {
        var text = texts[index];
        var readings = reader.Readings(index, text);
        if (readings.Count > 1 && !LetterCaseTells(text, texts))
        {
            var second = readings[1];
            throw new CaseException(
                text,
                $"column {second.Number} could be {readings[0].Column?.Name} or {second.Column?.Name}, "
                    + $"which only the letter case tells apart. Say which, as with {second.Flag(second.Column?.Stem)}."
            );
        }

        return readings.FirstOrDefault() ?? new(index, text);
    }

    // It tells nothing where the whole header is in capitals, or where two columns are headed the same.
    private static bool LetterCaseTells(string text, List<string> texts) =>
        texts.Exists(other => other.Any(char.IsLower)) && texts.Count(other => other == text) == 1;

    private void RequireLoadUnit(Heading heading, IReadOnlyList<Row> rows)
    {
        if (heading.Column?.Dimension != Dimension.Force || heading.Unit is not null || options.LoadUnit is not null)
        {
            return;
        }

        var bare = rows.FirstOrDefault(row => CellFigures.IsNumberWithoutUnit(row.Cell(heading.Index)));
        Require(
            bare is null,
            heading.Text,
            $"neither the header nor row {bare?.Number} says whether {bare?.Text(heading.Index)} is in N or kN. "
                + $"Write \"{heading.Text} (kN)\", or give --load-unit."
        );
    }
}
