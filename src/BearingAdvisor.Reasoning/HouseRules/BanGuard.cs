using BearingAdvisor.Reasoning.RuleFiles;

namespace BearingAdvisor.Reasoning.HouseRules;

/// <summary>Bans can leave nothing to choose, which must not pass in silence.</summary>
internal static class BanGuard
{
    /// <summary>A check for each topic that has a ban, and that the built-in rules always settle.</summary>
    public static IEnumerable<FileRule> For(IEnumerable<FileRule> house, IEnumerable<FileRule> builtIn)
    {
        var alwaysSettled = builtIn.Where(rule => rule.When.Length == 0).SelectMany(rule => rule.Writes).ToHashSet();
        foreach (var rule in house)
        {
            // A topic leaves the set at its first ban, so that it gets only one guard.
            foreach (var topic in rule.BannedTopics.Where(alwaysSettled.Remove))
            {
                yield return Guard(topic, rule);
            }
        }
    }

    private static FileRule Guard(string topic, FileRule ban)
    {
        var noFacts = Vocabulary.Empty;
        var name = topic.Replace('.', '-');
        var because = $"The house rules ban all that would do for {topic}. Lift a ban, or name the choice.";
        return new(
            Id: $"bans.leave-no-{name}",
            Place: ban.Place,
            Priority: 0,
            When: [Condition.Parse(new Field(topic), "absent", noFacts)],
            Then: [new(TopicGroup.Checks[name], Wording.Name(Verdict.Marginal))],
            Because: new Sentence(because, noFacts),
            Source: ban.Source
        );
    }
}
