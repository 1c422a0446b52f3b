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
            new("seat", typeof(Seat), "derived", "the shaft at the seat, in advise only"),
            new("answered", typeof(Answered), "input", "what an answer holds, for telling which keys did not count"),
        ]);

    public static Stage Duty { get; } =
        new("duty", before: null, given: [typeof(BearingCase)], read: () =>
            EmbeddedRules.Read(Vocabulary, "general/duty")
        );

    public static Stage Seat { get; } =
        new("seat", before: Duty, given: [], read: () =>
            [new SizeSeat(), .. EmbeddedRules.Read(Vocabulary, "general/family", "general/type")]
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
}
