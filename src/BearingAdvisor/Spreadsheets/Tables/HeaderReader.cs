using BearingAdvisor.Cases;
using BearingAdvisor.Mechanics.Designations;
using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Spreadsheets.Tables;

/// <summary>Reads headers such as "Fr, кН", "Radial load (lbf)" or "speed_rpm", in any letter case.</summary>
internal sealed class HeaderReader(IReadOnlyList<Column> columns)
{
    // In a shorter name, two changed letters would make another word.
    private const int ShortestMisspeltName = 7;
    private const int MostTypingErrors = 2;

    private readonly ILookup<string, ColumnName> namesByKey = columns
        .SelectMany(NamesOf)
        .ToLookup(name => MarkingText.Key(name.Text));

    public IEnumerable<Column> LooselyNamed => columns.Where(column => column.LooseWords.Count > 0);

    /// <summary>
    /// What the header may stand for, the likeliest first. There are several readings only where letter case alone
    /// tells them apart, as with d and D.
    /// </summary>
    public List<Heading> Readings(int index, string header)
    {
        var words = HeaderText.Words(header);

        // A sign such as % is a unit, and never part of a name.
        var longestName = words.TakeWhile(word => word.Any(char.IsLetterOrDigit)).Count();
        for (var count = longestName; count > 0; count--)
        {
            var readings = ReadingsOfName(new(index, header), string.Join(' ', words[..count]), words[count..]);
            if (readings.Count > 0)
            {
                return readings;
            }
        }

        return [];
    }

    public bool Knows(string header) =>
        Readings(0, header).Count > 0
        || LooselyNamed.Any(column => column.LooseWords.Contains(header.Trim(), StringComparer.OrdinalIgnoreCase));

    /// <summary>The column of figures, not yet taken, whose name an unread header starts with, or nearly.</summary>
    public Column? Misspelt(string header, IReadOnlyList<Heading> taken)
    {
        var words = HeaderText.Words(header);
        var starts = Enumerable
            .Range(1, words.Length)
            .Select(count => MarkingText.Key(string.Concat(words[..count])))
            .ToList();
        var similarNames = namesByKey
            .Where(known => starts.Exists(start => Resembles(start, known.Key)))
            .SelectMany(known => known);
        return similarNames
            .Select(name => name.Column)
            .FirstOrDefault(column => column.Dimension is not null && IsFree(column, taken));
    }

    /// <summary>A load, speed or temperature that the table lacks, which it would be unsafe to pass over.</summary>
    public Column? Lacking(Dimension? dimension, IReadOnlyList<Heading> taken)
    {
        if (dimension is not (Dimension.Force or Dimension.Speed or Dimension.Temperature))
        {
            return null;
        }

        return columns.FirstOrDefault(column => column.Vital && column.Dimension == dimension && IsFree(column, taken));
    }

    private static IEnumerable<ColumnName> NamesOf(Column column) =>
        column.Words.Prepend(column.Stem).Select(text => new ColumnName(text, column));

    private static bool IsFree(Column column, IReadOnlyList<Heading> taken) =>
        !taken.Any(heading => heading.Column == column);

    private static bool Resembles(string typed, string known)
    {
        if (known.Length >= ShortestMisspeltName)
        {
            return typed == known || Nearest.Distance(typed, known) <= MostTypingErrors;
        }

        return known.Length > 1 && typed == known;
    }

    private List<Heading> ReadingsOfName(Heading unread, string typed, string[] rest)
    {
        List<Heading> readings = [];
        var exactCaseFirst = namesByKey[MarkingText.Key(typed)].OrderBy(name => name.Text != typed);
        foreach (var name in exactCaseFirst)
        {
            var isSure = name.Text.Length > 1 || (name.Text == typed && char.IsLower(typed[0]));
            var reading = WithRest(unread with { Column = name.Column }, rest, isSure);
            if (reading is not null && IsFree(name.Column, readings))
            {
                readings.Add(reading);
            }
        }

        return readings;
    }

    /// <summary>The heading with the unit that follows its name, or null if what follows makes no sense.</summary>
    /// <param name="isSure">False for a single letter, unless it is a small one as in the list.</param>
    private Heading? WithRest(Heading heading, string[] rest, bool isSure)
    {
        var dimension = heading.Column?.Dimension;
        if (rest.Length == 0)
        {
            // A letter alone may be a size, a factor or a rating. But N for "number" must not become a speed.
            var goesByLetter = dimension is Dimension.Length or Dimension.None or Dimension.Force;
            return isSure || goesByLetter ? heading : null;
        }

        if (dimension is not null && HeaderText.UnitOf(rest, dimension.Value) is { } unit)
        {
            return heading with { Unit = unit };
        }

        if (dimension is null && rest.Length == 1 && SheetWords.Has("pieces", rest[0]))
        {
            return heading;
        }

        // As in "Radial load Fr, kN".
        var symbolFollows = namesByKey[MarkingText.Key(rest[0])].Any(name => name.Column == heading.Column);
        return symbolFollows ? WithRest(heading, rest[1..], isSure: true) : null;
    }

    private sealed record ColumnName(string Text, Column Column);
}
