using System.Text.RegularExpressions;

namespace BearingAdvisor.Mechanics.Designations;

/// <summary>Reads the designations of Western and Japanese makers: prefix, series, bore code, suffixes.</summary>
internal sealed partial class IsoReader(CodeBook book)
{
    public Marking? Read(string text)
    {
        var prefix = Prefix().Match(text);
        var body = text[prefix.Length..];
        Mark[] left = prefix.Success ? [book.Explain("prefix", prefix.Groups["code"].Value)] : [];

        // A space usually ends the number (6205 2RS), but may also fall inside it (62 05).
        return ReadBody(body, left) ?? ReadBody(body.Replace(" ", "", StringComparison.Ordinal), left);
    }

    private Marking? ReadBody(string body, Mark[] left)
    {
        foreach (var (series, boreCode, bore, rest) in Splits(body))
        {
            if (book.Kind(series) is not { } kind || bore == 0)
            {
                continue;
            }

            var counted =
                kind.Design == "ringless" && series.StartsWith('R')
                    ? " for the missing inner ring; the raceway is larger"
                    : "";
            List<Mark> marks =
            [
                .. left,
                new("series", series, Describe(kind), Source: kind.Source),
                new("bore", boreCode, FormattableString.Invariant($"{bore} mm{counted}"), Source: kind.Source),
                .. book.Split(rest, kind, "suffix", "clearance", "precision"),
            ];
            return new(DesignationSystem.Iso, kind, series + boreCode, series, kind.DimensionSeries, bore, marks);
        }

        return null;
    }

    private string Describe(SeriesRow kind)
    {
        var letters = string.Concat(kind.Code.TakeWhile(char.IsLetter));
        var name = book.Explain("type", letters).Meaning
            ?? $"{kind.Design} {Words().Replace(kind.Type.ToString(), " $0").Trim().ToLowerInvariant()}".Trim();
        return kind.DimensionSeries is { } dimensions ? $"{name}; dimension series {dimensions}" : name;
    }

    // Every way in which the text could divide into series, bore and suffixes, likeliest first.
    private static IEnumerable<(string Series, string BoreCode, double Bore, string Suffixes)> Splits(string body)
    {
        if (BoreInMillimetres().Match(body) is { Success: true } plain)
        {
            var bore = plain.Groups["bore"].Value;
            yield return (
                plain.Groups["series"].Value + plain.Groups["size"].Value,
                plain.Groups["angle"].Value + bore + plain.Groups["width"].Value,
                MarkingText.Number(bore),
                body[plain.Length..]
            );
        }

        if (Coded().Match(body) is not { Success: true } coded)
        {
            yield break;
        }

        var (letters, digits, rest) = (
            coded.Groups["letters"].Value,
            coded.Groups["digits"].Value,
            body[coded.Length..]
        );
        if (coded.Groups["bore"] is { Success: true, Value: var slash })
        {
            var bore = MarkingText.Number(slash);
            yield return (letters + digits, "/" + slash.Replace(',', '.'), bore, rest);
            if (digits.Length == 5)
            {
                yield return (letters + digits[..3], $"{digits[3..]}/{slash}", bore, rest);
            }

            yield break;
        }

        // In 62052RS and 6082Z the last 2 belongs to the closure; in 6202Z and 6212RS it is part of the bore code.
        if (digits is [_, _, _, _, .., '2'] or [_, _, > '3', '2'] && rest is ['R' or 'Z', ..] and not ['Z', 'Z', ..])
        {
            yield return ByCode(letters, digits[..^1], "2" + rest);
        }

        if (digits.Length >= 3)
        {
            yield return ByCode(letters, digits, rest);
        }
    }

    // Three bare digits are a miniature bearing, whose last digit is the bore.
    private static (string, string, double, string) ByCode(string letters, string digits, string rest) =>
        letters.Length == 0 && digits.Length == 3
            ? (digits[..2], digits[2..], MarkingText.Number(digits[2..]), rest)
            : (letters + digits[..^2], digits[^2..], MarkingText.BoreFromCode(digits[^2..]), rest);

    [GeneratedRegex(@"^(?<code>W|HR|4T|5S|TS[234]|E2\.)[ -]*(?=[0-9N])")]
    private static partial Regex Prefix();

    [GeneratedRegex(
        @"^(?:(?<letters>BS2)|(?<letters>[A-Z]{0,3}))[ -]*(?<digits>[0-9]{2,6})(?:/(?<bore>[0-9]{1,4}(?:[.,][0-9])?))?"
    )]
    private static partial Regex Coded();

    // NK 40/20, HK 2016, BA 5, T2EE 040, 40 TMP 93.
    [GeneratedRegex(
        @"^(?:(?<series>NKIS|NKI|NKS|NK|BA)[ -]*(?<bore>[0-9]{1,3})(?<width>/[0-9]{1,2})?|(?<series>HK|BK)[ -]*(?<bore>[0-9]{2})(?<width>[0-9]{2})|(?<series>T)(?<angle>[2-7][A-G]{2}) *(?<bore>[0-9]{3})|(?<bore>[0-9]{2,3}) *(?<series>TMP) *(?<size>[0-9]{2}))"
    )]
    private static partial Regex BoreInMillimetres();

    [GeneratedRegex("[A-Z]")]
    private static partial Regex Words();
}
