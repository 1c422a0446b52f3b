using BearingAdvisor.Cases;
using BearingAdvisor.Mechanics.Designations;

namespace BearingAdvisor.Spreadsheets.Tables;

/// <summary>A header, and the column that it stands for; with none, it is the user's own.</summary>
internal sealed record Heading(int Index, string Text, Column? Column = null, Unit? Unit = null, bool SetAside = false);

/// <summary>How a header was understood, for the user to see.</summary>
/// <param name="Key">Null for a column of the user's own.</param>
internal sealed record ColumnRead(string Header, string? Key, string? Unit)
{
    internal string Words =>
        Header.StartsWith(Key ?? "", StringComparison.Ordinal) && Header.Length > 1
            ? Header
            : $"{Header} as {Key}{(Unit is null ? "" : $" in {Unit}")}";

    public static ColumnRead Of(Heading heading) => new(heading.Text, heading.Column?.Stem, heading.Unit?.Name);
}

/// <summary>Reads headers such as "Fr, кН", "Radial load (lbf)" or "speed_rpm", in any letter case.</summary>
internal sealed class HeaderReader(IReadOnlyList<Column> columns)
{
    private static readonly string[] LoadWords = ["load", "нагруз", "навантаж"];
    private static readonly string[] TemperatureWords = ["temp", "temperature", "темп", "температура"];
    private static readonly string[] PeakWords =
    [
        "peak",
        "max",
        "shock",
        "impact",
        "overload",
        "пик",
        "пік",
        "макс",
        "удар",
        "перегруз",
        "перевантаж",
    ];

    // These tell what a part may take, and not what it is given.
    private static readonly string[] RatingWords =
    [
        "catalog",
        "rated",
        "rating",
        "allow",
        "permiss",
        "limit",
        "class",
        "alarm",
        "trip",
        "sensor",
        "каталог",
        "допуст",
        "предел",
        "гранич",
        "клас",
        "датчик",
    ];

    private readonly ILookup<string, (string Word, Column Column)> byKey = columns
        .SelectMany(column =>
            column
                .Words.Split(',', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
                .Prepend(column.Stem)
                .Select(word => (Word: word, Column: column))
        )
        .ToLookup(named => MarkingText.Key(named.Word));

    /// <summary>The likeliest first. There are several only where letter case alone tells them apart, as with d and D.</summary>
    public List<Heading> Readings(int index, string header)
    {
        var words = Words(header);

        // A sign such as % is a unit, and never part of a name.
        for (var count = words.TakeWhile(word => word.Any(char.IsLetterOrDigit)).Count(); count > 0; count--)
        {
            var name = string.Join(' ', words[..count]);
            var found = byKey[MarkingText.Key(name)]
                .Select(named =>
                    (
                        named.Word,
                        Heading: With(
                            new(index, header, named.Column),
                            words[count..],
                            named.Word.Length > 1 || (named.Word == name && char.IsLower(name[0]))
                        )
                    )
                )
                .Where(reading => reading.Heading is not null)
                .OrderBy(reading => reading.Word != name)
                .Select(reading => reading.Heading)
                .OfType<Heading>()
                .DistinctBy(heading => heading.Column)
                .ToList();
            if (found.Count > 0)
            {
                return found;
            }
        }

        return [];
    }

    public IEnumerable<Column> LooselyNamed => columns.Where(column => column.LooseWords.Count > 0);

    public bool Knows(string header) =>
        Readings(0, header).Count > 0
        || LooselyNamed.Any(column => column.LooseWords.Contains(header.Trim(), StringComparer.OrdinalIgnoreCase));

    /// <summary>Of a header that was not read: the column whose name it starts with, or nearly.</summary>
    public Column? Misspelt(string header, Func<Column, bool> taken)
    {
        var words = Words(header);
        var names = Enumerable
            .Range(1, words.Length)
            .Select(count => MarkingText.Key(string.Concat(words[..count])))
            .ToList();
        return byKey
            .Where(known =>
                known.Key.Length > 1
                && names.Exists(name =>
                    name == known.Key || (known.Key.Length > 6 && Reasoning.Nearest.Distance(name, known.Key) <= 2)
                )
            )
            .SelectMany(known => known)
            .Select(named => named.Column)
            .FirstOrDefault(column => column.Dimension is not null && !taken(column));
    }

    /// <summary>A load, speed or temperature that the table lacks, which it would be unsafe to pass over.</summary>
    public Column? Lacking(Dimension? kind, Func<Column, bool> taken) =>
        columns.FirstOrDefault(column =>
            column.Vital
            && column.Dimension == kind
            && kind is Dimension.Force or Dimension.Speed or Dimension.Temperature
            && !taken(column)
        );

    /// <summary>What a header that was not read seems to measure.</summary>
    /// <param name="unit">That of its header or its cells.</param>
    public static Dimension? KindOf(string header, Unit? unit) =>
        unit?.Dimension
        ?? (
            Mentions(header, RatingWords) ? null
            : Mentions(header, LoadWords) ? Dimension.Force
            : Array.Exists(Words(header), word =>
                TemperatureWords.Contains(word.TrimEnd('.'), StringComparer.OrdinalIgnoreCase)
            )
                ? Dimension.Temperature
            : null
        );

    public static bool Mentions(string header, string[] stems) =>
        Array.Exists(stems, stem => header.Contains(stem, StringComparison.OrdinalIgnoreCase));

    public static bool NamesPeak(string header) => Mentions(header, PeakWords) && !Mentions(header, RatingWords);

    /// <summary>Where a header has its unit: after its first comma or bracket, or else in its last word.</summary>
    public static (string Text, bool SetOff) UnitPart(string header) =>
        header.IndexOfAny([',', '(', '['], Math.Min(1, header.Length)) is >= 0 and var at
            ? (string.Join(' ', Words(header[at..])), true)
            : (Words(header) is [_, .., var last] ? last : "", false);

    public static bool IsHourOrYear(string unit) => unit.TrimEnd('.').Equals("год", StringComparison.OrdinalIgnoreCase);

    public static Unit? UnitOf(string text, Dimension dimension) => UnitOf(Words(text), dimension);

    private static string[] Words(string header) =>
        header.Length > Spelling.LongestText
            ? []
            : header
                .Replace("%", " %", StringComparison.Ordinal)
                .Replace("\"", " \"", StringComparison.Ordinal)
                .Split(
                    [' ', '\u00a0', '\n', '\r', '\t', '_', ',', ':', '(', ')', '[', ']'],
                    StringSplitOptions.RemoveEmptyEntries
                );

    private static Unit? UnitOf(string[] words, Dimension dimension) =>
        words is ["in" or "в" or "у", _, ..]
            ? UnitOf(words[1..], dimension)
            : Units.Of(string.Concat(words), dimension)
                ?? Units.Of(string.Join('/', words), dimension)
                // In Ukrainian this is an hour and in Russian a year; the header of a life in hours is far the commoner.
                ?? (
                    words is [var only] && IsHourOrYear(only) && dimension == Dimension.Time
                        ? Units.Of("h", dimension)
                        : null
                );

    /// <param name="sure">A capital letter alone counts only for a size, a rating or a factor, or N for number would be a speed or a power.</param>
    private Heading? With(Heading heading, string[] rest, bool sure) =>
        (rest, heading.Column?.Dimension) switch
        {
            ([], var dimension) => sure || dimension is Dimension.Length or Dimension.None or Dimension.Force
                ? heading
                : null,
            (_, { } dimension) when UnitOf(rest, dimension) is { } unit => heading with { Unit = unit },
            (["шт" or "шт." or "pcs"], null) => heading,

            // As in "Radial load Fr, kN".
            ([var symbol, .. var more], _)
                when byKey[MarkingText.Key(symbol)].Any(named => named.Column == heading.Column) => With(
                heading,
                more,
                true
            ),
            _ => null,
        };
}
