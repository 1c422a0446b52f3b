using BearingAdvisor.Input;
using BearingAdvisor.Knowledge;
using BearingAdvisor.Reasoning;
using static BearingAdvisor.Input.Requirements;

namespace BearingAdvisor.Listening;

/// <summary>Defect frequencies and, with a recording, what it shows.</summary>
internal static class VibrationAnalysis
{
    public static Answer Run(KnowledgeBase known, BearingCase seat)
    {
        var (findings, results, assumed) = Analyse(known, seat);
        Require((results.Frequencies, results.Signal) is not (null, null), "recording", "nothing is given to analyse. Give a recording, a bearing, or rolling_elements, element_diameter and pitch_diameter.");
        var answer = Answer.From("vibration", seat, findings, results);
        return answer with { Verdict = null, Reasons = [.. Reasons(findings)], Assumptions = [.. assumed, .. answer.Assumptions] };
    }

    public static IEnumerable<string> Reasons(Findings findings) => new[] { findings.Because("fault"), findings.Because("zone") }.OfType<string>();

    /// <param name="wanted">False spares a diagnosis with no recording the search for a geometry.</param>
    public static (Findings Findings, Results Results, string[] Assumed) Analyse(KnowledgeBase known, BearingCase seat, bool wanted = true)
    {
        Require(!wanted || seat.Rpm >= 1, "speed", "it is missing, or under 1 rpm. Give the shaft's speed during the recording, to within 2 %.");
        Require(seat.Recording is null || (seat.RecordingContent ?? (object?)seat.Measured) is not null, "recording", $"{Spelling.Quote(seat.Recording ?? "")} is only a name here. Pass the recording's content with the case.");
        var geometry = wanted ? GeometryFinder.Find(known.Catalog, seat) : null;
        var signal = seat.Measured ?? (seat.RecordingContent is { } content ? Measurement.Of(content, seat, geometry?.Frequencies) : null);
        var findings = known.Rules.Run(Stages.Vibration, null, [.. new object?[] { seat, known.Catalog, geometry?.Frequencies, signal }.OfType<object>()]);
        return (
            findings,
            new()
            {
                Fault = findings.Text("fault"),
                Reservation = findings.Text("reservation"),
                Frequencies = geometry?.Frequencies,
                TakenFor = geometry?.TakenFor,
                Signal = signal,
                Zone = findings.Text("zone"),
            },
            geometry?.Source is { } source ? [$"The geometry is that of {source}. Bearings of one designation can differ inside."] : []);
    }
}
