using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Plain;

internal sealed class RateWear()
    : Calculation<Liner, WearFigures>(
        "calculate.wear-life",
        "Life = c·KM/(pv)^m, the shorter of bush and washer; c is wear_factor, or 1.",
        "skf-composites",
        "JournalFigures ThrustFigures liner.id duty.wear_factor table.wear_life"
    )
{
    protected override WearFigures? Compute(Liner liner, Findings findings) =>
        findings.Fact<Catalog>().Plain.WearLaws.GetValueOrDefault(liner.Id) is { } law
        && findings.Fact<BearingCase>() is { Rpm: > 0, Liner: null } duty
        && new[] { findings.OptionalFact<JournalFigures>()?.PvMpaMs, findings.OptionalFact<ThrustFigures>()?.PvMpaMs }
            .Select((pv, part) => pv is { } known ? law.Hours(known, washer: part == 1) : (double?)null)
            .Min()
            is { } hours
            ? new(hours * (duty.WearFactor ?? 1))
            : null;

    protected override string Explain(WearFigures result, Findings findings) =>
        $"The liner wears out in about {Wording.Number(result.LifeH)} h.";
}
