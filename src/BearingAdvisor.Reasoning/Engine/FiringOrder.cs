namespace BearingAdvisor.Reasoning.Engine;

internal static class FiringOrder
{
    /// <summary>
    /// File order, except that a rule comes after every rule that writes what it reads. So no rule acts on a conclusion
    /// that is later overruled, an absent conclusion is truly absent, and the same input gives the same trace.
    /// </summary>
    public static List<IRule> Of(IReadOnlyList<IRule> rules)
    {
        var writers = rules.SelectMany(rule => rule.Writes.Select(topic => KeyValuePair.Create(topic, rule))).ToLookup(pair => pair.Key, pair => pair.Value);
        List<IRule> ordered = [];
        HashSet<string> started = [], placed = [];
        foreach (var rule in rules)
        {
            Place(rule);
        }

        return ordered;

        void Place(IRule rule)
        {
            if (placed.Contains(rule.Id))
            {
                return;
            }

            if (!started.Add(rule.Id))
            {
                throw new FormatException($"The rule {rule.Id} depends on its own conclusion.");
            }

            foreach (var writer in rule.Reads.SelectMany(topic => writers[topic]))
            {
                Place(writer);
            }

            placed.Add(rule.Id);
            ordered.Add(rule);
        }
    }
}
