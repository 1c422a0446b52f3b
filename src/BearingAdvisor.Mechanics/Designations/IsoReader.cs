using System.Text.RegularExpressions;

namespace BearingAdvisor.Mechanics.Designations;

/// <summary>Reads the designations of Western and Japanese makers: prefix, series, bore code, suffixes.</summary>
internal sealed partial class IsoReader(CodeBook book, IReadOnlyList<NumberForm> forms)
{
    private const double LeastCodedBoreMm = 10;

    public IEnumerable<Marking> Read(string text, string? maker)
    {
        var prefix = Prefix().Match(text);
        var body = text[prefix.Length..];
        Mark[] left = prefix.Success ? [book.Explain("prefix", prefix.Groups["code"].Value, maker)] : [];

        // A space usually ends the number (6205 2RS), but may also fall inside it (62 05).
        var marking = NumberForm.ReadFirst(forms, body, book, maker)
            ?? ReadBody(body, maker)
            ?? ReadBody(body.Replace(" ", "", StringComparison.Ordinal), maker);
        if (marking is not null)
        {
            yield return marking with
            {
                Marks = [.. left, .. marking.Marks],
            };
        }

        if (InchSet.Read(text, book, maker) is { } set)
        {
            yield return set;
        }
    }

    private Marking? ReadBody(string body, string? maker)
    {
        foreach (var split in Splits(body))
        {
            if (book.Kind(split.Series) is { } kind && split.BoreMm != 0 && ComesInThisForm(kind, split))
            {
                return ToMarking(split, kind, maker);
            }
        }

        return null;
    }

    // 305 is no double-row bearing of 5 mm, which is written 30/5.
    private static bool ComesInThisForm(SeriesRow kind, Split split) =>
        kind is not { Type: BearingType.AngularContactBall, Design: "double-row" } || split.BoreCode.Length > 1;

    private Marking ToMarking(Split split, SeriesRow kind, string? maker)
    {
        List<Mark> marks =
        [
            new("series", split.Series, Describe(kind), Source: kind.Source),
            new("bore", split.BoreCode, DescribeBore(split, kind), Source: kind.Source),
            .. book.Split(split.Suffixes, kind, maker),
        ];

        // Miniatures of the two spellings differ in width once they are closed, so they stay apart.
        var series = split.BoreMm >= LeastCodedBoreMm ? kind.SameAs ?? split.Series : split.Series;
        var number = series + split.BoreCode;
        return new(DesignationSystem.Iso, kind, number, split.Series, kind.DimensionSeries, split.BoreMm, marks);
    }

    private static string DescribeBore(Split split, SeriesRow kind)
    {
        var remark = kind.Design switch
        {
            "ringless" when split.Series.StartsWith('R') => " for the missing inner ring; the raceway is larger",
            "double-direction" => " for the housing washers; the centre washer's bore is smaller",
            _ => "",
        };
        return FormattableString.Invariant($"{split.BoreMm} mm{remark}");
    }

    private string Describe(SeriesRow kind)
    {
        var letters = string.Concat(kind.Code.TakeWhile(char.IsLetter));
        var name = book.Explain("type", letters).Meaning ?? NameInWords(kind);
        return kind.DimensionSeries is { } dimensions ? $"{name}; dimension series {dimensions}" : name;
    }

    private static string NameInWords(SeriesRow kind)
    {
        var type = Capitals().Replace(kind.Type.ToString(), " $0").Trim().ToLowerInvariant();
        return $"{kind.Design} {type}".Trim();
    }

    // Every way in which the text could divide into series, bore and suffixes, likeliest first.
    private static IEnumerable<Split> Splits(string body)
    {
        var plain = BoreInMillimetres().Match(body);
        if (plain.Success)
        {
            var bore = plain.Groups["bore"].Value;
            var series = plain.Groups["series"].Value + plain.Groups["size"].Value;
            var boreCode = plain.Groups["angle"].Value + bore + plain.Groups["width"].Value;
            yield return new(series, boreCode, MarkingText.Number(bore), body[plain.Length..]);
        }

        var coded = Coded().Match(body);
        if (!coded.Success || LongConeAndCup().IsMatch(body))
        {
            yield break;
        }

        var letters = coded.Groups["letters"].Value;
        var digits = coded.Groups["digits"].Value;
        var suffixes = body[coded.Length..];
        if (coded.Groups["bore"].Success)
        {
            var stated = coded.Groups["bore"].Value;
            var boreMm = MarkingText.Number(stated);
            yield return new(letters + digits, "/" + stated.Replace(',', '.'), boreMm, suffixes);
            if (digits.Length == 5)
            {
                yield return new(letters + digits[..3], $"{digits[3..]}/{stated}", boreMm, suffixes);
            }

            yield break;
        }

        if (LastTwoStartsClosure(digits, suffixes))
        {
            yield return ByCode(letters, digits[..^1], "2" + suffixes);
        }

        if (digits.Length >= 3)
        {
            yield return ByCode(letters, digits, suffixes);
        }
    }

    // In 62052RS and 6082Z the last 2 belongs to the closure; in 6202Z and 6212RS it is part of the bore code.
    private static bool LastTwoStartsClosure(string digits, string suffixes)
    {
        var isWholeWithoutIt = digits.Length >= 5 || (digits.Length == 4 && digits[2] > '3');
        var closureFollows = suffixes is ['R', 'S' or 'Z' or 'U' or 'D' or 'K', ..] or ['Z'] or ['Z', not 'Z', ..];
        return digits.EndsWith('2') && isWholeWithoutIt && closureFollows;
    }

    // Three bare digits are a miniature bearing, whose last digit is the bore.
    private static Split ByCode(string letters, string digits, string suffixes) =>
        letters.Length == 0 && digits.Length == 3
            ? new(digits[..2], digits[2..], MarkingText.Number(digits[2..]), suffixes)
            : new(letters + digits[..^2], digits[^2..], MarkingText.BoreFromCode(digits[^2..]), suffixes);

    [GeneratedRegex(
        @"^(?<code>WA?|HR|4T|5S|7E|TS[234]|E2\.|FL?|SS?|B|HCB|HSS|HCS|X|E[CT]|TM)[ -]*(?=[0-9]|N[UJ]|[HB]K|T[2-7]|M?R)"
    )]
    private static partial Regex Prefix();

    [GeneratedRegex(
        "^(?:(?<letters>BS2)|(?<letters>[A-Z]{0,4}))[ -]*(?<digits>[0-9]{2,6})" + MarkingText.StatedBorePattern
    )]
    private static partial Regex Coded();

    // The four lines read markings such as NK 40/20 or BA 5, HK 2016, T2EE 040 and 40 TMP 93.
    [GeneratedRegex(
        "^(?:(?<series>NKIS|NKI|NKS|NK|BA)[ -]*(?<bore>[0-9]{1,3})(?<width>/[0-9]{1,2})?"
            + "|(?<series>HK|BK)[ -]*(?<bore>[0-9]{2})(?<width>[0-9]{2})"
            + "|(?<series>T)(?<angle>[2-7][A-G]{2}) *(?<bore>[0-9]{3})"
            + "|(?<bore>[0-9]{2,3}) *(?<series>TMP) *(?<size>[0-9]{2}))"
    )]
    private static partial Regex BoreInMillimetres();

    // The inch set 33281/33461 only looks like series 332 with a bore.
    [GeneratedRegex("^[0-9]{5}[A-Z]*/[0-9]{5}")]
    private static partial Regex LongConeAndCup();

    [GeneratedRegex("[A-Z]")]
    private static partial Regex Capitals();

    private sealed record Split(string Series, string BoreCode, double BoreMm, string Suffixes);
}
