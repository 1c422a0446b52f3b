using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Trends;

/// <summary>The conclusions of this subject's rules that C# reads.</summary>
internal static class TrendTopics
{
    public static readonly TopicGroup Limits = new("alarm_at.");
    public static readonly Topic Action = new("trend_action");
    public static readonly Topic Recheck = new("trend_recheck");
}
