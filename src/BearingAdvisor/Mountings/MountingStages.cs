using BearingAdvisor.Inference;
using BearingAdvisor.Lubrication;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Reasoning.RuleFiles;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Mountings;

/// <summary>The facts and stages that give the seals, the fits and what to order.</summary>
internal static class MountingStages
{
    public static Vocabulary Vocabulary { get; } =
        LubricationStages.Vocabulary.With([
            new("rubbing", typeof(RubbingSeals), "derived", "the rubbing seals that hold"),
            new("fits", typeof(Fits), "derived", "classes and interference"),
            new("clearance", typeof(Clearance), "derived", "the group, and what the fits take from it"),
            new("friction", typeof(FrictionLoss), "derived", "the friction loss"),
            new("ordering", typeof(Order), "derived", "the order designation"),
            new("drive_up", typeof(DriveUp), "derived", "how far a tapered bore is driven up"),
            new("parts", typeof(PartList), "derived", "all that is ordered"),
        ]);

    public static Stage Drawing { get; } =
        new("drawing", before: LubricationStages.Service, given: [], read: () =>
            [
                new ScreenSeals(),
                new ChooseFits(),
                new ChooseClearance(),
                new RateFriction(),
                new WriteOrder(),
                new FindDriveUp(),
                new ListParts(),
                .. EmbeddedRules.Read(
                    Vocabulary,
                    "mountings/seals",
                    "mountings/fits",
                    "mountings/mounting",
                    "mountings/order",
                    "mountings/rolling-notes",
                    "practice/drawing"
                ),
            ]
        );
}
