using System.Globalization;
using System.Text.RegularExpressions;
using BearingAdvisor.Input;
using BearingAdvisor.Mechanics.Designations;
using static BearingAdvisor.Input.Requirements;

namespace BearingAdvisor.Sheets;

/// <summary>Settles what each column of a table holds, or says why it cannot and which flag would.</summary>
internal sealed partial class Header(HeaderReader reader, SheetOptions options)
{
    private readonly List<(string Which, string Key)> settled = [.. options.Columns.Select(given => given.LastIndexOf('=') is > 0 and var at
        ? (given[..at].Trim(), given[(at + 1)..].Trim())
        : throw new CaseException("column", $"{Spelling.Quote(given)} lacks its \"=\". Write \"HEADER=key\", \"3=key\" or \"HEADER=keep\"."))];

    /// <summary>How many of a row's cells are known headers.</summary>
    public int Sense(Row row) => Enumerable.Range(0, row.Cells.Length).Count(i => row.Cells[i] is string text && (reader.Readings(i, text).Count > 0 || settled.Exists(given => Same(given.Which, text))));

    /// <summary>The header with the units of the row beneath it, if that row holds units and no number.</summary>
    public Row? WithUnits(Row header, Row below)
    {
        var all = Enumerable.Range(0, header.Cells.Length).ToList();
        string Joined(int i) => below.Text(i).Trim() is "" or "-" or "–" or "—" || below.Text(i) == header.Text(i) ? header.Text(i) : $"{header.Text(i)}, {below.Text(i)}";
        return all.Exists(i => Joined(i) != header.Text(i) && reader.Readings(i, Joined(i)).Exists(heading => heading.Unit is not null)) && !all.Exists(i => HasNumber(below, i, bare: false))
            ? new(header.Number, [.. all.Select(i => header.Cells[i] is null ? null : Joined(i))])
            : null;
    }

    public List<Heading> Read(Row header, IReadOnlyList<Row> rows)
    {
        var texts = Enumerable.Range(0, header.Cells.Length).Select(i => header.Text(i).Trim()).ToList();
        var given = settled.Select(one => (Index: IndexOf(one.Which, texts), one.Key)).ToLookup(one => one.Index, one => one.Key);
        var shouted = !texts.Exists(text => text.Any(char.IsLower));
        List<Heading> headings = [.. texts.Select((text, i) => given[i].LastOrDefault() is { } key ? AsGiven(i, text, key) : AsWritten(i, text, shouted, texts))];
        if (headings.Where(heading => heading.Column is not null).GroupBy(heading => heading.Column).FirstOrDefault(same => same.Count() > 1)?.ToList() is [var first, var second, ..])
        {
            throw new CaseException(second.Text, $"columns {first.Index + 1} and {second.Index + 1} are both read as {first.Column?.Stem}. Set one aside, as with --column \"{second.Index + 1}=keep\", or give it another key.");
        }

        foreach (var heading in headings.Where(heading => heading is { Column: null, SetAside: false }))
        {
            RequireHarmless(heading, headings, rows);
        }

        return headings.ConvertAll(heading => heading is { Column.Dimension: Dimension.Force, Unit: null } ? WithLoadUnit(heading, rows) : heading);
    }

    private static bool Same(string typed, string header) => MarkingText.Key(typed) is { Length: > 0 } key && key == MarkingText.Key(header);

    private static int IndexOf(string which, List<string> texts) =>
        texts.Contains(which) ? texts.IndexOf(which)
        : int.TryParse(which, CultureInfo.InvariantCulture, out var number) && number >= 1 && number <= texts.Count ? number - 1
        : texts.FindIndex(text => Same(which, text)) is >= 0 and var found ? found
        : throw new CaseException("column", $"there is no column {Spelling.Quote(which)}.{Spelling.Suggest(which, texts, 1)} Give a header, or a number from 1 to {texts.Count}.");

    private static bool HasNumber(Row row, int column, bool bare) => row.Cells.ElementAtOrDefault(column) switch
    {
        double number => number != 0,
        string text => Numeral.Read(text, null, whole: false) is { Value: not 0 } numeral && (numeral.Rest.Length == 0 || (!bare && Units.Find(numeral.Rest) is not null)),
        _ => false,
    };

    /// <summary>Rough ones count too, such as ~8.</summary>
    /// <param name="ranges">Whether 150-160 does.</param>
    public static bool HasFigures(IEnumerable<Row> rows, int column, bool ranges = false) => rows.Take(1000).Any(row => HasNumber(row, column, bare: false)
        || (row.Cells.ElementAtOrDefault(column) is string text && (RoughFigure().IsMatch(text) || (ranges && RangeOfFigures().IsMatch(text)))));

    [GeneratedRegex(@"^\s*[~≈<>≤≥]=?\s*\d")]
    private static partial Regex RoughFigure();

    // 2024-05 is a month.
    [GeneratedRegex(@"^\s*(?!\d{4}-\d\d\s*$)[\d.,]{1,12}\s*(-|–|\.\.\.?|…)\s*[\d.,]{1,12}[^\d-]{0,6}$")]
    private static partial Regex RangeOfFigures();

    // The header's own unit stands. The key must name one only where the header's cannot be read, and must not name another.
    private Heading AsGiven(int index, string text, string key)
    {
        if (key == "keep")
        {
            return new(index, text, SetAside: true);
        }

        var meant = reader.Readings(index, key).FirstOrDefault() ?? throw new CaseException("column", $"{Spelling.Quote(key)} is not a key that this table can hold. Give one such as radial_load, or keep.");
        if (meant.Column is not { Dimension: { } dimension and not Dimension.None } column)
        {
            return meant with { Text = text };
        }

        var (part, setOff) = HeaderReader.UnitPart(text);
        var own = HeaderReader.UnitOf(part, dimension);
        Require(own is null || meant.Unit is null || own == meant.Unit, "column", $"{Spelling.Quote(text)} is in {own?.Name}, and {key} says {meant.Unit?.Name}. Give the key without its unit: {column.Stem}.");
        Require((own ?? meant.Unit) is not null || !setOff, "column", $"in {Spelling.Quote(text)}, {Spelling.Quote(part)} is no unit that is known. Write one of {string.Join(", ", Units.NamesFor(dimension))} after the key, if the numbers are in it.");
        return meant with { Text = text, Unit = own ?? meant.Unit };
    }

    private Heading AsWritten(int index, string text, bool shouted, List<string> texts) => reader.Readings(index, text) switch
    {
        [] => new(index, text),
        [var first, var second, ..] when shouted || texts.Count(other => other == text) > 1 => throw new CaseException(
            text, $"column {index + 1} could be {first.Column?.Name} or {second.Column?.Name}, which only the letter case tells apart. Say which, as with --column \"{index + 1}={second.Column?.Stem}\"."),
        [var first, ..] => first,
    };

    private void RequireHarmless(Heading own, List<Heading> headings, IReadOnlyList<Row> rows)
    {
        Require(
            own.Index == 0 || headings[own.Index - 1] is not { Column.Dimension: { } dimension, Unit: null } || HeaderReader.UnitOf(own.Text, dimension) is null,
            own.Text, $"the comma before this unit has split its header in two. Put the header in quotation marks, or write {headings[Math.Max(0, own.Index - 1)].Text} ({own.Text}).");
        var unit = Units.Find(HeaderReader.UnitPart(own.Text).Text)
            ?? rows.Take(1000).Select(row => row.Cells.ElementAtOrDefault(own.Index)).OfType<string>().Select(cell => Units.Find(Numeral.Read(cell, null, whole: false)?.Rest ?? "")).FirstOrDefault(found => found?.Dimension == Dimension.Force);
        if (!HasFigures(rows, own.Index, ranges: true))
        {
            return;
        }

        bool Taken(Column column) => headings.Exists(heading => heading.Column == column);
        var (misspelt, kind) = (reader.Misspelt(own.Text, Taken), HeaderReader.KindOf(own.Text, unit));
        Require(
            misspelt is not null || !HeaderReader.NamesPeak(own.Text) || !headings.Exists(heading => heading.Column is { Stem: "radial_load" or "axial_load" or "speed" } read && read.Dimension == kind),
            own.Text, $"a row is checked at one load and speed, so this peak would go unchecked. Give it a row of its own or a duty cycle, then add --column \"{own.Index + 1}=keep\"; or name its key in place of keep.");
        if ((misspelt ?? reader.Lacking(kind, Taken)) is { } meant)
        {
            throw new CaseException(own.Text, $"this header is not understood, and its numbers may matter. Say what it holds, as with --column \"{own.Index + 1}={meant.Stem}\", or set it aside with --column \"{own.Index + 1}=keep\".");
        }
    }

    private Heading WithLoadUnit(Heading heading, IReadOnlyList<Row> rows) => options.LoadUnit is null && rows.FirstOrDefault(row => HasNumber(row, heading.Index, bare: true)) is { } bare
        ? throw new CaseException(heading.Text, $"neither the header nor row {bare.Number} says whether {bare.Text(heading.Index)} is in N or kN. Write \"{heading.Text} (kN)\", or give --load-unit.")
        : heading;
}
