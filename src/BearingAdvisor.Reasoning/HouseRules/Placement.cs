using BearingAdvisor.Reasoning.RuleFiles;

namespace BearingAdvisor.Reasoning.HouseRules;

/// <summary>
/// Finds the stage for a house rule, so that its author need not know of stages: beside the built-in rules that conclude on the same
/// topic, where priorities can settle it, or else as early as everything it reads is known.
/// </summary>
internal sealed class Placement(RuleBook book, Func<Stage, List<IRule>> edit)
{
    private readonly Dictionary<Stage, HashSet<string>> written = book.Stages.ToDictionary(
        stage => stage,
        stage => stage.Given.Concat(book.RulesOf(stage).SelectMany(rule => rule.Writes)).ToHashSet()
    );

    private readonly Dictionary<Stage, HashSet<string>> builtIn = book.Stages.ToDictionary(
        stage => stage,
        stage => stage.Rules.SelectMany(rule => rule.Writes).ToHashSet()
    );

    /// <param name="added">Each after the rules that write what it reads.</param>
    public void Place(IEnumerable<IRule> added, IEnumerable<(FileRule Rule, Stage Stage)> replacements)
    {
        foreach (var rule in added.Cast<FileRule>())
        {
            Place(rule);
        }

        foreach (var (rule, stage) in replacements.Where(replacement => !Knows(replacement.Stage, replacement.Rule)))
        {
            book.Problems.Add(new(rule.Place, WhyMisplaced(rule, stage)));
        }
    }

    private void Place(FileRule rule)
    {
        var able = book.Stages.Where(stage => Knows(stage, rule)).ToList();
        var wanted = book.Stages.Where(stage => rule.Writes.Any(topic => Decides(stage, topic))).ToList();
        var chosen = wanted.Count > 0 ? [.. able.Intersect(wanted.Concat(Roots(wanted, rule)))] : Surest(able, rule);
        if (chosen.Count == 0)
        {
            book.Problems.Add(new(rule.Place, WhyMisplaced(rule, wanted.LastOrDefault())));
            return;
        }

        bool IsCovered(Stage stage) =>
            Before(stage).Intersect(chosen).Any(earlier => !earlier.Optional || wanted.Count == 0);
        var first = chosen.FindAll(stage => !IsCovered(stage));
        var again = able.FindAll(stage => Before(stage).Intersect(first).Any() && Revises(stage, rule));
        foreach (var stage in first.Union(again))
        {
            edit(stage).Add(rule);
            written[stage].UnionWith(rule.Writes);
        }
    }

    private static IEnumerable<Stage> Before(Stage stage) => stage.Chain.SkipLast(1);

    // A check on the case alone holds for every family, also for one that has no built-in check of that name.
    private static IEnumerable<Stage> Roots(List<Stage> wanted, FileRule rule) =>
        rule.Writes.All(topic => topic.StartsWith(Findings.CheckPrefix, StringComparison.Ordinal))
            ? wanted.Select(stage => stage.Chain.First())
            : [];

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
