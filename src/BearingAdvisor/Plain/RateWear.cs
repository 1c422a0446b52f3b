using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Plain;

internal sealed class RateWear()
    : Calculation<Liner, WearFigures>(
        id: "calculate.wear-life",
        method: "Life = c·KM/(pv)^m, the shorter of bush and washer; c is wear_factor, or 1.",
        source: "skf-composites",
        reads: "JournalFigures ThrustFigures liner.id duty.wear_factor table.wear_life"
    )
{
    protected override WearFigures? Compute(Liner liner, Findings findings)
    {
        var bush = GivenBush.Of(findings.Fact<BearingCase>());
        var law = findings.Fact<Catalog>().Plain.WearLaws.GetValueOrDefault(liner.Id);
        if (law is null || bush.Rpm <= 0 || bush.HasOwnLiner)
        {
            return null;
        }

        var journal = findings.OptionalFact<JournalFigures>();
        var face = findings.OptionalFact<ThrustFigures>();
        double? bushHours = journal is null ? null : law.Hours(journal.PvMpaMs, washer: false);
        double? washerHours = face is null ? null : law.Hours(face.PvMpaMs, washer: true);
        return Known.Smaller(bushHours, washerHours) is { } hours ? new(hours * bush.WearFactor) : null;
    }

    protected override string Explain(WearFigures result, Findings findings) =>
        $"The liner wears out in about {Wording.Number(result.LifeH)} h.";
}
