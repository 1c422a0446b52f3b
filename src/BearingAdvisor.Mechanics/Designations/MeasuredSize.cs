using System.Text.RegularExpressions;

namespace BearingAdvisor.Mechanics.Designations;

/// <summary>Bore, outside diameter and width in mm, as a fitter names a bearing whose marking is gone.</summary>
internal sealed partial record MeasuredSize(double BoreMm, double OutsideMm, double? WidthMm)
{
    private const string Length = "[0-9]{1,4}(?:[.,][0-9]{1,3})?";
    private const string Times = " *(?:MM)? *[X×*] *";

    /// <summary>A size of three lengths anywhere in a folded text, and the text without it.</summary>
    public static (MeasuredSize? Size, string Remainder) TakeFrom(string text)
    {
        var match = ThreeMultiplied().Match(text);
        if (!match.Success)
        {
            return (null, text);
        }

        // Some lists put the outside diameter first, or the width second.
        var lengths = LengthsIn(match);
        var outside = lengths.Max();
        lengths.Remove(outside);
        return (new(lengths[0], outside, lengths[1]), text.Remove(match.Index, match.Length).Insert(match.Index, " "));
    }

    /// <summary>Null unless the folded text is a size that could also be a number, as 25x52 or 25-52-15.</summary>
    public static MeasuredSize? Read(string text)
    {
        var match = Loose().Match(text);
        if (!match.Success)
        {
            return null;
        }

        var lengths = LengthsIn(match);
        var size = new MeasuredSize(lengths[0], lengths[1], lengths.Count > 2 ? lengths[2] : null);

        // These proportions tell a size from GOST's 205Х1, and from 6-180 205.
        var isPossible = size.BoreMm < size.OutsideMm && (size.WidthMm ?? 0) < size.OutsideMm;
        return isPossible ? size : null;
    }

    /// <summary>Whether the bearing has this size. A rod end has no outside diameter to go by.</summary>
    public bool Fits(Bearing bearing, double toleranceMm)
    {
        bool IsNear(double? measured, double? own) =>
            measured is null || Math.Abs(measured.Value - (own ?? 0)) <= toleranceMm;
        return IsNear(BoreMm, bearing.BoreMm)
            && IsNear(OutsideMm, bearing.OutsideMm)
            && IsNear(WidthMm, bearing.WidthMm);
    }

    public override string ToString() =>
        FormattableString.Invariant($"{BoreMm}×{OutsideMm}×{WidthMm}").TrimEnd('×') + " mm";

    private static List<double> LengthsIn(Match match) =>
        [.. match.Groups["mm"].Captures.Select(length => MarkingText.Number(length.Value))];

    // K 20x26x17 is the designation of a needle cage.
    [GeneratedRegex($@"(?<![\p{{L}}0-9.]|[0-9],|\bK[ -]+)(?<mm>{Length})(?:{Times}(?<mm>{Length})){{2}} *(?:MM)?")]
    private static partial Regex ThreeMultiplied();

    [GeneratedRegex($"^(?<mm>{Length})(?:{Times}(?<mm>{Length})|(?:[ /-]+(?<mm>{Length})){{2}}) *(?:MM)?$")]
    private static partial Regex Loose();
}
