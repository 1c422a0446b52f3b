using System.Globalization;
using System.Text.RegularExpressions;
using BearingAdvisor.Cases;
using BearingAdvisor.Mechanics.Designations;
using static BearingAdvisor.Cases.Requirements;

namespace BearingAdvisor.Spreadsheets.Tables;

/// <summary>Settles what each column of a table holds, or says why it cannot and which flag would.</summary>
internal sealed partial class Header(HeaderReader reader, SheetOptions options)
{
    private readonly List<(string Which, string Key)> settled =
    [
        .. options.Columns.Select(given =>
            given.LastIndexOf('=') is > 0 and var at
                ? (given[..at].Trim(), given[(at + 1)..].Trim())
                : throw new CaseException(
                    "column",
                    $"{Spelling.Quote(given)} lacks its \"=\". Write \"HEADER=key\", \"3=key\" or \"HEADER=keep\"."
                )
        ),
    ];

    /// <summary>How many of a row's cells are known headers.</summary>
    public int Sense(Row row) =>
        Enumerable.Range(0, row.Cells.Length).Count(i => IsKnown(row, i) && !FollowsLabel(row, i));

    /// <summary>The header's place among the first rows, or -1. Of two that make sense, a title is narrower.</summary>
    public int Find(IEnumerable<Row> rows) =>
        rows.Take(Table.MostTitleRows)
            .Select(
                (row, at) =>
                    (At: at, Sense: Sense(row), Width: HasNumbers(row) ? 0 : row.Cells.OfType<object>().Count())
            )
            .Where(row => row.Sense > 0)
            .OrderByDescending(row => (row.Sense, row.Width))
            .Select(row => row.At)
            .FirstOrDefault(-1);

    /// <summary>The header with the units of the row beneath it, if that row holds units and no number.</summary>
    public Row? WithUnits(Row header, Row below)
    {
        if (HasNumbers(below))
        {
            return null;
        }

        var cells = new object?[header.Cells.Length];
        var givesUnit = false;
        for (var i = 0; i < cells.Length; i++)
        {
            var (name, beneath) = (header.Text(i), below.Text(i).Trim());
            if (name.Length == 0 || Table.IsEmpty(beneath) || beneath == name.Trim())
            {
                cells[i] = header.Cells[i];
            }
            else if (RepeatsUnit(name, beneath, below.Number))
            {
                cells[i] = name;
                givesUnit = true;
            }
            else
            {
                cells[i] = $"{name}, {beneath}";
                givesUnit |= reader.Readings(i, $"{name}, {beneath}").Exists(heading => heading.Unit is not null);
            }
        }

        return givesUnit ? new(header.Number, cells) : null;
    }

    public List<Heading> Read(Row header, IReadOnlyList<Row> rows)
    {
        var texts = Enumerable.Range(0, header.Cells.Length).Select(i => header.Text(i).Trim()).ToList();
        var given = settled
            .Select(one => (Index: IndexOf(one.Which, texts), one.Key))
            .ToLookup(one => one.Index, one => one.Key);
        var shouted = !texts.Exists(text => text.Any(char.IsLower));
        List<Heading> headings =
        [
            .. texts.Select(
                (text, i) =>
                    given[i].LastOrDefault() is { } key ? AsGiven(i, text, key) : AsWritten(i, text, shouted, texts)
            ),
        ];
        RequireDistinct(headings);
        foreach (var column in reader.LooselyNamed)
        {
            ReadLoosely(column, headings, rows);
        }

        foreach (var heading in headings.Where(heading => heading is { Column: null, SetAside: false }))
        {
            RequireHarmless(heading, headings, rows);
        }

        return headings.ConvertAll(heading =>
            heading is { Column.Dimension: Dimension.Force, Unit: null } ? WithLoadUnit(heading, rows) : heading
        );
    }

    private static void RequireDistinct(List<Heading> headings)
    {
        var twins = headings
            .Where(heading => heading.Column is not null)
            .GroupBy(heading => heading.Column)
            .FirstOrDefault(same => same.Count() > 1)
            ?.ToList();
        if (twins is not [var first, var second, ..])
        {
            return;
        }

        var ends = first.Column?.Stem == "designation" ? " If they are two bearings, give each a row of its own." : "";
        throw new CaseException(
            second.Text,
            $"columns {first.Index + 1} and {second.Index + 1} are both read as {first.Column?.Stem}. "
                + $"Set one aside, as with --column \"{second.Index + 1}=keep\", or give it another key.{ends}"
        );
    }

    private static void ReadLoosely(Column column, List<Heading> headings, IReadOnlyList<Row> rows)
    {
        if (headings.Exists(heading => heading.Column == column))
        {
            return;
        }

        // "Number" may head a count of the rows, and 205 would then be taken for a bearing.
        bool CountsRows(Heading heading) =>
            rows.Take(3).Index().All(row => row.Item.Text(heading.Index).Trim() == $"{row.Index + 1}");
        var open = headings.FindAll(heading => heading is { Column: null, SetAside: false } && !CountsRows(heading));
        var likeliest = column
            .LooseWords.SelectMany(word => open.Where(heading => Same(word, heading.Text)))
            .FirstOrDefault();
        if (likeliest is not null)
        {
            headings[likeliest.Index] = likeliest with { Column = column };
        }
    }

    private static bool HasNumbers(Row row) =>
        Enumerable.Range(0, row.Cells.Length).Any(i => HasNumber(row, i, bare: false));

    private static bool Same(string typed, string header) =>
        MarkingText.Key(typed) is { Length: > 0 } key && key == MarkingText.Key(header);

    private static int IndexOf(string which, List<string> texts) =>
        texts.Contains(which) ? texts.IndexOf(which)
        : int.TryParse(which, CultureInfo.InvariantCulture, out var number) && number >= 1 && number <= texts.Count
            ? number - 1
        : texts.FindIndex(text => Same(which, text)) is >= 0 and var found ? found
        : throw new CaseException(
            "column",
            $"there is no column {Spelling.Quote(which)}.{Spelling.Suggest(which, texts, 1)} Give a header, or a number from 1 to {texts.Count}."
        );

    private static bool HasNumber(Row row, int column, bool bare) =>
        row.Cells.ElementAtOrDefault(column) switch
        {
            double number => number != 0,
            PerCent share => share.Fraction != 0,
            string text => Numeral.Read(text, null, whole: false) is { Value: not 0 } numeral
                && (numeral.Rest.Length == 0 || (!bare && Units.Find(numeral.Rest) is not null)),
            _ => false,
        };

    /// <summary>Rough ones count too, such as ~8.</summary>
    /// <param name="ranges">Whether 150-160 does.</param>
    public static bool HasFigures(IEnumerable<Row> rows, int column, bool ranges = false) =>
        rows.Take(1000)
            .Any(row =>
                HasNumber(row, column, bare: false)
                || (
                    row.Cells.ElementAtOrDefault(column) is string text
                    && (RoughFigure().IsMatch(text) || (ranges && RangeOfFigures().IsMatch(text)))
                )
            );

    [GeneratedRegex(@"^\s*[~≈<>≤≥]=?\s*\d")]
    private static partial Regex RoughFigure();

    // 2024-05 is a month.
    [GeneratedRegex(@"^\s*(?!\d{4}-\d\d\s*$)[\d.,]{1,12}\s*(-|–|\.\.\.?|…)\s*[\d.,]{1,12}[^\d-]{0,6}$")]
    private static partial Regex RangeOfFigures();

    private bool IsKnown(Row row, int column) =>
        row.Cells[column] is string text && (reader.Knows(text) || settled.Exists(given => Same(given.Which, text)));

    // In a title such as "Category: | Bearing", the second cell is a value.
    private bool FollowsLabel(Row row, int column) =>
        column > 0
        && row.Text(column - 1).TrimEnd().EndsWith(':')
        && !row.Text(column).TrimEnd().EndsWith(':')
        && !IsKnown(row, column - 1);

    private bool RepeatsUnit(string header, string beneath, int row)
    {
        var own = reader.Readings(0, header).FirstOrDefault()?.Unit ?? Units.Find(HeaderReader.UnitPart(header).Text);
        var repeated = own is null ? null : HeaderReader.UnitOf(beneath, own.Dimension);
        Require(
            repeated is null || repeated == own,
            header,
            $"the header says {own?.Name}, and row {row} beneath it says {repeated?.Name}. Mend one of the two."
        );
        return repeated is not null;
    }

    // The header's own unit stands. The key must name one only where the header's cannot be read, and must not name another.
    private Heading AsGiven(int index, string text, string key)
    {
        if (key == "keep")
        {
            return new(index, text, SetAside: true);
        }

        var meant = reader.Readings(index, key).FirstOrDefault()
            ?? throw new CaseException(
                "column",
                $"{Spelling.Quote(key)} is not a key that this table can hold. Give one such as radial_load, or keep."
            );
        if (meant.Column is not { Dimension: { } dimension and not Dimension.None } column)
        {
            return meant with { Text = text };
        }

        var (part, setOff) = HeaderReader.UnitPart(text);
        var own = HeaderReader.UnitOf(part, dimension);
        Require(
            own is null || meant.Unit is null || own == meant.Unit,
            "column",
            $"{Spelling.Quote(text)} is in {own?.Name}, and {key} says {meant.Unit?.Name}. Give the key without its unit: {column.Stem}."
        );
        Require(
            (own ?? meant.Unit) is not null || !setOff,
            "column",
            $"in {Spelling.Quote(text)}, {Spelling.Quote(part)} is no unit that is known. Write one of {string.Join(", ", Units.NamesFor(dimension))} after the key, if the numbers are in it."
        );
        return meant with { Text = text, Unit = own ?? meant.Unit };
    }

    private Heading AsWritten(int index, string text, bool shouted, List<string> texts) =>
        reader.Readings(index, text) switch
        {
            [] => new(index, text),
            [var first, var second, ..] when shouted || texts.Count(other => other == text) > 1 =>
                throw new CaseException(
                    text,
                    $"column {index + 1} could be {first.Column?.Name} or {second.Column?.Name}, which only the letter case tells apart. Say which, as with --column \"{index + 1}={second.Column?.Stem}\"."
                ),
            [var first, ..] => first,
        };

    private void RequireHarmless(Heading own, List<Heading> headings, IReadOnlyList<Row> rows)
    {
        Require(
            own.Index == 0
                || headings[own.Index - 1] is not { Column.Dimension: { } dimension, Unit: null }
                || HeaderReader.UnitOf(own.Text, dimension) is null,
            own.Text,
            $"the comma before this unit has split its header in two. Put the header in quotation marks, or write {headings[Math.Max(0, own.Index - 1)].Text} ({own.Text})."
        );
        var unit = Units.Find(HeaderReader.UnitPart(own.Text).Text)
            ?? rows.Take(1000)
                .Select(row => row.Cells.ElementAtOrDefault(own.Index))
                .OfType<string>()
                .Select(cell => Units.Find(Numeral.Read(cell, null, whole: false)?.Rest ?? ""))
                .FirstOrDefault(found => found?.Dimension == Dimension.Force);
        if (!HasFigures(rows, own.Index, ranges: true))
        {
            return;
        }

        bool Taken(Column column) => headings.Exists(heading => heading.Column == column);
        var (misspelt, kind) = (reader.Misspelt(own.Text, Taken), HeaderReader.KindOf(own.Text, unit));
        Require(
            misspelt is not null
                || !HeaderReader.NamesPeak(own.Text)
                || !headings.Exists(heading =>
                    heading.Column is { Stem: "radial_load" or "axial_load" or "speed" } read && read.Dimension == kind
                ),
            own.Text,
            $"a row is checked at one load and speed, so this peak would go unchecked. Give it a row of its own or a duty cycle, then add --column \"{own.Index + 1}=keep\"; or name its key in place of keep."
        );
        if ((misspelt ?? reader.Lacking(kind, Taken)) is { } meant)
        {
            throw new CaseException(
                own.Text,
                $"this header is not understood, and its numbers may matter. Say what it holds, as with --column \"{own.Index + 1}={meant.Stem}\", or set it aside with --column \"{own.Index + 1}=keep\"."
            );
        }
    }

    private Heading WithLoadUnit(Heading heading, IReadOnlyList<Row> rows) =>
        options.LoadUnit is null && rows.FirstOrDefault(row => HasNumber(row, heading.Index, bare: true)) is { } bare
            ? throw new CaseException(
                heading.Text,
                $"neither the header nor row {bare.Number} says whether {bare.Text(heading.Index)} is in N or kN. Write \"{heading.Text} (kN)\", or give --load-unit."
            )
            : heading;
}
