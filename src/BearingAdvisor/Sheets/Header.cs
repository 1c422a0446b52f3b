using System.Globalization;
using BearingAdvisor.Input;
using BearingAdvisor.Mechanics.Designations;
using static BearingAdvisor.Input.Requirements;

namespace BearingAdvisor.Sheets;

/// <summary>Settles what each column of a table holds, or says why it cannot and which flag would.</summary>
internal sealed class Header(HeaderReader reader, SheetOptions options)
{
    private readonly List<(string Which, string Key)> settled = [.. options.Columns.Select(given => given.LastIndexOf('=') is > 0 and var at
        ? (given[..at].Trim(), given[(at + 1)..].Trim())
        : throw new CaseException("column", $"{Spelling.Quote(given)} lacks its \"=\". Write \"HEADER=key\", \"3=key\" or \"HEADER=keep\"."))];

    /// <summary>How many of a row's cells are known headers.</summary>
    public int Sense(Row row) => Enumerable.Range(0, row.Cells.Length).Count(i => row.Cells[i] is string text && (reader.Readings(i, text).Count > 0 || settled.Exists(given => Same(given.Which, text))));

    /// <summary>The header with the units of the row beneath it, if that row holds only units.</summary>
    public Row? WithUnits(Row header, Row below)
    {
        string Joined(int i) => below.Cells.ElementAtOrDefault(i) is null ? header.Text(i) : $"{header.Text(i)}, {below.Text(i)}";
        var known = Enumerable.Range(0, header.Cells.Length).Where(i => below.Cells.ElementAtOrDefault(i) is not null && reader.Readings(i, header.Text(i)).Count > 0 && below.Text(i) is not ("-" or "–" or "—")).ToList();
        return known.Count > 0 && known.TrueForAll(i => reader.Readings(i, Joined(i)).Exists(heading => heading.Unit is not null))
            ? new(header.Number, [.. header.Cells.Select((cell, i) => cell is null || below.Text(i) is "-" or "–" or "—" ? cell : Joined(i))])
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

        foreach (var heading in headings.Where(heading => heading.Column is null && !given.Contains(heading.Index)))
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

    // The header's own unit stands unless the key names one.
    private Heading AsGiven(int index, string text, string key) => key == "keep" ? new(index, text) : reader.Readings(index, key) is [var meant, ..]
        ? meant with { Text = text, Unit = meant.Unit ?? (meant.Column?.Dimension is { } dimension ? Enumerable.Range(1, text.Length).Where(at => !char.IsLetterOrDigit(text[at - 1])).Select(at => HeaderReader.UnitOf(text[at..], dimension)).FirstOrDefault(unit => unit is not null) : null) }
        : throw new CaseException("column", $"{Spelling.Quote(key)} is not a key that this table can hold. Give one such as radial_load_kN, or keep.");

    private Heading AsWritten(int index, string text, bool shouted, List<string> texts) => reader.Readings(index, text) switch
    {
        [] => new(index, text),
        [var first, var second, ..] when shouted || texts.Count(other => other == text) > 1 => throw new CaseException(
            text, $"column {index + 1} could be {first.Column?.Name} or {second.Column?.Name}, which only the letter case tells apart. Say which, as with --column \"{index + 1}={second.Column?.Name}\"."),
        [var first, ..] => first,
    };

    private void RequireHarmless(Heading own, List<Heading> headings, IReadOnlyList<Row> rows)
    {
        Require(
            own.Index == 0 || headings[own.Index - 1] is not { Column.Dimension: { } dimension, Unit: null } || HeaderReader.UnitOf(own.Text, dimension) is null,
            own.Text, $"the comma before this unit has split its header in two. Put the header in quotation marks, or write {headings[Math.Max(0, own.Index - 1)].Text} ({own.Text}).");
        if (reader.Suspect(own.Text, column => headings.Exists(heading => heading.Column == column)) is { } meant && rows.Take(1000).Any(row => HasNumber(row, own.Index, bare: false)))
        {
            throw new CaseException(own.Text, $"this header is not understood, and its numbers may matter. Say what it holds, as with --column \"{own.Index + 1}={meant.Name}\", or set it aside with --column \"{own.Index + 1}=keep\".");
        }
    }

    private Heading WithLoadUnit(Heading heading, IReadOnlyList<Row> rows) => options.LoadUnit is null && rows.FirstOrDefault(row => HasNumber(row, heading.Index, bare: true)) is { } bare
        ? throw new CaseException(heading.Text, $"neither the header nor row {bare.Number} says whether {bare.Text(heading.Index)} is in N or kN. Write \"{heading.Text} (kN)\", or give --load-unit.")
        : heading;
}
