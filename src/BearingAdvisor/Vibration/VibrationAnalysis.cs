using BearingAdvisor.Answers;
using BearingAdvisor.Cases;
using BearingAdvisor.Inference;
using BearingAdvisor.Knowledge;
using BearingAdvisor.Reasoning;
using static BearingAdvisor.Cases.Requirements;

namespace BearingAdvisor.Vibration;

/// <summary>Defect frequencies and, with a recording, what it shows.</summary>
internal static class VibrationAnalysis
{
    public static Answer Run(KnowledgeBase known, BearingCase seat)
    {
        var (findings, results, assumed) = Analyse(known, seat);
        Require(
            (results.Frequencies, results.Signal) is not (null, null),
            "recording",
            "nothing is given to analyse. Give a recording, a bearing, or rolling_elements, element_diameter and pitch_diameter."
        );
        var answer = Answer.From(AnswerKinds.Vibration, seat, findings, results);
        return answer with { Verdict = null, Why = [.. Reasons(findings)], Assumed = [.. assumed, .. answer.Assumed] };
    }

    public static IEnumerable<Reason> Reasons(Findings findings) =>
        findings.Reasons(VibrationTopics.Fault, VibrationTopics.Zone);

    /// <param name="wanted">False spares a diagnosis with no recording the search for a geometry.</param>
    public static (Findings Findings, Results Results, string[] Assumed) Analyse(
        KnowledgeBase known,
        BearingCase seat,
        bool wanted = true
    )
    {
        Require(
            !wanted || seat.Rpm >= 1,
            "speed",
            "it is missing, or under 1 rpm. Give the shaft's speed during the recording, to within 2 %."
        );
        Require(
            seat.Recording is null || (seat.RecordingContent ?? (object?)seat.Measured) is not null,
            "recording",
            $"{Spelling.Quote(seat.Recording ?? "")} is only a name here. Pass the recording's content with the case."
        );
        var geometry = wanted ? GeometryFinder.Find(known.Catalog, seat) : null;
        var signal = seat.Measured
            ?? (seat.RecordingContent is { } content ? Measurement.Of(content, seat, geometry?.Frequencies) : null);
        var findings = known.Rules.Run(
            VibrationStages.Signal,
            null,
            [.. new object?[] { seat, known.Catalog, geometry?.Frequencies, signal }.OfType<object>()]
        );
        return (
            findings,
            new()
            {
                Fault = findings.Text(VibrationTopics.Fault),
                Reservation = findings.Text(VibrationTopics.Reservation),
                Frequencies = geometry?.Frequencies,
                TakenFor = geometry?.TakenFor,
                Signal = signal,
                Zone = findings.Text(VibrationTopics.Zone),
            },
            geometry?.Source is { } source
                ? [$"The geometry is that of {source}. Bearings of one designation can differ inside."]
                : []
        );
    }
}
