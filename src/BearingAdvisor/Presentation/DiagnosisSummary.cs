using static BearingAdvisor.Reasoning.Wording;

namespace BearingAdvisor.Presentation;

internal static class DiagnosisSummary
{
    public const string ModesHeading = "Modes, by score (points, not probabilities)";

    public static ModeScore? Leader(DiagnosisAdvice advice, IReadOnlyList<ModeScore> modes) =>
        advice.Inconclusive ? null : modes[0];

    public static string Title(DiagnosisAdvice advice, IReadOnlyList<ModeScore> modes) =>
        Leader(advice, modes) is { } first
            ? $"{(advice.Thin ? "Perhaps: " : "")}{first.Name}{(first.Clause is null ? "" : $", {first.Clause}")}"
            : "No failure mode stands out.";

    public static IEnumerable<string[]> Rows(DiagnosisAdvice advice, IReadOnlyList<ModeScore> modes)
    {
        string Name(string id) =>
            modes.FirstOrDefault(mode => mode.Id == id)?.Name.ToLowerInvariant() ?? id.Replace('-', ' ');
        string[][] rows =
        [
            ["Began as", string.Join(", or ", advice.EarlierDamage.Select(Name))],
            ["Causes found", Of(advice.RootCauses).Replace('-', ' ')],
            ["Usual causes", string.Join("; ", Leader(advice, modes)?.Causes ?? [])],
            [
                "Look next",
                advice.Next is { } next
                    ? $"{(next.NeedsDismounting ? "Once it is out: " : "")}{next.Description}? ({next.Observation}; it would favour {Name(next.Favours)})"
                    : "",
            ],
        ];
        return rows.Where(row => row[1].Length > 0);
    }

    public static string Points(Evidence evidence) => FormattableString.Invariant($"{evidence.Points:+0.##;-0.##}");

    public static string Stage(string stage) =>
        stage switch
        {
            "running" => "While it runs",
            "lubricant" => "In the lubricant",
            "history" => "Its history",
            _ => "Once it is out",
        };
}
