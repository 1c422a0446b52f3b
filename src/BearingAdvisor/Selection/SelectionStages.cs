using BearingAdvisor.Contacts;
using BearingAdvisor.General;
using BearingAdvisor.Inference;
using BearingAdvisor.Mechanics;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Reasoning.RuleFiles;
using BearingAdvisor.Rolling;

namespace BearingAdvisor.Selection;

/// <summary>The facts and stages that rank the candidates, and settle how two supports hold a shaft.</summary>
internal static class SelectionStages
{
    public static Vocabulary Vocabulary { get; } =
        ContactStages.Vocabulary.With([
            new("choice", typeof(Choice), "derived", "the outcome of the ranking"),
            new("layout", typeof(Layout), "input", "two supports, from their loads, span and bearings")
            {
                AlwaysHeld = true,
            },
            new("induced", typeof(PairThrust), "derived", "the thrusts in an opposed pair"),
            new("swap", typeof(Swap), "input", "a substitute beside the bearing that it is to replace")
            {
                AlwaysHeld = true,
            },
        ]);

    public static Stage Choice { get; } =
        new("choice", before: RollingStages.Duty, given: [], read: () =>
            [new RankCandidates(), .. EmbeddedRules.Read(Vocabulary, "selection/choice")]
        )
        {
            Optional = true,
        };

    public static Stage Arrangement { get; } =
        new("arrangement", before: GeneralStages.Site, given: [typeof(Layout)], read: () =>
            EmbeddedRules.Read(Vocabulary, "selection/arrangement", "practice/arrangement")
        )
        {
            Optional = true,
        };

    public static Stage Pair { get; } =
        new("pair", before: Arrangement, given: [], read: () =>
            [new ShareThrust(), new SetPair(), .. EmbeddedRules.Read(Vocabulary, "selection/pair")]
        )
        {
            Optional = true,
        };

    public static Stage AssumedLoad { get; } =
        new("assumed-load", before: null, given: [typeof(BearingCase), typeof(Bearing)], read: () =>
            EmbeddedRules.Read(Vocabulary, "selection/assumed-load")
        )
        {
            Optional = true,
        };

    public static Stage Substitute { get; } =
        new("substitute", before: null, given: [typeof(BearingCase), typeof(Swap)], read: () =>
            EmbeddedRules.Read(Vocabulary, "selection/substitute")
        )
        {
            Optional = true,
        };
}
