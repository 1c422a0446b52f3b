using BearingAdvisor.Answers;
using BearingAdvisor.Cases;
using BearingAdvisor.Inference;
using BearingAdvisor.Reasoning;
using static BearingAdvisor.Cases.Requirements;

namespace BearingAdvisor.Vibration;

/// <summary>What the rules make of a bearing's frequencies and recording, for an answer to be built on.</summary>
internal sealed record VibrationReport(Findings Findings, Results Results, string[] Assumed);

/// <summary>Defect frequencies and, with a recording, what it shows.</summary>
internal static class VibrationAnalysis
{
    public static Answer Run(KnowledgeBase known, BearingCase seat)
    {
        var (findings, results, assumed) = Analyse(known, seat, needsGeometry: true);
        Require(
            results.Frequencies is not null || results.Signal is not null,
            "recording",
            "nothing is given to analyse. "
                + "Give a recording, a bearing, or rolling_elements, element_diameter and pitch_diameter."
        );
        var answer = Answer.From(AnswerKinds.Vibration, seat, findings, results);
        return answer with { Verdict = null, Why = [.. Reasons(findings)], Assumed = [.. assumed, .. answer.Assumed] };
    }

    public static IEnumerable<Reason> Reasons(Findings findings) =>
        findings.Reasons(VibrationTopics.Fault, VibrationTopics.Zone);

    /// <param name="needsGeometry">False spares a diagnosis with no recording the search for one.</param>
    public static VibrationReport Analyse(KnowledgeBase known, BearingCase seat, bool needsGeometry)
    {
        Require(
            !needsGeometry || seat.Rpm >= 1,
            "speed",
            "it is missing, or under 1 rpm. Give the shaft's speed during the recording, to within 2 %."
        );
        Require(
            seat.Recording is null || seat.RecordingContent is not null || seat.Measured is not null,
            "recording",
            $"{Spelling.Quote(seat.Recording ?? "")} is only a name here. Pass the recording's content with the case."
        );
        var geometry = needsGeometry ? GeometryFinder.Find(known.Catalog, seat) : null;
        var signal = seat.Measured ?? Measure(seat, geometry?.Frequencies);
        object?[] facts = [seat, known.Catalog, geometry?.Frequencies, signal];
        var findings = known.Rules.Run(VibrationStages.Signal, null, [.. facts.OfType<object>()]);
        var results = new Results
        {
            Fault = findings.Text(VibrationTopics.Fault),
            Reservation = findings.Text(VibrationTopics.Reservation),
            Frequencies = geometry?.Frequencies,
            TakenFor = geometry?.TakenFor,
            Signal = signal,
            Zone = findings.Text(VibrationTopics.Zone),
        };
        string[] assumed = geometry?.Source is { } source
            ? [$"The geometry is that of {source}. Bearings of one designation can differ inside."]
            : [];
        return new(findings, results, assumed);
    }

    private static SignalFigures? Measure(BearingCase seat, DefectFrequencies? expected) =>
        seat.RecordingContent is { } content ? Measurement.Of(content, GivenRecording.Of(seat), expected) : null;
}
