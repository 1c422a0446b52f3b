using System.Text.Json.Serialization;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Diagnosis;

/// <summary>The readings of a case, set against the design checks where those could be run.</summary>
/// <param name="LifeUsed">The hours run over the basic rating life.</param>
/// <param name="Kappa">Only of a lubricant that the user gave; one that the advisor would choose is no evidence.</param>
/// <param name="Faults">The ids of the checks that fail.</param>
/// <param name="Doubts">Those, and the cautions.</param>
internal sealed record Service(
    Family Family,
    bool Checked,
    [property: JsonPropertyName("temperature_rise_K")] double? TemperatureRiseK,
    double? LifeUsed,
    double? Kappa,
    double? GreaseLifeUsed,
    IReadOnlyList<string> Faults,
    IReadOnlyList<string> Doubts
);

/// <param name="Dismounted">The bearing is out, as the user says or the signs show.</param>
internal sealed record Signs(IReadOnlyList<string> Seen, IReadOnlyList<string> NotSeen, bool Dismounted);

internal sealed class GatherSigns()
    : Calculation<Service, Signs>(
        "calculate.signs",
        "Joins what was reported with what the rules draw from readings, duty and checks. What the user reports prevails, and what nobody looked for is unknown.",
        "project-rule",
        "sign. duty.observations duty.not_seen duty.dismounted"
    )
{
    protected override Signs Compute(Service service, Findings findings)
    {
        var duty = findings.Fact<BearingCase>();
        var known = ObservationFinder.Of(findings.Fact<Catalog>(), service.Family);
        var (seen, notSeen) = (duty.Observations ?? [], duty.NotSeen ?? []);
        List<string> Drawn(string value) =>
            [
                .. known
                    .Select(observation => observation.Id)
                    .Where(id => findings.Text(DiagnosisTopics.SignGroup[id]) == value)
                    .Except(seen)
                    .Except(notSeen),
            ];
        return new(
            [.. seen, .. Drawn("yes")],
            [.. notSeen, .. Drawn("no")],
            duty.Dismounted
                ?? known.Exists(observation =>
                    observation.Stage == "dismounted" && seen.Concat(notSeen).Contains(observation.Id)
                )
        );
    }

    protected override string Explain(Signs result, Findings findings) =>
        $"Seen: {Wording.Of(result.Seen.DefaultIfEmpty("nothing"))}. Not seen: {Wording.Of(result.NotSeen.DefaultIfEmpty("nothing"))}.";
}
