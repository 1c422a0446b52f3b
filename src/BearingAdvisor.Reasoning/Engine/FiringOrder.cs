using BearingAdvisor.Reasoning.RuleFiles;

namespace BearingAdvisor.Reasoning.Engine;

/// <summary>
/// File order, except that a rule comes after every rule that writes what it reads or bans what it writes. So no rule
/// acts on a conclusion that its session overrules, an absent conclusion is truly absent, and the same input gives
/// the same trace.
/// </summary>
internal sealed class FiringOrder
{
    private readonly ILookup<string, IRule> writers;
    private readonly ILookup<string, IRule> bans;
    private readonly List<IRule> ordered = [];
    private readonly List<string> started = [];
    private readonly HashSet<string> placed = [];

    private FiringOrder(IReadOnlyList<IRule> rules)
    {
        // LINQ over tuples would be compiled at start-up; over a class it is ready.
        writers = rules
            .SelectMany(rule => rule.Writes.Select(topic => new { topic, rule }))
            .ToLookup(write => write.topic, write => write.rule);
        bans = rules
            .OfType<FileRule>()
            .SelectMany(rule => rule.BannedTopics.Select(topic => new { topic, rule }))
            .ToLookup(ban => ban.topic, IRule (ban) => ban.rule);
    }

    public static List<IRule> Of(IReadOnlyList<IRule> rules)
    {
        var order = new FiringOrder(rules);
        order.PlaceAll(rules);
        return order.ordered;
    }

    private void Place(IRule rule)
    {
        if (placed.Contains(rule.Id))
        {
            return;
        }

        if (started.Contains(rule.Id))
        {
            throw new CircularRuleException(started[started.IndexOf(rule.Id)..]);
        }

        started.Add(rule.Id);
        foreach (var name in rule.Reads)
        {
            PlaceAll(WritersOf(name));
        }

        if (bans.Count > 0)
        {
            PlaceAll(BansBefore(rule));
        }

        started.RemoveAt(started.Count - 1);
        placed.Add(rule.Id);
        ordered.Add(rule);
    }

    private void PlaceAll(IEnumerable<IRule> rules)
    {
        foreach (var rule in rules)
        {
            Place(rule);
        }
    }

    // A name that ends in a dot stands for every topic that starts so.
    private IEnumerable<IRule> WritersOf(string name) =>
        name.EndsWith('.')
            ? writers.Where(topic => topic.Key.StartsWith(name, StringComparison.Ordinal)).SelectMany(topic => topic)
            : writers[name];

    private IEnumerable<IRule> BansBefore(IRule rule) =>
        rule.Writes.Where(topic => !bans[topic].Contains(rule)).SelectMany(topic => bans[topic]);
}
