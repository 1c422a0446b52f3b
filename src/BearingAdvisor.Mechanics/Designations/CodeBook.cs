namespace BearingAdvisor.Mechanics.Designations;

/// <summary>The series and codes of one designation system.</summary>
internal sealed class CodeBook(DesignationSystem system, IEnumerable<SeriesRow> series, IEnumerable<CodeRow> codes)
{
    private const int MostCodeLetters = 6;

    private static readonly string[] SaidOnce = ["design", "angle", "closure", "cage", "arrangement"];

    private static readonly string[] AfterNumber = ["suffix", "clearance", "precision", "grease", "noise"];

    private readonly Dictionary<string, SeriesRow> kinds = series
        .Where(row => row.System == system)
        .ToDictionary(row => row.Code);
    private readonly ILookup<string, CodeRow> byCode = codes
        .Where(row => row.System == system)
        .ToLookup(row => MarkingText.Fold(row.Code));

    public SeriesRow? Kind(string code) => kinds.GetValueOrDefault(code);

    public Mark Explain(string position, string code, string? maker = null) =>
        ToMark(AsMakerMeans([.. byCode[code].Where(row => row.Position == position)], maker))
        ?? new Mark(position, code, null);

    /// <summary>Splits the text after the number into marks. What cannot be read stays unexplained.</summary>
    public List<Mark> Split(string text, SeriesRow kind, string? maker)
    {
        List<Mark> marks = [];
        foreach (var word in text.Split([' ', '-', '/', '.', '_'], StringSplitOptions.RemoveEmptyEntries))
        {
            marks.AddRange(SplitWord(word, marks, kind, maker));
        }

        return marks;
    }

    private List<Mark> SplitWord(string word, List<Mark> earlier, SeriesRow kind, string? maker)
    {
        List<Mark> marks = [];
        var rest = word;
        while (rest.Length > 0)
        {
            var mark = LongestCode(rest, kind, maker);
            if (mark is null || !CanFollow(mark, [.. earlier, .. marks], startsWord: marks.Count == 0))
            {
                // A closure or variant is never dropped. Other letters may be just the start of an unknown code.
                var mustKeep = marks.Exists(known => known.Has("closure") || known.Has("variant"));
                return mustKeep ? [.. marks, new("suffix", rest, null)] : [new("suffix", word, null)];
            }

            marks.Add(WithVersionDigit(mark, rest[mark.Code.Length..]));
            rest = rest[marks[^1].Code.Length..];
        }

        return marks;
    }

    // Letters that break the makers' grammar, as PP or LL do, are some other maker's code and not two of ours.
    private static bool CanFollow(Mark mark, List<Mark> earlier, bool startsWord)
    {
        var isRepeated = earlier.Exists(other => other.Code == mark.Code);
        var contradicts = SaidOnce.Where(mark.Has).Any(effect => earlier.Exists(other => other.Has(effect)));
        var isLateDesign = mark.Has("design") && !startsWord;
        var lacksDesign = mark.Has("after-design") && !earlier.Exists(other => other.Has("design"));
        return !(isRepeated || contradicts || isLateDesign || lacksDesign);
    }

    private Mark? LongestCode(string text, SeriesRow kind, string? maker)
    {
        for (var length = Math.Min(MostCodeLetters, text.Length); length > 0; length--)
        {
            var possible = byCode[text[..length]]
                .Where(StandsAfterNumber)
                .Where(row => row.AppliesTo.Count == 0 || row.AppliesTo.Any(kind.IsCalled))
                .ToList();
            var rows = AsMakerMeans(possible, maker);
            var mark = ToMark(rows.FindAll(row => row.AppliesTo.Count > 0)) ?? ToMark(rows);
            if (mark is not null)
            {
                return mark;
            }
        }

        return null;
    }

    // GOST writes its classes before the number.
    private bool StandsAfterNumber(CodeRow row) =>
        system == DesignationSystem.Gost ? row.Position is "suffix" or "grease" : AfterNumber.Contains(row.Position);

    private static List<CodeRow> AsMakerMeans(List<CodeRow> rows, string? maker)
    {
        var own = rows.FindAll(row => row.IsMakersOwn && row.IsOf(maker));
        return own.Count > 0 ? own : rows.FindAll(row => !row.IsMakersOwn);
    }

    // E1, TVP2, К3: one digit after a letter numbers a version of the same feature.
    private static Mark WithVersionDigit(Mark mark, string rest)
    {
        var isOneDigit = rest is [>= '1' and <= '9', ..] and not [_, >= '0' and <= '9', ..];
        var startsClosure = rest is ['2', 'R' or 'Z', ..];

        // Z2 is a noise grade and C6 is no contact angle, so closures and angles have only their listed codes.
        var hasVersions = char.IsLetter(mark.Code[^1]) && !mark.Has("closure") && !mark.Has("angle");
        return isOneDigit && hasVersions && !startsClosure
            ? mark with
            {
                Code = mark.Code + rest[0],
                Meaning = $"{mark.Meaning}, version {rest[0]}",
            }
            : mark;
    }

    private static Mark? ToMark(List<CodeRow> rows)
    {
        if (rows is not [var first, ..])
        {
            return null;
        }

        var meanings = rows.Select(row => row.Maker is null ? row.Meaning : $"{row.Meaning} ({row.Maker})");
        return new(first.Position, first.Code, string.Join("; ", meanings), first.Effect, first.Source);
    }
}
