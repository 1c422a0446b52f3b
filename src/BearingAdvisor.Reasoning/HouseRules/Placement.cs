using BearingAdvisor.Reasoning.RuleFiles;

namespace BearingAdvisor.Reasoning.HouseRules;

/// <summary>
/// Finds the stage for a house rule, so that its author need not know of stages: beside the built-in rules that
/// conclude on the same topic, where priorities can settle it, or else as early as everything it reads is known.
/// </summary>
internal sealed class Placement(RuleBook book)
{
    private readonly Dictionary<Stage, HashSet<string>> written = book.Stages.ToDictionary(
        stage => stage,
        stage => stage.Given.Concat(book.RulesOf(stage).SelectMany(rule => rule.Writes)).ToHashSet()
    );

    private readonly Dictionary<Stage, HashSet<string>> builtIn = book.Stages.ToDictionary(
        stage => stage,
        stage => stage.Rules.SelectMany(rule => rule.Writes).ToHashSet()
    );

    /// <summary>A replacement stays in the stage of the rule that it replaces, which must know all it reads.</summary>
    public void CheckReplacement(FileRule rule, Stage stage)
    {
        if (!Knows(stage, rule))
        {
            book.Problems.Add(new(rule.Place, WhyMisplaced(rule, stage)));
        }
    }

    /// <summary>The rules that write what this one reads must have been placed before it.</summary>
    public void Place(FileRule rule)
    {
        var able = book.Stages.Where(stage => Knows(stage, rule)).ToList();
        var deciding = book.Stages.Where(stage => rule.Writes.Any(topic => Decides(stage, topic))).ToList();
        var isNewTopic = deciding.Count == 0;
        var chosen = isNewTopic ? Surest(able, rule) : [.. able.Intersect(deciding.Concat(Roots(deciding, rule)))];
        if (chosen.Count == 0)
        {
            book.Problems.Add(new(rule.Place, WhyMisplaced(rule, deciding.LastOrDefault())));
            return;
        }

        var earliest = chosen.FindAll(stage => !IsCoveredByEarlier(stage));
        var revising = able.FindAll(stage => Before(stage).Intersect(earliest).Any() && Revises(stage, rule));
        foreach (var stage in earliest.Union(revising))
        {
            book.Edit(stage).Add(rule);
            written[stage].UnionWith(rule.Writes);
        }

        bool IsCoveredByEarlier(Stage stage) =>
            Before(stage).Intersect(chosen).Any(earlier => !earlier.Optional || isNewTopic);
    }

    private static IEnumerable<Stage> Before(Stage stage) => stage.Chain.SkipLast(1);

    // A check on the case alone holds for every family, also for one that has no built-in check of that name.
    private static IEnumerable<Stage> Roots(List<Stage> wanted, FileRule rule) =>
        rule.Writes.All(topic => topic.StartsWith(Findings.CheckPrefix, StringComparison.Ordinal))
            ? wanted.Select(stage => stage.Chain.FirstOrDefault(earlier => !earlier.Optional) ?? stage)
            : [];

    // Stages that no consultation skips are preferred, so that the rule is sure to run.
    private static List<Stage> Surest(List<Stage> able, FileRule rule)
    {
        var sure = able.FindAll(stage => !stage.Optional || rule.Reads.Contains(stage.Brings?.Name));
        return sure.Count > 0 ? sure : able;
    }

    // Where a stage may revise what the rule tests, the rule is tried again. Not where the stage rests on the rule's
    // own conclusion, which could make a circle.
    private bool Revises(Stage stage, FileRule rule) =>
        rule.Reads.Any(written[stage].Contains)
        && !stage.Rules.SelectMany(other => other.Reads).Intersect(rule.Writes).Any();

    private bool Decides(Stage stage, string topic) =>
        builtIn[stage].Contains(topic)
        || (stage.Gathers is { } prefix && topic.StartsWith(prefix, StringComparison.Ordinal));

    private bool Knows(Stage stage, string dependency) =>
        stage.Chain.Any(earlier => written[earlier].Contains(dependency));

    private bool Knows(Stage stage, FileRule rule) => rule.Reads.All(dependency => Knows(stage, dependency));

    private string WhyMisplaced(FileRule rule, Stage? wanted)
    {
        var unknown = rule.Fields.FirstOrDefault(field => !book.Stages.Any(stage => Knows(stage, field.Dependency)));
        if (unknown is not null)
        {
            return WhyUnknown(unknown.Name);
        }

        var late = rule.Fields.FirstOrDefault(field => wanted is not null && !Knows(wanted, field.Dependency));
        if (late is not null)
        {
            return $"{rule.Id} can never fire: {Wording.Of(rule.Writes)} is decided where {late.Name} is not known. "
                + "Test something else, or conclude on a check of your own.";
        }

        var names = Wording.Of(rule.Fields.Select(field => field.Name).Distinct());
        return $"{rule.Id} can never fire: no consultation knows {names} at once. Split it in two.";
    }

    private string WhyUnknown(string name)
    {
        if (name is [(>= '0' and <= '9') or '-' or '.', ..])
        {
            return $"{name} is not a number. {Wording.BareNumbers}";
        }

        var topics = written.Values.SelectMany(names => names).Where(topic => char.IsLower(topic[0]));
        var hint = Nearest.Suggest(name, topics, 1);
        return $"There is no field {name}, and no rule concludes on it.{hint} See rules fields.";
    }
}
