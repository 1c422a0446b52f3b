using System.Text.RegularExpressions;

namespace BearingAdvisor.Mechanics.Designations;

/// <summary>Bore, outside diameter and width in mm, as a fitter names a bearing whose marking is gone.</summary>
internal sealed partial record MeasuredSize(double BoreMm, double OutsideMm, double? WidthMm)
{
    private const string Length = "[0-9]{1,4}(?:[.,][0-9]{1,3})?";
    private const string Times = " *(?:MM)? *[X×*] *";

    /// <summary>Null unless the text starts with a size, such as 25x52x15.</summary>
    public static MeasuredSize? Read(string text)
    {
        var bare = MarkingText.Bare(text);
        var multiplied = Multiplied().Match(bare);
        var match = multiplied.Success ? multiplied : Listed().Match(bare);
        if (!match.Success)
        {
            return null;
        }

        var lengths = match.Groups["mm"].Captures.Select(length => MarkingText.Number(length.Value)).ToList();
        var size = new MeasuredSize(lengths[0], lengths[1], lengths.Count > 2 ? lengths[2] : null);

        // These proportions tell a size from GOST's 205Х1, and from 6-180 205.
        var isPossible = size.BoreMm < size.OutsideMm && (size.WidthMm ?? 0) < size.OutsideMm;
        var hasTwoTimesSigns = size.WidthMm is not null && multiplied.Success;
        return isPossible || hasTwoTimesSigns ? size : null;
    }

    [GeneratedRegex($"^(?<mm>{Length})(?:{Times}(?<mm>{Length})){{1,2}}")]
    private static partial Regex Multiplied();

    [GeneratedRegex($"^(?<mm>{Length})(?:[ /-]+(?<mm>{Length})){{2}} *(?:MM)?$")]
    private static partial Regex Listed();
}
