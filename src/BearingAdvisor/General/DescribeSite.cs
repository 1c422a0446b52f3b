using BearingAdvisor.Reasoning;

namespace BearingAdvisor.General;

/// <summary>Where the bearing works: what the case says of it, with what the kind of machine adds.</summary>
internal sealed record Site(IReadOnlyList<Trait>? Traits, IReadOnlyList<Surroundings>? Environment, Ring RotatingRing);

internal sealed class DescribeSite()
    : Calculation<BearingCase, Site>(
        id: "calculate.site",
        method: "Joins the traits and surroundings of the kind of machine to those given, less without_traits. "
            + "Washdown counts as splash, and heavy dirt as dust.",
        source: "project-rule",
        reads: "trait. practice.environment duty.traits duty.without_traits duty.environment duty.rotating_ring"
    )
{
    protected override Site Compute(BearingCase seat, Findings findings)
    {
        var ofKind = Enum.GetValues<Trait>()
            .Where(trait => findings.Holds(GeneralTopics.TraitGroup[Wording.Name(trait)]));
        var traits = ofKind.Union(seat.Traits ?? []).Except(seat.WithoutTraits ?? []).ToList();
        var ring = seat.RotatingRing ?? (traits.Contains(Trait.TurningOuterRing) ? Ring.Outer : Ring.Inner);
        if (ring == Ring.Inner)
        {
            traits.Remove(Trait.TurningOuterRing);
        }

        var usual = findings.List(GeneralTopics.PracticeEnvironment).Select(Wording.Parse<Surroundings>);
        var implied = usual.Concat(traits.Select(SurroundingsOf).OfType<Surroundings>());
        var environment = (seat.Environment ?? []).Union(implied).ToList();
        return new(traits.Count > 0 ? traits : null, environment.Count > 0 ? environment : null, ring);
    }

    protected override string Explain(Site result, Findings findings)
    {
        var traits = result.Traits is null ? "no special traits" : $"the traits {Wording.Of(result.Traits)}";
        var environment = result.Environment is null ? "clean" : Wording.Of(result.Environment);
        return $"The machine has {traits}, its surroundings are {environment}, "
            + $"and the {Wording.Name(result.RotatingRing)} ring turns.";
    }

    private static Surroundings? SurroundingsOf(Trait trait) =>
        trait switch
        {
            Trait.Washdown => Surroundings.Splash,
            Trait.HeavyDirt => Surroundings.Dust,
            _ => null,
        };
}
