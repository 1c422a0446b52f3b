using static BearingAdvisor.Reasoning.Wording;

namespace BearingAdvisor.Presentation;

/// <summary>A diagnosis, in words.</summary>
internal static class DiagnosisSummary
{
    public const string ModesHeading = "Modes, by score (points, not probabilities)";

    public static ModeScore? Leader(DiagnosisAdvice advice, IReadOnlyList<ModeScore> modes) =>
        advice.Inconclusive ? null : modes[0];

    public static string Title(DiagnosisAdvice advice, IReadOnlyList<ModeScore> modes)
    {
        if (Leader(advice, modes) is not { } leader)
        {
            return "No failure mode stands out.";
        }

        var doubt = advice.Thin ? "Perhaps: " : "";
        return doubt + leader.Name + Phrase.IfKnown(", ", leader.Clause);
    }

    public static IEnumerable<string[]> Rows(DiagnosisAdvice advice, IReadOnlyList<ModeScore> modes)
    {
        string[][] rows =
        [
            ["Began as", string.Join(", or ", advice.EarlierDamage.Select(id => ModeName(id, modes)))],
            ["Causes found", Of(advice.RootCauses).Replace('-', ' ')],
            ["Usual causes", string.Join("; ", Leader(advice, modes)?.Causes ?? [])],
            ["Look next", advice.Next is { } next ? Question(next, modes) : ""],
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

    private static string Question(NextLook next, IReadOnlyList<ModeScore> modes)
    {
        var when = next.NeedsDismounting ? "Once it is out: " : "";
        return $"{when}{next.Description}? ({next.Observation}; it would favour {ModeName(next.Favours, modes)})";
    }

    private static string ModeName(string id, IReadOnlyList<ModeScore> modes) =>
        modes.FirstOrDefault(mode => mode.Id == id)?.Name.ToLowerInvariant() ?? id.Replace('-', ' ');
}
