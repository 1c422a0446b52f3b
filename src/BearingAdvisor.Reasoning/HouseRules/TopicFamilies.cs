namespace BearingAdvisor.Reasoning.HouseRules;

/// <summary>What the engine makes of a topic from its first word alone, as "rank" in rank.house.</summary>
internal static class TopicFamilies
{
    /// <summary>The ranks that are set aside for house rules, though no built-in rule writes them.</summary>
    public static IReadOnlyList<string> HouseRanks { get; } = ["rank.house", "lubricant_rank.house"];

    public static bool HoldsNumbers(string topic) => topic.Split('.') is ["rank" or "lubricant_rank" or "weigh", _, ..];

    /// <summary>C# gathers the whole family, so a new member takes effect with no rule to read it.</summary>
    public static bool IsGathered(string topic) =>
        topic.Split('.') is ["check" or "note" or "mounting" or "assumed" or "sign" or "weigh" or "danger", _, ..];

    /// <summary>Between a rule for too little and one for too much, no caution or sign is just what is meant.</summary>
    public static bool MayStaySilent(string topic) =>
        topic.Split('.')[0]
            is "check"
                or "note"
                or "sign"
                or "excluded"
                or "unsuitable"
                or "lubricant_rank"
                or "compare_families";
}
