using BearingAdvisor.Reasoning.RuleFiles;

namespace BearingAdvisor.Reasoning.HouseRules;

/// <summary>Rules that conclude on one topic from ranges of one field, and agree in their other conditions.</summary>
internal sealed class RangeTable
{
    private readonly List<Row> rows;

    private RangeTable(IEnumerable<Row> rows) =>
        this.rows = [.. rows.OrderBy(row => row.Range.Low).ThenBy(row => !row.Range.IncludesLow)];

    public static IEnumerable<RangeTable> Among(IEnumerable<FileRule> rules) =>
        rules
            .Where(rule => !rule.BannedTopics.Any())
            .SelectMany(RowsOf)
            .GroupBy(TableKey)
            .Select(rows => new RangeTable(rows));

    /// <param name="allRules">One of them may fill every gap.</param>
    public IEnumerable<RuleProblem> GapsAndOverlaps(List<FileRule> allRules)
    {
        var first = rows[0];
        var hasFallback =
            TopicFamilies.MayStaySilent(first.Topic)
            || allRules.Exists(rule => rule.Writes.Contains(first.Topic) && RuleLint.Implies(first.Others, rule.When));
        var farthest = first;
        for (var i = 1; i < rows.Count; i++)
        {
            var row = rows[i];
            var gap = farthest.Range.GapBefore(row.Range);
            if (!hasFallback && !gap.IsEmpty)
            {
                yield return RuleLint.Warn(
                    row.Rule,
                    $"Gap: no rule concludes {row.Topic} when {row.Test.Field.Name} is {gap}, "
                        + $"between {farthest.Rule.Id} and {row.Rule.Id}."
                );
            }

            if (rows.Take(i).FirstOrDefault(row.Contradicts) is { } rival)
            {
                yield return RuleLint.Warn(
                    row.Rule,
                    $"Overlap: {rival.Rule.Id} and {row.Rule.Id} disagree on {row.Topic}, at equal priority, "
                        + $"when {row.Test.Field.Name} is {rival.Range.Intersect(row.Range)}."
                );
            }

            if (row.ReachesAsFarAs(farthest))
            {
                farthest = row;
            }
        }
    }

    private static IEnumerable<Row> RowsOf(FileRule rule)
    {
        foreach (var test in rule.When)
        {
            if (test.Interval is not { } range)
            {
                continue;
            }

            foreach (var (topic, outcome) in rule.Then)
            {
                yield return new(rule, test, range, topic.Name, Wording.Of(outcome));
            }
        }
    }

    private static string TableKey(Row row)
    {
        var otherConditions = row.Others.Select(RuleLint.Key).Order(StringComparer.Ordinal);
        return $"{row.Topic} {row.Test.Field.Name} {string.Join(' ', otherConditions)}";
    }

    private sealed record Row(FileRule Rule, Condition Test, Interval Range, string Topic, string Value)
    {
        public IEnumerable<Condition> Others => Rule.When.Where(condition => condition != Test);

        public bool Contradicts(Row other) =>
            other.Rule.Priority == Rule.Priority && other.Value != Value && !other.Range.Intersect(Range).IsEmpty;

        public bool ReachesAsFarAs(Row other) =>
            Range.High > other.Range.High || (Range.High == other.Range.High && Range.IncludesHigh);
    }
}
