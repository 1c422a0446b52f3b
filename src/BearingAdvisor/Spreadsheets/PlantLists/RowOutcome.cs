using BearingAdvisor.Answers;
using BearingAdvisor.Presentation;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Reasoning.RuleFiles;

namespace BearingAdvisor.Spreadsheets.PlantLists;

/// <summary>What a list's output and summary keep of one row's answer.</summary>
internal sealed record RowOutcome(int Row, string? Tag)
{
    /// <summary>The verdict of a row that could not be read, and the header of the column that says why.</summary>
    public const string Error = "error";

    /// <summary>In place of a verdict, for a row that shows no fault and has no load to be judged by.</summary>
    public const string Planned = "planned";

    private const int SignificantDigits = 6;
    private const int MostDecimals = 15;

    private static readonly (string Header, Func<RowOutcome, Answer, object?> Cell)[] Columns =
    [
        ("verdict", (_, answer) => (object?)answer.Verdict ?? Planned),
        ("designation", (row, _) => row.Subject),
        ("basic_life_h", (_, answer) => Rounded(Shown(answer)?.BasicLifeH)),
        ("bearing_maker", (_, answer) => answer.Results.Bearing?.Maker),
        ("order_designation", (_, answer) => answer.Results.OrderDesignation),
        ("modified_life_h", (_, answer) => Rounded(Shown(answer)?.ModifiedLifeH)),
        ("static_safety", (_, answer) => Rounded(Shown(answer)?.StaticSafety)),
        ("lubrication_method", (_, answer) =>
            Shown(answer)?.Lubrication?.Method ?? Shown(answer)?.Construction?.Lubricant
        ),
        ("product", (_, answer) => Shown(answer)?.Lubrication?.Product ?? Shown(answer)?.Film?.Oil),
        ("relubrication_g", (_, answer) => Rounded(Shown(answer)?.RelubricationG)),
        ("relubrication_interval_h", (_, answer) => Rounded(Shown(answer)?.RelubricationIntervalH)),
        ("seal", (_, answer) => Shown(answer)?.Seals?.Choice),
        ("reason", (row, _) => row.Why),
        ("cures", (_, answer) => Joined(answer.Results.Cures?.Select(cure => cure.Change) ?? [])),
        ("decision_id", (row, _) => row.Id),
        (Error, (_, _) => null),
        ("taken_for", (_, answer) => answer.Results.TakenFor),
        ("house_rules", (row, _) => Joined(row.HouseRules.Select(rule => $"{rule.Id}: {rule.Because}"))),
        ("not_counted", (row, _) => Joined(row.NotCounted, "; ")),
        ("assumptions", (_, answer) => Joined(answer.Assumptions)),
        ("notes", (_, answer) => Joined(answer.Checks.Where(IsAside).Select(Summary.Doubt).Concat(answer.Notes))),
        ("grease_life_h", (_, answer) => Rounded(Shown(answer)?.GreaseLifeH)),
        ("oil_change_months", (_, answer) => Shown(answer)?.OilChangeMonths),
    ];

    public static IReadOnlyList<string> Headers { get; } = [.. Columns.Select(column => column.Header)];

    public object?[] Cells { get; private init; } = [];

    /// <summary>Null for a row that could not be read, or is only planned.</summary>
    public Verdict? Verdict { get; private init; }

    public string VerdictName => Wording.Of(Cells[0]);

    public string? Subject { get; private init; }

    public string? Id { get; private init; }

    /// <summary>All that keeps it from a pass, the worst first; or why it could not be read.</summary>
    public string? Why { get; private init; }

    /// <summary>Of the check that comes nearest to its limit, or breaks it by most.</summary>
    public double Margin { get; private init; }

    public bool IsAdvised { get; private init; }

    public bool IsTakenForAnother { get; private init; }

    /// <summary>Those that took effect.</summary>
    public IReadOnlyList<(string Id, string Because)> HouseRules { get; private init; } = [];

    public IReadOnlyList<string> NotCounted { get; private init; } = [];

    public static RowOutcome Of(int row, Position position, RuleFile house)
    {
        var answer = position.Answer;
        var houseIds = house.Rules.ConvertAll(rule => rule.Id);
        var houseSteps = answer.Trace.Where(step => step.OverruledBy is null && houseIds.Contains(step.Rule));
        RowOutcome outcome = new(row, answer.Input.Tag)
        {
            Verdict = answer.Verdict,
            Subject = answer.Results.Bearing?.Designation ?? answer.Results.Liner?.Id,
            Id = answer.Id,
            Why = Reason(answer),
            Margin = answer.Checks.Min(check => check.Margin) ?? 0,
            IsAdvised = answer.Kind == AnswerKinds.Advise,
            IsTakenForAnother = answer.Results.TakenFor is not null,
            HouseRules = [.. houseSteps.Select(step => (step.Rule, step.Because)).Distinct()],
            NotCounted = [.. position.NotCounted, .. answer.UnusedKeys],
        };
        return outcome with { Cells = Array.ConvertAll(Columns, column => column.Cell(outcome, answer)) };
    }

    public static RowOutcome Refused(int row, string? tag, string error)
    {
        string? CellUnder(string header) =>
            header switch
            {
                "verdict" => Error,
                Error => error,
                _ => null,
            };

        return new(row, tag) { Why = error, Cells = [.. Headers.Select(CellUnder)] };
    }

    // The figures of a nearest miss belong to no bearing in the row.
    public static Results? Shown(Answer answer) => answer.Results.NearestMiss is null ? answer.Results : null;

    private static double? Rounded(double? figure)
    {
        if (figure is not { } number || !double.IsFinite(number))
        {
            return null;
        }

        var decimals = number == 0 ? 0 : SignificantDigits - 1 - (int)Math.Floor(Math.Log10(Math.Abs(number)));
        return Math.Round(number, Math.Clamp(decimals, 0, MostDecimals));
    }

    private static string? Joined(IEnumerable<string> parts, string between = " ") =>
        parts.Any() ? string.Join(between, parts.Distinct()) : null;

    /// <summary>A check that was not made, and that the verdict can do without.</summary>
    private static bool IsAside(Check check) => check is { Verdict: Reasoning.Verdict.NotChecked, Governing: false };

    private static int Rank(Check check) =>
        check.Verdict switch
        {
            Reasoning.Verdict.Fail => 0,
            Reasoning.Verdict.NotChecked => 1,
            _ => 2,
        };

    private static string? Reason(Answer answer)
    {
        if (answer.Verdict is null or Reasoning.Verdict.Pass)
        {
            return null;
        }

        var doubts = answer
            .Checks.Where(check => check.Verdict != Reasoning.Verdict.Pass && !IsAside(check))
            .OrderBy(Rank)
            .ThenBy(check => check.Margin ?? 0)
            .Select(check => check.Because);
        var lead = answer.Results.NearestMiss is { } miss ? $"Nothing passes; the nearest miss is {miss.Name}. " : "";
        return lead + (Joined(doubts) ?? Joined(answer.Reasons.TakeLast(1)));
    }
}
