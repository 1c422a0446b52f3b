using BearingAdvisor.General;
using BearingAdvisor.Inference;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Reasoning.RuleFiles;

namespace BearingAdvisor.Trends;

/// <summary>The facts and the stage that follow a bearing over time.</summary>
internal static class TrendStages
{
    public static Vocabulary Vocabulary { get; } =
        GeneralStages.Vocabulary.With([
            new("trend", typeof(History), "input", "what the readings of a trend hold"),
            new("alarms", typeof(Alarms), "derived", "the alarms that those readings raise"),
        ]);

    public static Stage Watch { get; } =
        new("trend", before: null, given: [typeof(BearingCase), typeof(History)], read: () =>
            [new RaiseAlarms(), .. EmbeddedRules.Read(Vocabulary, "trend/trend")]
        )
        {
            Optional = true,
            Gathers = "alarm_at.",
        };
}
