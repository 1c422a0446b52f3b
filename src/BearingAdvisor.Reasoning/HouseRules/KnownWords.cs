using BearingAdvisor.Reasoning.RuleFiles;

namespace BearingAdvisor.Reasoning.HouseRules;

/// <summary>The words that the built-in rules know on each topic. Any other would silently have no effect.</summary>
internal sealed class KnownWords(IReadOnlyList<FileRule> builtIn)
{
    private readonly RuleTypes types = new(builtIn);

    private readonly ILookup<string, string> tested = builtIn
        .SelectMany(rule => rule.When)
        .SelectMany(condition => condition.Named.Select(word => new { condition.Field.Name, word }))
        .ToLookup(test => test.Name, test => test.word);

    public IEnumerable<RuleProblem> Strangers(FileRule house) =>
        house
            .Then.Select(outcome => Fault(outcome.Topic.Name, outcome.Value))
            .OfType<string>()
            .Select(fault => new RuleProblem(house.Place, fault));

    private string? Fault(string topic, object outcome)
    {
        var words = types.Values(new(topic))?.OfType<string>().Union(tested[topic]).ToList();
        if (words is null || types.IsNumber(new(topic)) == true)
        {
            return null;
        }

        var isFlag =
            topic.StartsWith("sign.", StringComparison.Ordinal) || (words.Count > 0 && words.TrueForAll(Flag.IsWord));
        if (isFlag)
        {
            var mayCopyFlag = outcome is Field copied && (copied.FactType is null || copied.IsFlag);
            var fits = Flag.IsWord(outcome) || mayCopyFlag;
            return fits ? null : $"{topic} must be yes or no, not {Written(outcome)}.";
        }

        string[] named = outcome switch
        {
            Ban ban => ban.Words,
            string word when tested.Contains(topic) && types.IsNumber(new(topic)) == false => [word],
            _ => [],
        };
        var stranger = named.Except(words).FirstOrDefault();
        return stranger is null ? null : $"{topic} is never {stranger}. Choose from {Wording.Of(words)}.";
    }

    private static string Written(object outcome) =>
        outcome switch
        {
            Field copied => copied.Name,
            string[] list => $"[{Wording.Of(list)}]",
            _ => Wording.Of(outcome),
        };
}
