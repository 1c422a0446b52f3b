using BearingAdvisor.Presentation;
using BearingAdvisor.Storage;
using static BearingAdvisor.Reasoning.Wording;

namespace BearingAdvisor.Cli.Output;

internal static class DiagnosisView
{
    public static void Write(Page page, Answer answer, DiagnosisAdvice advice, IReadOnlyList<ModeScore> modes)
    {
        var lead = advice.Urgency is null ? "" : advice.Urgency.ToUpperInvariant() + "  ";
        var style = advice.Urgency == "stop" ? TextStyle.Red : TextStyle.Yellow;
        page.Item(lead, DiagnosisSummary.Title(answer.Results, advice), style);
        if (answer.Results.TakenFor is { } takenFor)
        {
            page.Text(takenFor);
        }

        page.Table(DiagnosisSummary.Rows(answer.Results, advice));
        page.Bullets("Do", DiagnosisSummary.Actions(answer.Results, advice));
        page.Bullets(DiagnosisSummary.ConditionsHeading, DiagnosisSummary.Conditions(answer.Results));
        if (answer.Results.Understood is { } understood)
        {
            WriteUnderstood(page, understood);
        }

        page.Bullets(Summary.CuresHeading(answer), Summary.Cures(answer));
        page.Bullets("Why", answer.Reasons);
        page.Bullets("Note", answer.Notes);
        if (modes.Count > 0)
        {
            page.Heading(DiagnosisSummary.ModesHeading);
        }

        foreach (var mode in modes)
        {
            page.Item($"{Number(mode.Score), 6}  ", $"{mode.Name} ({mode.Urgency})");
            foreach (var evidence in mode.For.Concat(mode.Against))
            {
                page.Item($"{DiagnosisSummary.Points(evidence), 13} ", evidence.Because);
            }
        }
    }

    public static void WriteVocabulary(Page page, IReadOnlyList<Observation> observations)
    {
        foreach (var stage in observations.GroupBy(observation => observation.Stage))
        {
            page.Heading(DiagnosisSummary.Stage(stage.Key));
            foreach (var observation in stage)
            {
                var family = observation.Family == "both" ? "" : $" [{observation.Family}]";
                var otherWords = observation.Words.Count > 0 ? $" Or say: {Of(observation.Words)}" : "";
                page.Item("  ", observation.Id + family);
                page.Item("      ", $"{observation.Description}.{otherWords}");
            }
        }
    }

    private static void WriteUnderstood(Page page, Understanding understood)
    {
        string?[] lines =
        [
            .. understood.Items.Select(DiagnosisSummary.InWords),
            DiagnosisSummary.PassedOver(understood),
            "To correct it, add a sign with --observations, deny one with --not-seen, or strike one with --unknown.",
        ];
        page.Bullets(DiagnosisSummary.UnderstoodHeading, [.. lines.OfType<string>()]);
    }
}
