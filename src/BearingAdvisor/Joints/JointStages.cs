using BearingAdvisor.Inference;
using BearingAdvisor.Mechanics;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Reasoning.RuleFiles;
using BearingAdvisor.Rolling;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Joints;

/// <summary>The facts and the stage that rate a spherical plain bearing or a rod end.</summary>
internal static class JointStages
{
    public static Vocabulary Vocabulary { get; } =
        RollingStages.Vocabulary.With([
            new("joint", typeof(Joint), "catalogue", "a spherical plain bearing's sliding pair, sphere and tilt"),
            new("sliding", typeof(JointFigures), "derived", "a spherical plain bearing's pressure, speed and life"),
        ]);

    public static Stage Rating { get; } =
        new("joint", before: RollingStages.Duty, given: [typeof(Bearing), typeof(Joint)], read: () =>
            [new RateJoint(), .. EmbeddedRules.Read(Vocabulary, "joints/joint")]
        )
        {
            Optional = true,
            Brings = typeof(Bearing),
            Gathers = "rank.",
        };
}

/// <summary>The conclusions of this subject's rules that C# reads.</summary>
internal static class JointTopics
{
    public static readonly Topic Lubrication = new("joint_lubrication");
}
