namespace BearingAdvisor.Mechanics.Designations;

/// <summary>The series and codes of one designation system.</summary>
internal sealed class CodeBook(DesignationSystem system, IEnumerable<SeriesRow> series, IEnumerable<CodeRow> codes)
{
    private readonly Dictionary<string, SeriesRow> kinds = series.Where(row => row.System == system).ToDictionary(row => row.Code);
    private readonly ILookup<string, CodeRow> byCode = codes.Where(row => row.System == system).ToLookup(row => MarkingText.Fold(row.Code));

    public SeriesRow? Kind(string code) => kinds.GetValueOrDefault(code);

    public Mark Explain(string position, string code) => Find(code, [position]) ?? new Mark(position, code, null);

    /// <summary>Splits a run of marks, longest known code first. What is in no table stays as one unexplained mark.</summary>
    public List<Mark> Split(string text, params string[] positions)
    {
        const int LongestCode = 6;
        List<Mark> marks = [];
        foreach (var word in text.Split([' ', '-', '/', '.', '_'], StringSplitOptions.RemoveEmptyEntries))
        {
            for (var rest = word; rest.Length > 0; rest = rest[marks[^1].Code.Length..])
            {
                var mark = Enumerable.Range(1, Math.Min(LongestCode, rest.Length)).Reverse()
                    .Select(length => Find(rest[..length], positions)).FirstOrDefault(found => found is not null);
                marks.Add(mark is null ? new Mark(positions[0], rest, null) : WithVersionDigit(mark, rest[mark.Code.Length..]));
            }
        }

        return marks;
    }

    // E1, TVP2, К3: one digit after a letter numbers a version of the same feature. The 2 of 2RS or 2Z starts a closure.
    private static Mark WithVersionDigit(Mark mark, string rest) =>
        char.IsLetter(mark.Code[^1]) && rest is [>= '1' and <= '9', ..] and not ['2', 'R' or 'Z', ..] and not [_, >= '0' and <= '9', ..]
            ? mark with { Code = mark.Code + rest[0], Meaning = $"{mark.Meaning}, version {rest[0]}" }
            : mark;

    private Mark? Find(string code, string[] positions)
    {
        var rows = byCode[code].Where(row => positions.Contains(row.Position)).ToList();
        return rows.Count == 0 ? null : new Mark(
            rows[0].Position,
            rows[0].Code,
            string.Join("; ", rows.Select(row => row.Maker is null ? row.Meaning : $"{row.Meaning} ({row.Maker})")),
            rows[0].Effect,
            rows[0].Source);
    }
}
