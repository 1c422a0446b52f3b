using BearingAdvisor.Inference;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Reasoning.RuleFiles;
using BearingAdvisor.Rolling;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Lubrication;

/// <summary>The facts and stages that try a lubricant on a rated bearing, and plan its upkeep.</summary>
internal static class LubricationStages
{
    public static Vocabulary Vocabulary { get; } =
        RollingStages.Vocabulary.With([
            new("lubricant", typeof(Lubricant), "catalogue", "the grease or oil"),
            new("offer", typeof(Offer), "input", "a lubricant that is being tried"),
            new(
                "rival",
                typeof(Rival),
                "input",
                "the lubricant that would be advised in place of a given one with a thin film"
            ),
            new("heat", typeof(Heat), "derived", "where the heat balances with this lubricant"),
            new("thermal", typeof(Thermal), "derived", "friction, safe speed and the oil that is needed"),
            new("film", typeof(Film), "derived", "viscosity and κ"),
            new("skidding_in_film", typeof(SkiddingInFilm), "derived", "the minimum load with the lubricant chosen"),
            new("offset_load", typeof(OffsetLoad), "derived", "the load if a drive's pull offsets the rotor's weight"),
            new("mixture", typeof(Mixture), "derived", "the grease against the one now in use"),
            new("modified", typeof(Modified), "derived", "the modified life"),
            new("grease", typeof(Greasing), "derived", "first fill and regreasing"),
        ]);

    private static Lazy<List<IRule>> HeatAndFilm { get; } =
        new(() => [new BalanceHeat(), new RateFilm(), .. EmbeddedRules.Read(Vocabulary, "lubrication/heat-balance")]);

    public static Stage Screening { get; } =
        new("lubricant-screening", before: RollingStages.Special, given: [typeof(Lubricant), typeof(Offer)], read: () =>
            EmbeddedRules.Read(Vocabulary, "lubrication/lubricant-screening", "practice/lubricant")
        )
        {
            Optional = true,
        };

    public static Stage Lubricant { get; } =
        new("lubricant", before: Screening, given: [], read: () =>
            [
                .. HeatAndFilm.Value,
                new CompareGreases(),
                .. EmbeddedRules.Read(Vocabulary, "lubrication/lubricant", "lubrication/changeover"),
            ]
        )
        {
            Optional = true,
            Brings = typeof(Lubricant),
            Gathers = "lubricant_rank.",
        };

    /// <summary>Stands in for Lubricant when the product is not known.</summary>
    public static Stage FilmOnly { get; } =
        new("film", before: RollingStages.Rating, given: [], read: () => HeatAndFilm.Value) { Optional = true };

    public static Stage Service { get; } =
        new("service", before: Lubricant, given: [typeof(Rival)], read: () =>
            [
                new RateModifiedLife(),
                new PlanGreasing(),
                new RateThermal(),
                new RateSkiddingInFilm(),
                new RateOffsetLoad(),
                .. EmbeddedRules.Read(
                    Vocabulary,
                    "lubrication/heat",
                    "lubrication/modified-life",
                    "lubrication/lubricant-service"
                ),
            ]
        );
}
