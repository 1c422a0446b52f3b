using BearingAdvisor.Inference;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Reasoning.RuleFiles;

namespace BearingAdvisor.General;

/// <summary>The facts and stages that every consultation shares: the defaults, the seat and the family.</summary>
internal static class GeneralStages
{
    public static Vocabulary Vocabulary { get; } =
        Vocabulary.Empty.With([
            new("duty", typeof(BearingCase), "input", "the case, with a cycle's peaks as its load and speed")
            {
                AlwaysHeld = true,
            },
            new(
                "worksite",
                typeof(Site),
                "derived",
                "the traits and surroundings, as given and as the machine implies"
            ),
            new("other_end", typeof(Partner), "input", "the pick for the other end, where both are chosen together"),
            new("seat", typeof(Seat), "derived", "the shaft at the seat, in advise only"),
            new("answered", typeof(Answered), "input", "what an answer holds, for telling which keys did not count"),
        ]);

    public static Stage Machine { get; } =
        new("machine", before: null, given: [typeof(BearingCase)], read: () =>
            EmbeddedRules.ReadFolder(Vocabulary, "machines")
        )
        {
            Optional = true,
            Gathers = "trait.",
        };

    /// <summary>It always runs, even for a shaft with no load of its own, so house rules keep out of it.</summary>
    public static Stage Site { get; } =
        new("site", before: Machine, given: [], read: () => [new DescribeSite()]) { Optional = true };

    public static Stage Duty { get; } =
        new("duty", before: Site, given: [], read: () => EmbeddedRules.Read(Vocabulary, "general/duty"));

    public static Stage Seat { get; } =
        new("seat", before: Duty, given: [typeof(Partner)], read: () =>
            [new SizeSeat(), .. EmbeddedRules.Read(Vocabulary, "general/family", "general/type", "practice/types")]
        )
        {
            Optional = true,
        };

    public static Stage UnusedKeys { get; } =
        new("unused-keys", before: null, given: [typeof(BearingCase), typeof(Answered)], read: () =>
            EmbeddedRules.Read(Vocabulary, "general/unused-keys")
        )
        {
            Optional = true,
            Gathers = "unused.",
        };

    /// <summary>A case that names no machine is spared the loading of their rules.</summary>
    public static Findings SiteOf(KnowledgeBase known, BearingCase seat)
    {
        if (seat.Machine is null && !known.Rules.IsChanged)
        {
            return known.Rules.Run(Site, null, seat, known.Catalog);
        }

        return known.Rules.Run(Site, known.Rules.Run(Machine, null, seat, known.Catalog));
    }

    public static Findings DutyOf(KnowledgeBase known, BearingCase seat) => known.Rules.Run(Duty, SiteOf(known, seat));
}
