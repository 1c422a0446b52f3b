using BearingAdvisor.Reasoning.RuleFiles;

namespace BearingAdvisor.Reasoning.Engine;

internal sealed class CircularRuleException(IReadOnlyList<string> circle)
    : FormatException(
        $"The rule {circle[0]} depends on its own conclusion: {string.Join(" needs ", circle.Take(8))} needs {(circle.Count > 8 ? "…" : circle[0])}."
    )
{
    public IReadOnlyList<string> Circle => circle;
}

internal static class FiringOrder
{
    /// <summary>
    /// File order, except that a rule comes after every rule that writes what it reads or bans what it writes. So no
    /// rule acts on a conclusion that its session overrules, an absent conclusion is truly absent, and the same input
    /// gives the same trace.
    /// </summary>
    public static List<IRule> Of(IReadOnlyList<IRule> rules)
    {
        // LINQ over tuples would be compiled at start-up; over a class it is ready.
        var writers = rules
            .SelectMany(rule => rule.Writes.Select(topic => new { topic, rule }))
            .ToLookup(write => write.topic, write => write.rule);
        var bans = rules
            .OfType<FileRule>()
            .SelectMany(rule => rule.BannedTopics.Select(topic => new { topic, rule }))
            .ToLookup(ban => ban.topic, IRule (ban) => ban.rule);
        List<IRule> ordered = [];
        List<string> started = [];
        HashSet<string> placed = [];
        foreach (var rule in rules)
        {
            Place(rule);
        }

        return ordered;

        // A name that ends in a dot stands for every topic that starts so.
        IEnumerable<IRule> WritersOf(string name) =>
            name.EndsWith('.')
                ? writers
                    .Where(topic => topic.Key.StartsWith(name, StringComparison.Ordinal))
                    .SelectMany(topic => topic)
                : writers[name];

        IEnumerable<IRule> BansBefore(IRule rule) =>
            rule.Writes.Where(topic => !bans[topic].Contains(rule)).SelectMany(topic => bans[topic]);

        void Place(IRule rule)
        {
            if (placed.Contains(rule.Id))
            {
                return;
            }

            if (started.Contains(rule.Id))
            {
                throw new CircularRuleException([.. started.SkipWhile(id => id != rule.Id)]);
            }

            started.Add(rule.Id);
            foreach (var writer in rule.Reads.SelectMany(WritersOf).Concat(BansBefore(rule)))
            {
                Place(writer);
            }

            started.RemoveAt(started.Count - 1);
            placed.Add(rule.Id);
            ordered.Add(rule);
        }
    }
}
