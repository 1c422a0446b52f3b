using BearingAdvisor.Inference;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Reasoning.RuleFiles;
using BearingAdvisor.Storage;
using BearingAdvisor.Vibration;

namespace BearingAdvisor.Diagnosis;

/// <summary>The facts and stages that go from signs to ranked failure modes.</summary>
internal static class DiagnosisStages
{
    public static Vocabulary Vocabulary { get; } =
        VibrationStages.Vocabulary.With([
            new("service", typeof(Service), "input", "readings, set against the design checks") { AlwaysHeld = true },
            new("signs", typeof(Signs), "derived", "the observations that count in a diagnosis") { AlwaysHeld = true },
            new("mode", typeof(FailureMode), "catalogue", "a failure mode") { AlwaysHeld = true },
            new("match", typeof(ModeMatch), "derived", "how well the mode accounts for the signs"),
            new("leading_condition", typeof(LeadingCondition), "input", "the fault of the machine that fits best"),
            new("ranking", typeof(Ranking), "derived", "the order of the modes"),
        ]);

    public static Stage Signs { get; } =
        new("signs", before: VibrationStages.Signal, given: [typeof(Service)], read: () =>
            [new GatherSigns(), .. EmbeddedRules.Read(Vocabulary, "diagnosis/signs")]
        )
        {
            Optional = true,
            Gathers = "sign.",
        };

    public static Stage Mode { get; } =
        new("mode", before: Signs, given: [typeof(FailureMode)], read: () =>
            [
                new ScoreMode(),
                .. EmbeddedRules.Read(
                    Vocabulary,
                    "diagnosis/rolling-modes",
                    "diagnosis/plain-modes",
                    "diagnosis/conditions",
                    "diagnosis/mode-evidence"
                ),
            ]
        )
        {
            Optional = true,
            Gathers = "weigh.",
        };

    public static Stage Ranking { get; } =
        new("diagnosis", before: Mode, given: [typeof(LeadingCondition)], read: () =>
            [new RankModes(), .. EmbeddedRules.Read(Vocabulary, "diagnosis/diagnosis")]
        )
        {
            Optional = true,
        };
}
