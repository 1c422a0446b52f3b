using BearingAdvisor.Contacts;
using BearingAdvisor.Diagnosis;
using BearingAdvisor.Joints;
using BearingAdvisor.Plain;
using BearingAdvisor.Reasoning.RuleFiles;
using BearingAdvisor.Selection;
using BearingAdvisor.Shafts;
using BearingAdvisor.Trends;

namespace BearingAdvisor.Knowledge;

/// <summary>The facts of all subjects, which is what a house rule may test.</summary>
internal static class Facts
{
    public static Vocabulary Vocabulary { get; } =
        ContactStages
            .Vocabulary.With(PlainStages.Vocabulary.Facts)
            .With(JointStages.Vocabulary.Facts)
            .With(SelectionStages.Vocabulary.Facts)
            .With(ShaftStages.Vocabulary.Facts)
            .With(TrendStages.Vocabulary.Facts)
            .With(DiagnosisStages.Vocabulary.Facts);

    public static IReadOnlyList<Fact> All => Vocabulary.Facts;
}
