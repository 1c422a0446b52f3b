using BearingAdvisor.Cases;
using BearingAdvisor.Mechanics.Designations;

namespace BearingAdvisor.Spreadsheets.Tables;

/// <summary>What the text of a header tells by itself: its words, its unit and what it seems to measure.</summary>
internal static class HeaderText
{
    private static readonly char[] WordBreaks = [' ', '\u00a0', '\n', '\r', '\t', '_', ',', ':', '(', ')', '[', ']'];

    /// <summary>The signs for per cent and inch are words of their own. An overlong header has no words.</summary>
    public static string[] Words(string header)
    {
        if (header.Length > Spelling.LongestText)
        {
            return [];
        }

        var spaced = header.Replace("%", " %", StringComparison.Ordinal).Replace("\"", " \"", StringComparison.Ordinal);
        return spaced.Split(WordBreaks, StringSplitOptions.RemoveEmptyEntries);
    }

    /// <summary>Whether two headers differ only in letter case, spacing and the like.</summary>
    public static bool AreAlike(string typed, string header)
    {
        var key = MarkingText.Key(typed);
        return key.Length > 0 && key == MarkingText.Key(header);
    }

    /// <summary>Where a header has its unit: set off by its first comma or bracket, or else in its last word.</summary>
    public static (string Text, bool SetOff) UnitPart(string header)
    {
        var opening = header.IndexOfAny([',', '(', '['], Math.Min(1, header.Length));
        if (opening >= 0)
        {
            return (string.Join(' ', Words(header[opening..])), true);
        }

        var words = Words(header);
        return (words.Length > 1 ? words[^1] : "", false);
    }

    /// <summary>The header's unit, of whatever dimension.</summary>
    public static Unit? AnyUnitIn(string header) => Units.Find(UnitPart(header).Text);

    public static Unit? UnitOf(string text, Dimension dimension) => UnitOf(Words(text), dimension);

    public static Unit? UnitOf(string[] words, Dimension dimension)
    {
        if (words.Length > 1 && SheetWords.Has("before-unit", words[0]))
        {
            return UnitOf(words[1..], dimension);
        }

        var unit = Units.Of(string.Concat(words), dimension) ?? Units.Of(string.Join('/', words), dimension);
        if (unit is not null)
        {
            return unit;
        }

        // A life is headed in hours far more often than in years.
        var meansHours = dimension == Dimension.Time && words.Length == 1 && IsHourOrYear(words[0]);
        return meansHours ? Units.Of("h", dimension) : null;
    }

    /// <summary>One word is an hour in Ukrainian and a year in Russian.</summary>
    public static bool IsHourOrYear(string unit) => SheetWords.HasInAnyCase("hour-or-year", unit.TrimEnd('.'));

    /// <summary>What a header that was not read seems to measure, going by its words.</summary>
    public static Dimension? ApparentDimension(string header)
    {
        if (NamesRating(header))
        {
            return null;
        }

        if (SheetWords.HasStem("load-stem", header))
        {
            return Dimension.Force;
        }

        return Array.Exists(Words(header), IsTemperatureWord) ? Dimension.Temperature : null;
    }

    public static bool NamesPeak(string header) => SheetWords.HasStem("peak-stem", header) && !NamesRating(header);

    // A rating tells what a part may take, and not what it is given.
    private static bool NamesRating(string header) => SheetWords.HasStem("rating-stem", header);

    private static bool IsTemperatureWord(string word) => SheetWords.HasInAnyCase("temperature", word.TrimEnd('.'));
}
