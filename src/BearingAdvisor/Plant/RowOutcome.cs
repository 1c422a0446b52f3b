using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Plant;

/// <summary>What a list's output and summary keep of one row's answer.</summary>
internal sealed record RowOutcome(int Row, string? Tag, object?[] Cells)
{
    private static readonly (string Header, Func<Answer, object?> Cell)[] Columns =
    [
        ("verdict", answer => answer.Verdict),
        ("designation", answer => answer.Results.Bearing?.Designation ?? answer.Results.Liner?.Id),
        ("basic_life_h", answer => Shown(answer)?.BasicLifeH),
        ("bearing_maker", answer => answer.Results.Bearing?.Maker),
        ("order_designation", answer => answer.Results.OrderDesignation),
        ("modified_life_h", answer => Shown(answer)?.ModifiedLifeH),
        ("static_safety", answer => Shown(answer)?.StaticSafety),
        ("lubrication_method", answer => Shown(answer)?.Lubrication?.Method ?? Shown(answer)?.Construction?.Lubricant),
        ("product", answer => Shown(answer)?.Lubrication?.Product ?? Shown(answer)?.Film?.Oil),
        ("relubrication_g", answer => Shown(answer)?.RelubricationG),
        ("relubrication_interval_h", answer => Shown(answer)?.RelubricationIntervalH),
        ("seal", answer => Shown(answer)?.Seals?.Choice),
        ("reason", Reason),
        ("cures", answer => answer.Results.Cures is { } cures ? string.Join(' ', cures.Select(cure => cure.Change)) : null),
        ("decision_id", answer => answer.Id),
        ("error", _ => null),
    ];

    public static IReadOnlyList<string> Headers { get; } = [.. Columns.Select(column => column.Header)];

    /// <summary>Null for a row that could not be read.</summary>
    public Verdict? Verdict => Cells[0] as Verdict?;

    public string? Subject => Cells[1] as string;

    public string? Id => Cells[^2] as string;

    public string? Why => (Cells[^1] ?? Cells[^4]) as string;

    /// <summary>Of the check that comes nearest to its limit, or breaks it by most.</summary>
    public double Margin { get; init; }

    public bool IsAdvised { get; init; }

    public static RowOutcome Of(int row, Answer answer) => new(row, answer.Input.Tag, Array.ConvertAll(Columns, column => column.Cell(answer) switch { double number => Rounded(number), var cell => cell }))
    {
        Margin = answer.Checks.Min(check => check.Margin) ?? 0,
        IsAdvised = answer.Kind == "advise",
    };

    public static RowOutcome Refused(int row, string? tag, string error) => new(row, tag, ["error", .. new object?[Columns.Length - 2], error]);

    // The figures of a nearest miss belong to no bearing in the row.
    public static Results? Shown(Answer answer) => answer.Results.NearestMiss is null ? answer.Results : null;

    private static double? Rounded(double number) => double.IsFinite(number) ? number == 0 ? 0 : Math.Round(number, Math.Clamp(5 - (int)Math.Floor(Math.Log10(Math.Abs(number))), 0, 15)) : null;

    private static string? Reason(Answer answer) => answer.Verdict == Reasoning.Verdict.Pass ? null
        : (answer.Results.NearestMiss is { } miss ? $"Nothing passes; the nearest miss is {miss.Name}. " : "")
            + (answer.Checks.Where(check => check.Verdict != Reasoning.Verdict.Pass && (check.Governing || check.Verdict != Reasoning.Verdict.NotChecked))
                .MinBy(check => (check.Verdict switch { Reasoning.Verdict.Fail => 0, Reasoning.Verdict.NotChecked => 1, _ => 2 }, check.Margin ?? 0))?.Because ?? (answer.Reasons is [.., var last] ? last : null));
}
