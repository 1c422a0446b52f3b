using BearingAdvisor.Inference;
using BearingAdvisor.Mountings;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Reasoning.RuleFiles;

namespace BearingAdvisor.Contacts;

/// <summary>The facts and the stage that look inside the bearing that is shown.</summary>
internal static class ContactStages
{
    public static Vocabulary Vocabulary { get; } =
        MountingStages.Vocabulary.With([
            new("load_zone", typeof(LoadZone), "derived", "the loads on the rolling elements, and what they cost"),
            new("preloading", typeof(Preload), "derived", "the preload or end play, as given or advised"),
        ]);

    public static Stage Inside { get; } =
        new("inside", before: MountingStages.Drawing, given: [], read: () =>
            [
                new DistributeLoad(),
                new RatePreload(),
                .. EmbeddedRules.Read(Vocabulary, "contact/load-zone", "contact/preload"),
            ]
        )
        {
            Optional = true,
        };
}
