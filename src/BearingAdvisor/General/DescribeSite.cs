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
    private static readonly List<TraitTopic> TraitTopics = ListTraits();

    protected override Site Compute(BearingCase seat, Findings findings)
    {
        var traits = TraitsOf(seat, findings);
        var ring = seat.RotatingRing ?? (traits.Contains(Trait.TurningOuterRing) ? Ring.Outer : Ring.Inner);
        if (ring == Ring.Inner)
        {
            traits.Remove(Trait.TurningOuterRing);
        }

        var environment = EnvironmentOf(seat, findings, traits);
        return new(traits.Count > 0 ? traits : null, environment.Count > 0 ? environment : null, ring);
    }

    protected override string Explain(Site result, Findings findings)
    {
        var traits = result.Traits is null ? "no special traits" : $"the traits {Wording.Of(result.Traits)}";
        var environment = result.Environment is null ? "clean" : Wording.Of(result.Environment);
        return $"The machine has {traits}, its surroundings are {environment}, "
            + $"and the {Wording.Name(result.RotatingRing)} ring turns.";
    }

    // Here and below, LINQ over an enum would be compiled at start-up: some eighty methods.
    private static List<TraitTopic> ListTraits()
    {
        List<TraitTopic> traits = [];
        foreach (var trait in Enum.GetValues<Trait>())
        {
            traits.Add(new(trait, GeneralTopics.TraitGroup[Wording.Name(trait)]));
        }

        return traits;
    }

    private static List<Trait> TraitsOf(BearingCase seat, Findings findings)
    {
        List<Trait> traits = [];
        foreach (var (trait, topic) in TraitTopics)
        {
            if (findings.Holds(topic))
            {
                traits.Add(trait);
            }
        }

        foreach (var given in seat.Traits ?? [])
        {
            AddOnce(traits, given);
        }

        foreach (var denied in seat.WithoutTraits ?? [])
        {
            traits.Remove(denied);
        }

        return traits;
    }

    private static List<Surroundings> EnvironmentOf(BearingCase seat, Findings findings, List<Trait> traits)
    {
        List<Surroundings> environment = [];
        foreach (var given in seat.Environment ?? [])
        {
            AddOnce(environment, given);
        }

        foreach (var usual in findings.List(GeneralTopics.PracticeEnvironment))
        {
            AddOnce(environment, Wording.Parse<Surroundings>(usual));
        }

        foreach (var trait in traits)
        {
            if (SurroundingsOf(trait) is { } implied)
            {
                AddOnce(environment, implied);
            }
        }

        return environment;
    }

    private static void AddOnce<T>(List<T> items, T item)
    {
        if (!items.Contains(item))
        {
            items.Add(item);
        }
    }

    private static Surroundings? SurroundingsOf(Trait trait) =>
        trait switch
        {
            Trait.Washdown => Surroundings.Splash,
            Trait.HeavyDirt => Surroundings.Dust,
            _ => null,
        };

    private sealed record TraitTopic(Trait Trait, Topic Topic);
}
