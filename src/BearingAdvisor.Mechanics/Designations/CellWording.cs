using System.Text.RegularExpressions;

namespace BearingAdvisor.Mechanics.Designations;

/// <summary>Takes from a cell all that is no number: size, standard, count, maker and the words of the trade.</summary>
internal sealed partial class CellWording
{
    private readonly MarkingWords words;

    public CellWording(string text, MarkingTables tables)
    {
        words = tables.Words;
        var rest = TakePhrases(CyrillicSeals().Replace(text, "2RS"), tables.Phrases);
        rest = MarkingText.Fold(rest).Replace('№', ' ');
        rest = ItemNumber().Replace(rest, "");
        rest = NumberedPlant().Replace(rest, " ${name} ");
        rest = TakeSize(rest);
        rest = TakeStarredMaker(rest);
        rest = StandardWithNumber().Replace(rest, DropStandard);
        rest = NumberWithWord().Replace(rest, DropCount);
        rest = TrailingClass().Replace(rest, TakeClass);
        rest = TakeWords(rest);
        if (Size is null && MeasuredSize.Read(rest.Trim()) is { } wholeCell)
        {
            Size = wholeCell;
            rest = "";
        }

        Rest = rest;
    }

    /// <summary>Folded. The numbers and their marks are in it.</summary>
    public string Rest { get; }

    public MeasuredSize? Size { get; private set; }

    public string? Maker { get; private set; }

    public BearingType? Type { get; private set; }

    public bool NamesGost { get; private set; }

    /// <summary>GOST's classes with their dash, where a shop has put them after the number to sort its list.</summary>
    public string? GostClasses { get; private set; }

    /// <summary>The marks that words such as "sealed" stand for.</summary>
    public List<string> MarksInWords { get; } = [];

    private string TakePhrases(string text, IEnumerable<MarkingPhrase> phrases)
    {
        // Most cells have no word, and are spared the making of the phrases' patterns.
        if (!FourLetters().IsMatch(text))
        {
            return text;
        }

        var isOneSided = false;
        foreach (var phrase in phrases)
        {
            (text, var mark) = phrase.TakeFrom(text);
            if (mark == MarkingPhrase.OneSide)
            {
                isOneSided = true;
            }
            else if (mark is not null)
            {
                MarksInWords.Add(isOneSided ? OnOneSide(mark) : mark);
            }
        }

        return text;
    }

    private static string OnOneSide(string mark) =>
        mark switch
        {
            "2RS" => "RS",
            "ZZ" => "Z",
            _ => mark,
        };

    private string TakeSize(string text)
    {
        var (size, rest) = MeasuredSize.TakeFrom(text);
        Size = size;
        return rest;
    }

    private string TakeStarredMaker(string text)
    {
        var starred = Starred().Match(text);
        if (starred.Groups["name"].Success)
        {
            var name = starred.Groups["name"].Value;
            Maker = words.Maker(name) ?? name;
        }

        return text.Remove(starred.Index, starred.Length).Replace('*', ' ');
    }

    private string DropStandard(Match match)
    {
        var word = match.Groups["word"].Value;
        if (!words.IsStandard(word))
        {
            return match.Value;
        }

        // The number of a standard may tell the type.
        Understand(word);
        Understand(match.Groups["number"].Value);
        return " ";
    }

    private string DropCount(Match match) => words.IsCount(match.Groups["word"].Value) ? " " : match.Value;

    private string TakeClass(Match match)
    {
        GostClasses = match.Value;
        return " ";
    }

    private string TakeWords(string text)
    {
        var tail = Word().Matches(text).FirstOrDefault(word => words.StartsTail(word.Value) && HasDigitBefore(word));
        foreach (Match word in Word().Matches(text))
        {
            // The maker or the type in a tail is that of another part.
            if (tail is null || word.Index < tail.Index)
            {
                Understand(word.Value);
            }
        }

        return Word()
            .Replace(text[..(tail?.Index ?? text.Length)], word => words.IsKnown(word.Value) ? " " : word.Value);

        bool HasDigitBefore(Match word) => text[..word.Index].Any(char.IsAsciiDigit);
    }

    private void Understand(string word)
    {
        Maker ??= words.Maker(word);
        Type ??= words.Type(word);
        NamesGost |= word is "GOST" or "ГOCT";
    }

    [GeneratedRegex(@"(?<=[0-9].*)\* *(?:(?<name>\p{L}[\p{L}0-9-]*)[\p{L} ]*|[0-9]{1,2}(?![0-9]))")]
    private static partial Regex Starred();

    // ГОСТ 8338-75 or DIN 625. A bare number after ГОСТ may be the bearing's own.
    [GeneratedRegex(
        @"(?<![\p{L}0-9])(?:(?<word>\p{L}+) *(?<number>[0-9][0-9.]{2,})(?:[-:][0-9.]+)+|(?<word>DIN) *[0-9]{3}\b)"
    )]
    private static partial Regex StandardWithNumber();

    // A count stands apart from the number before it: 22212 EA is not twenty-two thousand pieces.
    [GeneratedRegex(@"(?:(?<=[0-9].*[ ,(])[0-9]{1,3}|^ *[0-9]{1,2}(?= *\p{L}+\b.*[0-9]{3})) *(?<word>\p{L}+)\b\.?")]
    private static partial Regex NumberWithWord();

    [GeneratedRegex(@"(?<=[0-9].* )[0-9]{1,3}-(?= *(?:\(|$))")]
    private static partial Regex TrailingClass();

    // Folded, these letters would count two pieces.
    [GeneratedRegex(@"(?<=[0-9][ -]*)2[Рр][Сс]\b")]
    private static partial Regex CyrillicSeals();

    [GeneratedRegex(@"^ *[0-9]{1,3}[.)] +(?=\p{L}{4}.*[0-9])")]
    private static partial Regex ItemNumber();

    // The Soviet bearing plants had numbers: 4ГПЗ or ГПЗ-23.
    [GeneratedRegex(@"(?<![\p{L}0-9])(?:[0-9]{1,2}-?(?<name>\p{L}ПЗ)|(?<name>\p{L}ПЗ)-?[0-9]{1,2})(?![\p{L}0-9-])")]
    private static partial Regex NumberedPlant();

    [GeneratedRegex(@"\p{L}{4}")]
    private static partial Regex FourLetters();

    [GeneratedRegex(@"(?<![\p{L}0-9])\p{L}+")]
    private static partial Regex Word();
}
