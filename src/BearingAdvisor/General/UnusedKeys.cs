using BearingAdvisor.Cases;
using BearingAdvisor.Inference;
using BearingAdvisor.Reasoning;

namespace BearingAdvisor.General;

/// <summary>Says which of the given keys had no bearing on an answer, so that none is dropped unsaid.</summary>
internal static class UnusedKeys
{
    public static Answer AddTo(Answer answer, KnowledgeBase known)
    {
        var findings = known.Rules.Run(GeneralStages.UnusedKeys, null, answer.Input, Answered.Of(answer));
        var given = Key.GivenIn(answer.Input)
            .Where(key => !IsReadByHouseRule(key, known))
            .Select(key => key.Stem)
            .ToList();

        List<string> unused = [];
        List<Reason> notes = [];
        foreach (var topic in findings.Topics(GeneralTopics.UnusedGroup))
        {
            var idle = findings.List(topic);
            var keys = given.FindAll(key => idle.Contains(key) && !unused.Contains(key));
            if (keys.Count > 0)
            {
                unused.AddRange(keys);
                notes.Add(new($"{InWords(keys)} did not count. {findings.Because(topic)}", findings.RuleOf(topic)));
            }
        }

        return answer with
        {
            Noted = [.. notes, .. answer.Noted],
            UnusedKeys = unused,
        };
    }

    private static bool IsReadByHouseRule(Key key, KnowledgeBase known) =>
        known.Rules.House.Rules.SelectMany(rule => rule.Fields).Any(field => field.Property == key.Property);

    private static string InWords(List<string> keys) =>
        keys.Count == 1 ? keys[0] : $"{string.Join(", ", keys[..^1])} and {keys[^1]}";
}
