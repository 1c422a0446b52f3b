using static BearingAdvisor.Reasoning.Wording;

namespace BearingAdvisor.Presentation;

/// <summary>A diagnosis, in words.</summary>
internal static class DiagnosisSummary
{
    public const string ModesHeading = "Modes, by score (points, not probabilities)";

    public const string ConditionsHeading = "Faults of the machine that fit";

    public const string UnderstoodHeading = "What was understood";

    /// <summary>What to do first, and then what for.</summary>
    public static string Title(Results results, DiagnosisAdvice advice)
    {
        if (LeadingCondition(results, advice) is { } condition)
        {
            return $"{condition.Actions[0]}. Consistent with: {condition.Name.ToLowerInvariant()}.";
        }

        if (Leader(results, advice) is not { } leader)
        {
            return "No failure mode stands out.";
        }

        if (advice.Tie && results.Modes is [_, var second, ..])
        {
            var look = advice.Next is { } next ? $"Find out: {next.Description}? " : "";
            return $"{look}A tie: {leader.Name}, or {second.Name.ToLowerInvariant()}.";
        }

        // The remedy of a mode that is only a guess must not stand before what is to be done in any case.
        var actions = advice.Thin ? Actions(results, advice) : leader.Actions;
        var action = actions is [var first, ..] ? $"{first}. " : "";
        var doubt = advice.Thin ? "Perhaps: " : "";
        return action + doubt + leader.Name + Phrase.IfKnown(", ", leader.Clause);
    }

    public static IReadOnlyList<string> Actions(Results results, DiagnosisAdvice advice)
    {
        string[] first = advice.FirstAction is { } action ? [action] : [];
        if (LeadingCondition(results, advice) is { } condition)
        {
            return [.. first, $"To confirm it: {LowerFirst(condition.Test)}", .. condition.Actions];
        }

        return [.. first, .. Leader(results, advice)?.Actions ?? []];
    }

    public static IEnumerable<string[]> Rows(Results results, DiagnosisAdvice advice)
    {
        var modes = results.Modes ?? [];
        string[] look = ["Look next", advice.Next is { } next ? Question(next, modes) : ""];
        string[][] ofMode =
        [
            ["Began as", string.Join(", or ", advice.EarlierDamage.Select(id => ModeName(id, modes)))],
            ["Causes found", Of(advice.RootCauses).Replace('-', ' ')],
            ["Usual causes", string.Join("; ", Leader(results, advice)?.Causes ?? [])],
        ];
        string[][] rows = advice.ConditionLeads ? [] : [.. ofMode, look];
        return rows.Where(row => row[1].Length > 0);
    }

    public static List<string> Conditions(Results results) => [.. (results.Conditions ?? []).Select(InWords)];

    public static string InWords(Understood item)
    {
        var meaning = item.Kind == "not-seen" ? $"not {item.Meaning}" : item.Meaning;
        return $"“{item.Words}”: {meaning}{(item.Corrected ? " (overruled by what you gave)" : "")}";
    }

    public static string? PassedOver(Understanding understood) =>
        understood.PassedOver.Count == 0 ? null : $"Passed over: “{string.Join("”; “", understood.PassedOver)}”.";

    public static string Points(Evidence evidence) => FormattableString.Invariant($"{evidence.Points:+0.##;-0.##}");

    public static string Stage(string stage) =>
        stage switch
        {
            "running" => "While it runs",
            "lubricant" => "In the lubricant",
            "history" => "Its history",
            _ => "Once it is out",
        };

    private static ModeScore? Leader(Results results, DiagnosisAdvice advice) =>
        advice.Inconclusive ? null : results.Modes?[0];

    private static ConditionScore? LeadingCondition(Results results, DiagnosisAdvice advice) =>
        advice.ConditionLeads ? results.Conditions?[0] : null;

    private static string InWords(ConditionScore condition)
    {
        var signs = Of(condition.For.Select(evidence => evidence.Observation).OfType<string>()).Replace('-', ' ');
        return $"{condition.Name} ({Number(condition.Score)} points: {signs}). "
            + $"Test: {LowerFirst(condition.Test)}. Then: {LowerFirst(string.Join("; ", condition.Actions))}.";
    }

    private static string LowerFirst(string text) =>
        text.Length == 0 ? text : char.ToLowerInvariant(text[0]) + text[1..];

    private static string Question(NextLook next, IReadOnlyList<ModeScore> modes)
    {
        var when = next.NeedsDismounting ? "Once it is out: " : "";
        return $"{when}{next.Description}? ({next.Observation}; it would favour {ModeName(next.Favours, modes)})";
    }

    private static string ModeName(string id, IReadOnlyList<ModeScore> modes) =>
        modes.FirstOrDefault(mode => mode.Id == id)?.Name.ToLowerInvariant() ?? id.Replace('-', ' ');
}
