using System.Text.RegularExpressions;

namespace BearingAdvisor.Mechanics.Designations;

/// <summary>
/// Reads an inch tapered bearing, which is named by its cone and its cup. LM11949/LM11910, LM 11949/910, LM11949/10,
/// 4T-LM11949/LM11910 and KLM11949-LM11910 are one set.
/// </summary>
internal static partial class InchSet
{
    private const string Source = "Timken-10481";

    private static readonly SeriesRow Kind = new(
        DesignationSystem.Iso,
        "inch",
        BearingType.TaperedRoller,
        Design: null,
        DimensionSeries: null,
        Source
    );

    public static Marking? Read(string text, CodeBook book, string? maker)
    {
        var match = ConeAndCup().Match(text);
        if (!match.Success)
        {
            return null;
        }

        var coneDigits = match.Groups["cone"].Value;
        var cupDigits = match.Groups["cup"].Value;

        // A shortened cup number starts as the cone's does.
        var omitted = Math.Max(0, coneDigits.Length - cupDigits.Length);
        var cone = match.Groups["duty"].Value + coneDigits + match.Groups["coneEnd"].Value;
        var cup = coneDigits[..omitted] + cupDigits + match.Groups["cupEnd"].Value;
        List<Mark> marks =
        [
            new("cone", cone, "inner ring with its rollers, of an inch tapered bearing", Source: Source),
            new("cup", cup, "outer ring", Source: Source),
            .. book.Split(text[match.Length..], Kind, maker),
        ];
        if (match.Groups["prefix"].Success)
        {
            marks.Insert(0, new("prefix", "K", "written by some makers before an inch number", Source: Source));
        }

        return new(DesignationSystem.Iso, Kind, $"{cone}/{cup}", Kind.Code, null, null, marks);
    }

    [GeneratedRegex(
        "^(?:4T-?|(?<prefix>K))? *(?<duty>[A-Z]{0,4})[ -]*(?<cone>[0-9]{2,6}) *-?(?<coneEnd>[A-Z]{0,3})"
            + "(?: *[/-] *| (?=[A-Z]{1,4} ?[0-9]{5}))"
            + "(?:4T-?)?[A-Z]{0,4}[ -]*(?<cup>[0-9]{2,6})(?![0-9])(?:[ -]?(?<cupEnd>[A-Z]{1,3})(?![A-Z0-9]))?"
    )]
    private static partial Regex ConeAndCup();
}
