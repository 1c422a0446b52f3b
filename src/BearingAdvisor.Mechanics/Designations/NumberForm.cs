using System.Text.RegularExpressions;

namespace BearingAdvisor.Mechanics.Designations;

/// <summary>A way of numbering that has no series and bore code, as with inserts, joints and inch bearings.</summary>
/// <param name="Pattern">Its group bore is in mm, and its group code is a bore code. It may have neither.</param>
/// <param name="Number">The basic number in one spelling, made of the pattern's groups.</param>
/// <param name="Name">What such a bearing is, with its article.</param>
internal sealed record NumberForm(string Pattern, string Number, SeriesRow Kind, string Name)
{
    private Regex Shape => field ??= new(Pattern, RegexOptions.CultureInvariant);

    public static Marking? ReadFirst(IEnumerable<NumberForm> forms, string text, CodeBook book, string? maker) =>
        forms.Select(form => form.Read(text, book, maker)).FirstOrDefault(marking => marking is not null);

    public static double? BoreIn(Match match)
    {
        if (match.Groups["bore"].Success)
        {
            return MarkingText.Number(match.Groups["bore"].Value);
        }

        // An inch suffix, as in UC205-16, overrides the code.
        var isCoded = match.Groups["code"].Success && !match.Groups["inch"].Success;
        return isCoded ? MarkingText.BoreFromCode(match.Groups["code"].Value) : null;
    }

    private Marking? Read(string text, CodeBook book, string? maker)
    {
        var match = Shape.Match(text);
        if (!match.Success)
        {
            return null;
        }

        var number = match.Result(Number).Replace(" ", "", StringComparison.Ordinal);
        var series = string.Concat(number.TakeWhile(char.IsLetter));
        List<Mark> marks =
        [
            new("number", number, Name, Source: Kind.Source),
            .. book.Split(text[match.Length..], Kind, maker),
        ];
        return new(Kind.System, Kind, number, series.Length > 0 ? series : number, null, BoreIn(match), marks);
    }
}
