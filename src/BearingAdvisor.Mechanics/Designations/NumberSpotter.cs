using System.Text.RegularExpressions;

namespace BearingAdvisor.Mechanics.Designations;

/// <summary>
/// Finds the numbers in what is left of a cell. Letters that touch a number are its marks, known or not. Only a long
/// word, a comma or a bracket sets text apart, so that it can be passed over.
/// </summary>
/// <param name="read">Every reading of a bare marking.</param>
/// <param name="isListed">Whether the catalogue has the number.</param>
internal sealed partial class NumberSpotter(Func<string, List<Marking>> read, Func<Marking, bool> isListed)
{
    private const int MostPartsOfNumber = 8;

    // Fewer digits after a number are a count, and no counterpart.
    private const int LeastDigitsOfCounterpart = 3;

    public List<WrittenNumber> Numbers { get; } = [];

    public List<string> PassedOver { get; } = [];

    public void Search(string text)
    {
        foreach (var phrase in PhraseEnd().Split(text))
        {
            var parts = phrase.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(WithoutLoosePunctuation);
            SearchPhrase([.. parts.Where(part => part.Any(char.IsLetterOrDigit) || part is "+" or "/")]);
        }
    }

    /// <summary>Rewrites a number, if that leaves the same number with every mark known.</summary>
    public bool TryRewrite(int index, string text)
    {
        var before = Numbers[index].Readings;
        var after = read(text);
        var isSame = after.Exists(reading => reading.FullyRead && before.Any(old => old.Number == reading.Number));
        if (isSame)
        {
            Numbers[index] = new(text, after);
        }

        return isSame;
    }

    /// <summary>Rewrites a number, though that may leave a mark unknown.</summary>
    public void Rewrite(int index, string text) => Numbers[index] = new(text, read(text));

    private static string WithoutLoosePunctuation(string part) =>
        part.TrimStart('.', ':', '#', '"').TrimEnd('.', ':', '"');

    private void SearchPhrase(string[] parts)
    {
        var touchesNumber = false;
        var stray = "";
        for (var at = 0; at < parts.Length; )
        {
            var part = parts[at];
            var owner = touchesNumber ? Numbers.Count - 1 : 0;
            var startsCounterpart =
                Numbers.Count > 0 && !touchesNumber && NumberAt(parts, at) is { } next && IsListed(next);
            if (Numbers.Count > 0 && !startsCounterpart && TryRewrite(owner, $"{Numbers[owner].Text} {part}"))
            {
                at++;
            }
            else if (NumberAt(parts, at) is { } number)
            {
                at += number.Text.Count(letter => letter == ' ') + 1;
                Add(number, stray);
                stray = "";
                touchesNumber = true;
            }
            else if (touchesNumber && !LongWord().IsMatch(part))
            {
                Rewrite(owner, $"{Numbers[owner].Text} {part}");
                at++;
            }
            else
            {
                PassedOver.Add(part);
                stray = ShortLetters().IsMatch(part) ? part : "";
                touchesNumber = false;
                at++;
            }
        }
    }

    private bool IsListed(WrittenNumber number) =>
        number.Readings.Any(reading => reading.FullyRead && isListed(reading));

    // A few letters just before a number are a prefix that is not known.
    private void Add(WrittenNumber number, string stray)
    {
        Numbers.Add(number);
        if (stray.Length > 0)
        {
            PassedOver.RemoveAt(PassedOver.Count - 1);
            Rewrite(Numbers.Count - 1, $"{stray} {number.Text}");
        }
    }

    /// <summary>The longest run that the catalogue lists, else that is wholly understood, else the shortest.</summary>
    private WrittenNumber? NumberAt(string[] parts, int start)
    {
        var leastDigits = Numbers.Count == 0 ? 1 : LeastDigitsOfCounterpart;
        List<WrittenNumber> longestFirst = [];
        for (var end = Math.Min(parts.Length, start + MostPartsOfNumber); end > start; end--)
        {
            var text = string.Join(' ', parts[start..end]);
            if (text.Count(char.IsAsciiDigit) >= leastDigits && read(text.TrimStart('/')) is [_, ..] readings)
            {
                longestFirst.Add(new(text.TrimStart('/'), readings));
            }
        }

        return longestFirst.Find(IsListed)
            ?? longestFirst.Find(number => number.FullyRead)
            ?? longestFirst.LastOrDefault();
    }

    // The comma of 184009/1,5 is a decimal one.
    [GeneratedRegex(@"[()\[\];=]|(?<!/[0-9]+),|,(?![0-9])")]
    private static partial Regex PhraseEnd();

    [GeneratedRegex(@"^[\p{L}.-]{5,}$|^(?=.*\P{IsBasicLatin})\p{L}{4}$")]
    private static partial Regex LongWord();

    [GeneratedRegex("^[A-Z]{1,3}$")]
    private static partial Regex ShortLetters();
}
