using BearingAdvisor.General;
using BearingAdvisor.Inference;
using BearingAdvisor.Mechanics;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Reasoning.RuleFiles;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Rolling;

/// <summary>The facts and stages that rate one rolling bearing under a duty.</summary>
internal static class RollingStages
{
    public static Vocabulary Vocabulary { get; } =
        GeneralStages.Vocabulary.With([
            new("bearing", typeof(Bearing), "catalogue", "the rolling bearing") { AlwaysHeld = true },
            new("limits", typeof(TypeLimits), "catalogue", "what its type can take") { AlwaysHeld = true },
            new("concession", typeof(Concession), "input", "what a bearing need not meet, as it was only assumed"),
            new("load", typeof(LoadFigures), "derived", "life, safety and load ratios") { AlwaysHeld = true },
            new("speed", typeof(SpeedLimits), "derived", "speed limits"),
            new("flanges", typeof(Flanges), "derived", "the thrust that flanges can take"),
            new("sealed", typeof(SealedGrease), "derived", "a closed bearing's grease"),
            new("warmth", typeof(HeatEstimate), "derived", "how hot it would run, before its lubricant is chosen"),
            new("skidding", typeof(Skidding), "derived", "the minimum load of a ball bearing"),
            new("insert", typeof(Insert), "derived", "what an insert bearing has beyond the figures of any bearing"),
            new("insert_grease", typeof(InsertUpkeep), "derived", "an insert's grease and its regreasing"),
            new("housing_size", typeof(HousingSize), "derived", "the housing of a unit, or the plummer block"),
            new("block", typeof(BlockLoads), "derived", "the loads on a plummer block, as shares of its strength"),
        ]);

    public static Stage Duty { get; } =
        new("rolling-duty", before: GeneralStages.Seat, given: [], read: () =>
            EmbeddedRules.Read(Vocabulary, "rolling/rolling-duty", "rolling/heat-duty", "practice/duty")
        );

    public static Stage Screening { get; } =
        new("screening", before: Duty, given: [typeof(Bearing), typeof(TypeLimits)], read: () =>
            EmbeddedRules.Read(Vocabulary, "rolling/rolling-screening", "practice/screening")
        )
        {
            Optional = true,
            Gathers = "rank.",
        };

    public static Stage Rating { get; } =
        new("rolling", before: Screening, given: [typeof(Concession)], read: () =>
            [
                new RateLoad(),
                new RateSpeed(),
                new RateFlanges(),
                new EstimateHeat(),
                new RateSkidding(),
                new RateSealedGrease(),
                .. EmbeddedRules.Read(
                    Vocabulary,
                    "rolling/rolling-loads",
                    "rolling/rolling-speed",
                    "rolling/rolling-surroundings",
                    "lubrication/lubrication",
                    "lubrication/heat-estimate",
                    "rolling/rolling-preference",
                    "practice/rating"
                ),
            ]
        )
        {
            Gathers = "rank.",
        };

    public static Stage Special { get; } =
        new("special", before: Rating, given: [], read: () =>
            [
                new FindInsert(),
                new RateInsertGrease(),
                new FindHousing(),
                new RateBlock(),
                .. EmbeddedRules.Read(Vocabulary, "rolling/inserts", "rolling/housings", "rolling/special-families"),
            ]
        )
        {
            Optional = true,
        };
}
