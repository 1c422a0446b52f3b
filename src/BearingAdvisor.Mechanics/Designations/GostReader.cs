using System.Text.RegularExpressions;

namespace BearingAdvisor.Mechanics.Designations;

/// <summary>Reads GOST 3189-89: classes before a dash, the basic number, and suffixes.</summary>
internal sealed partial class GostReader(CodeBook book)
{
    private const string Standard = "gost-3189";

    public Marking? Read(string text)
    {
        var match = Shape().Match(IdleSpace().Replace(text, ""));
        if (!match.Success)
        {
            return null;
        }

        var number = new GostNumber(match.Groups["digits"].Value, match.Groups["bore"].Value.Replace(',', '.'));
        var kind = book.Kind(number.DesignAndType) ?? book.Kind(number.Type);
        if (number.IsTooLong || kind is null || !number.HasPossibleBore)
        {
            return null;
        }

        List<Mark> marks =
        [
            .. LeftMarks(match.Groups["left"].Value),
            .. NumberMarks(number),
            .. book.Split(match.Groups["right"].Value, kind, maker: null),
        ];
        return new(
            DesignationSystem.Gost,
            kind,
            number.Text,
            number.Series,
            number.IsoDimensionSeries(),
            number.BoreMm,
            marks
        );
    }

    private Mark[] NumberMarks(GostNumber number)
    {
        var width = book.Explain(number.IsThrust ? "height-series" : "width-series", number.WidthSeries);

        // What the design digits mean depends on the type.
        var design = book.Explain("design", number.DesignAndType) with { Code = number.Design };
        var type = book.Explain("type", number.Type);
        var diameter = book.Explain("diameter-series", number.DiameterSeries.ToString());
        var about = number.IsBoreApproximate ? "about " : "";
        var bore = new Mark(
            "bore",
            number.BoreCode,
            FormattableString.Invariant($"{about}{number.BoreMm} mm"),
            Effect: number.IsBoreApproximate ? "approximate" : null,
            Source: Standard
        );
        return [width, design, type, diameter, bore];
    }

    // Read leftwards from the dash: class, clearance, friction row, category.
    private List<Mark> LeftMarks(string left)
    {
        List<Mark> marks = [];
        var places = new Queue<string>(["precision", "clearance", "friction-torque"]);
        var letters = left.Replace("6X", "X", StringComparison.Ordinal);
        foreach (var letter in letters.Reverse())
        {
            var takesPlace = letter is not ('A' or 'B' or 'Y') && places.Count > 0;
            var place = takesPlace ? places.Dequeue() : "prefix";
            marks.Insert(0, book.Explain(letter == 'M' ? "prefix" : place, letter.ToString()));
        }

        return marks;
    }

    [GeneratedRegex(
        "^(?:(?<left>[ABC]?[0-9]?[0-9MH]?(?:6X|[0-9XT])Y?)-(?=[0-9]{2}))?"
            + "(?<digits>[0-9]{1,7})"
            + MarkingText.StatedBorePattern
            + @"(?<right>(?:-?\p{L}|[ -]2[RZ]).*)?$"
    )]
    private static partial Regex Shape();

    // A space matters only before a Western closure, whose 2 would otherwise join the number.
    [GeneratedRegex(" (?!2[RZ])")]
    private static partial Regex IdleSpace();
}
