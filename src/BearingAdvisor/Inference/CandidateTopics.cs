using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Inference;

/// <summary>The conclusions of this subject's rules that C# reads.</summary>
internal static class CandidateTopics
{
    public static readonly Topic Excluded = new("excluded");
    public static readonly Topic RankHouse = new("rank.house");
}
