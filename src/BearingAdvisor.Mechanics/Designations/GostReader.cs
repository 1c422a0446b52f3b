using System.Text.RegularExpressions;

namespace BearingAdvisor.Mechanics.Designations;

/// <summary>Reads GOST 3189-89. Digits from the right: 1–2 bore, 3 diameter series, 4 type, 5–6 design, 7 width series.</summary>
internal sealed partial class GostReader(CodeBook book)
{
    private const string Standard = "gost-3189";

    public Marking? Read(string text)
    {
        var match = Shape().Match(text.Replace(" ", "", StringComparison.Ordinal));
        if (!match.Success)
        {
            return null;
        }

        var (written, slash) = (match.Groups["digits"].Value, match.Groups["bore"].Value.Replace(',', '.'));
        var boreDigits = slash.Length > 0 ? (MarkingText.Number(slash) < 10 ? "0" : "00") : "";
        var digits = (written + boreDigits).PadLeft(7, '0');
        if (digits.Length > 7 || (book.Kind(digits[1..4]) ?? book.Kind(digits[3..4])) is not { } kind)
        {
            return null;
        }

        // Under 10 mm the third digit is 0, and the diameter series moves to the second.
        var miniature = digits[4] == '0';
        var diameterSeries = miniature ? digits[5] : digits[4];
        var boreCode =
            slash.Length > 0 ? "/" + slash
            : miniature ? digits[6..]
            : digits[5..];
        var bore =
            slash.Length > 0 ? MarkingText.Number(slash)
            : miniature ? MarkingText.Number(boreCode)
            : MarkingText.BoreFromCode(boreCode);
        if (bore == 0 || (miniature && bore >= 10))
        {
            return null;
        }

        var thrust = digits[3] is '8' or '9';
        var approximate =
            slash.Length == 0 && (miniature ? diameterSeries == '5' : diameterSeries == '9' && digits[0] == '0');
        List<Mark> marks =
        [
            .. LeftMarks(match.Groups["left"].Value),
            book.Explain(thrust ? "height-series" : "width-series", digits[..1]),
            book.Explain("design", digits[1..4]) with
            {
                Code = digits[1..3],
            },
            book.Explain("type", digits[3..4]),
            book.Explain("diameter-series", diameterSeries.ToString()),
            new(
                "bore",
                boreCode,
                FormattableString.Invariant($"{(approximate ? "about " : "")}{bore} mm"),
                Source: Standard
            ),
            .. book.Split(match.Groups["right"].Value, kind, "suffix", "grease"),
        ];
        var number = slash.Length > 0 ? $"{written}/{slash}" : written;
        var series = (digits[..5] + "00").TrimStart('0');
        return new(
            DesignationSystem.Gost,
            kind,
            number,
            miniature ? written[..^1] + "0" : series,
            DimensionSeries(digits[0], diameterSeries, thrust),
            bore,
            marks
        );
    }

    // Read leftwards from the dash: class, clearance, friction row, category.
    private List<Mark> LeftMarks(string left)
    {
        List<Mark> marks = [];
        var places = new Queue<string>(["precision", "clearance", "friction-torque"]);
        foreach (
            var code in left.Replace("6X", "X", StringComparison.Ordinal).Reverse().Select(letter => letter.ToString())
        )
        {
            var takesPlace = code is not ("A" or "B" or "Y") && places.Count > 0;
            var place = takesPlace ? places.Dequeue() : "prefix";
            marks.Insert(0, book.Explain(code == "M" ? "prefix" : place, code));
        }

        return marks;
    }

    // GOST's extra-light series 1 is ISO's 0, its wide series 5 and 6 are ISO's 22 and 23, and its narrow 7 is ISO's 0.
    private static string DimensionSeries(char width, char diameter, bool thrust) =>
        (thrust, width, diameter) switch
        {
            (true, _, _) => $"{(width == '0' ? '1' : width)}{diameter}",
            (_, '0', '1') => "10",
            (_, '0', '5') => "22",
            (_, '0', '6') => "23",
            _ => $"{(width == '7' ? '0' : width)}{diameter switch { '1' => '0', '7' => '1', _ => diameter }}",
        };

    [GeneratedRegex(
        @"^(?:(?<left>[ABC]?[0-9]?[0-9MH]?(?:6X|[0-9XT])Y?)-(?=[0-9]{2}))?(?<digits>[0-9]{1,7})(?:/(?<bore>[0-9]{1,4}(?:[.,][0-9])?))?(?<right>\p{L}.*)?$"
    )]
    private static partial Regex Shape();
}
