using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Answers;

/// <summary>The few words by which the audit log lists an answer.</summary>
internal static class AnswerSubject
{
    public static string? Of(Answer answer)
    {
        var results = answer.Results;
        if (results is { A: { } a, B: { } b })
        {
            return $"{a.Bearing?.Name ?? "none"} and {b.Bearing?.Name ?? "none"}";
        }

        if (answer.Kind == AnswerKinds.Shaft)
        {
            return OfShaft(results.Supports ?? []);
        }

        if (results.Diagnosis is { } diagnosis)
        {
            return OfDiagnosis(diagnosis, results);
        }

        if (results.Alarms is { } alarms)
        {
            return $"alarm: {alarms.State}" + (alarms.Unconfirmed is { } graver ? $", {graver} unconfirmed" : "");
        }

        return results.Fault ?? results.Bearing?.Name ?? results.Liner?.Name ?? OfPadOrInstrument(answer);
    }

    private static string OfShaft(IReadOnlyList<SupportFigures> supports)
    {
        var bearings = supports.Select(support => support.Bearing?.Bearing?.Name).OfType<string>().ToList();
        return bearings.Count > 0 ? string.Join(" and ", bearings) : "shaft";
    }

    private static string OfDiagnosis(DiagnosisAdvice diagnosis, Results results)
    {
        var finding = results switch
        {
            { Conditions: [var condition, ..] } when diagnosis.ConditionLeads => condition.Id,
            { Modes: [var mode, ..] } when !diagnosis.Inconclusive => mode.Id,
            _ => "no mode",
        };
        return diagnosis.Urgency is { } urgency ? $"{finding}, {urgency.ToUpperInvariant()}" : finding;
    }

    private static string? OfPadOrInstrument(Answer answer)
    {
        var kind = answer.Input.PlainKind;
        return answer.Kind == AnswerKinds.Plain && kind != PlainKind.Bush ? Wording.Name(kind) : null;
    }
}
