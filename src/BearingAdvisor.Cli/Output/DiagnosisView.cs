using BearingAdvisor.Storage;
using static BearingAdvisor.Reasoning.Wording;

namespace BearingAdvisor.Cli.Output;

internal static class DiagnosisView
{
    public static void Write(Page page, Answer answer, DiagnosisAdvice advice, IReadOnlyList<ModeScore> modes)
    {
        string Name(string id) => modes.FirstOrDefault(mode => mode.Id == id)?.Name.ToLowerInvariant() ?? id.Replace('-', ' ');
        var leader = advice.Inconclusive ? null : modes[0];
        var lead = advice.Urgency is { } urgency ? urgency.ToUpperInvariant() + "  " : "";
        page.Item(lead, leader is { } first ? $"{(advice.Thin ? "Perhaps: " : "")}{first.Name}{(first.Clause is null ? "" : $", {first.Clause}")}" : "No failure mode stands out.", advice.Urgency == "stop" ? "1;31" : "1;33");
        string[][] rows =
        [
            ["Began as", string.Join(", or ", advice.EarlierDamage.Select(Name))],
            ["Causes found", Of(advice.RootCauses).Replace('-', ' ')],
            ["Usual causes", string.Join("; ", leader?.Causes ?? [])],
            ["Look next", advice.Next is { } next ? $"{(next.NeedsDismounting ? "Once it is out: " : "")}{next.Description}? ({next.Observation}; it would favour {Name(next.Favours)})" : ""],
        ];
        page.Table(rows.Where(row => row[1].Length > 0));
        page.Bullets("Do", leader?.Actions ?? []);
        page.Bullets("A better design (each was run)", [.. (answer.Results.Cures ?? []).Select(AnswerView.Words)]);
        page.Bullets("Why", answer.Reasons);
        page.Bullets("Note", answer.Notes);
        if (modes.Count > 0)
        {
            page.Heading("Modes, by score (points, not probabilities)");
        }

        foreach (var mode in modes)
        {
            page.Item($"{Number(mode.Score),6}  ", $"{mode.Name} ({mode.Urgency})");
            foreach (var evidence in mode.For.Concat(mode.Against))
            {
                page.Item(FormattableString.Invariant($"{evidence.Points,13:+0.##;-0.##} "), evidence.Because);
            }
        }
    }

    public static void WriteVocabulary(Page page, IReadOnlyList<Observation> observations)
    {
        foreach (var stage in observations.GroupBy(observation => observation.Stage))
        {
            page.Heading(stage.Key switch { "running" => "While it runs", "lubricant" => "In the lubricant", "history" => "Its history", _ => "Once it is out" });
            foreach (var observation in stage)
            {
                page.Item("  ", observation.Id + (observation.Family == "both" ? "" : $" [{observation.Family}]"));
                page.Item("      ", $"{observation.Description}.{(observation.Words.Count > 0 ? $" Or say: {Of(observation.Words)}" : "")}");
            }
        }
    }
}
