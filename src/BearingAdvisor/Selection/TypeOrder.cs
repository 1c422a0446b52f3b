using BearingAdvisor.General;
using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Selection;

/// <summary>The types to try: those that are usual on the machine, then those that the loads indicate.</summary>
internal static class TypeOrder
{
    public static List<string> Of(Findings findings) =>
        [.. findings.List(GeneralTopics.UsualTypes).Union(findings.List(GeneralTopics.TypeOrder))];

    /// <summary>The topic whose rule put the first type first.</summary>
    public static Topic TopicOf(Findings findings) =>
        findings.RuleOf(GeneralTopics.UsualTypes) is null ? GeneralTopics.TypeOrder : GeneralTopics.UsualTypes;
}
