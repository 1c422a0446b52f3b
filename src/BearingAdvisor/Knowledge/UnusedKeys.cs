using BearingAdvisor.Input;

namespace BearingAdvisor.Knowledge;

/// <summary>Says which of the given keys had no bearing on an answer, so that none is dropped unsaid.</summary>
internal static class UnusedKeys
{
    private const string TopicPrefix = "unused.";

    public static Answer AddTo(Answer answer, KnowledgeBase known)
    {
        var findings = known.Rules.Run(Stages.UnusedKeys, null, answer.Input, Answered.Of(answer));
        var given = Key.OfCase
            .Where(key => key.In(answer.Input) is not null && !IsReadByHouseRule(key, known))
            .Select(key => key.Stem)
            .ToList();

        List<string> unused = [];
        List<string> notes = [];
        foreach (var topic in findings.Topics(TopicPrefix))
        {
            var keys = given.Intersect(findings.List(topic)).Except(unused).ToList();
            if (keys.Count > 0)
            {
                unused.AddRange(keys);
                notes.Add($"{InWords(keys)} did not count. {findings.Because(topic)}");
            }
        }

        return answer with { Notes = [.. notes, .. answer.Notes], UnusedKeys = unused };
    }

    private static bool IsReadByHouseRule(Key key, KnowledgeBase known) =>
        known.Rules.House.Rules.SelectMany(rule => rule.Fields).Any(field => field.Property == key.Property);

    private static string InWords(List<string> keys) =>
        keys.Count == 1 ? keys[0] : $"{string.Join(", ", keys[..^1])} and {keys[^1]}";
}
