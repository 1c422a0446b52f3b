using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Diagnosis;

/// <summary>The observations that count in a diagnosis.</summary>
/// <param name="Dismounted">The bearing is out, as the user says or the signs show.</param>
internal sealed record Signs(IReadOnlyList<string> Seen, IReadOnlyList<string> NotSeen, bool Dismounted);

internal sealed class GatherSigns()
    : Calculation<Service, Signs>(
        id: "calculate.signs",
        method: "Joins what was reported with what the rules draw from readings, duty and checks. "
            + "What the user reports prevails, and what nobody looked for is unknown.",
        source: "project-rule",
        reads: "sign. duty.observations duty.not_seen duty.dismounted"
    )
{
    protected override Signs Compute(Service service, Findings findings)
    {
        var seat = findings.Fact<BearingCase>();
        var seen = seat.Observations ?? [];
        var notSeen = seat.NotSeen ?? [];
        List<string> reported = [.. seen, .. notSeen];

        var known = ObservationFinder.Of(findings.Fact<Catalog>(), service.Family);
        var unreported = known.Select(observation => observation.Id).Except(reported).ToList();
        var drawnAsSeen = unreported.Where(id => findings.Text(DiagnosisTopics.SignGroup[id]) == "yes");
        var drawnAsNotSeen = unreported.Where(id => findings.Text(DiagnosisTopics.SignGroup[id]) == "no");
        var lookedInside = known.Exists(observation => observation.NeedsPartOut() && reported.Contains(observation.Id));
        return new([.. seen, .. drawnAsSeen], [.. notSeen, .. drawnAsNotSeen], seat.Dismounted ?? lookedInside);
    }

    protected override string Explain(Signs result, Findings findings) =>
        $"Seen: {Wording.Of(result.Seen.DefaultIfEmpty("nothing"))}. "
        + $"Not seen: {Wording.Of(result.NotSeen.DefaultIfEmpty("nothing"))}.";
}
