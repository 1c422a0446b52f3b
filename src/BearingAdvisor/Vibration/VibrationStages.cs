using BearingAdvisor.General;
using BearingAdvisor.Inference;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Reasoning.RuleFiles;

namespace BearingAdvisor.Vibration;

/// <summary>The facts and stages that read a recording.</summary>
internal static class VibrationStages
{
    public static Vocabulary Vocabulary { get; } =
        GeneralStages.Vocabulary.With([
            new("frequencies", typeof(DefectFrequencies), "input", "where a defect would show"),
            new("signal", typeof(SignalFigures), "input", "what was measured in a recording"),
            new("lines", typeof(StrongestLines), "derived", "the strongest defect lines"),
        ]);

    public static Stage Signal { get; } =
        new(
            "vibration",
            before: null,
            given: [typeof(BearingCase), typeof(DefectFrequencies), typeof(SignalFigures)],
            read: () => [new ReadSignal(), .. EmbeddedRules.Read(Vocabulary, "vibration/vibration")]
        );
}
