using BearingAdvisor.Reasoning.RuleFiles;

namespace BearingAdvisor.Reasoning.HouseRules;

/// <summary>
/// Finds the stage for a house rule, so that its author need not know of stages: beside the built-in rules that conclude on the same
/// topic, where priorities can settle it, or else as early as everything it reads is known.
/// </summary>
internal sealed class Placement(RuleBook book, Func<Stage, List<IRule>> edit)
{
    private readonly Dictionary<Stage, HashSet<string>> written =
        book.Stages.ToDictionary(stage => stage, stage => stage.Given.Concat(book.RulesOf(stage).SelectMany(rule => rule.Writes)).ToHashSet());

    private readonly Dictionary<Stage, HashSet<string>> builtIn = book.Stages.ToDictionary(stage => stage, stage => stage.Rules.SelectMany(rule => rule.Writes).ToHashSet());

    /// <param name="added">Each after the rules that write what it reads.</param>
    public void Place(IEnumerable<IRule> added, IEnumerable<(FileRule Rule, Stage Stage)> replacements)
    {
        foreach (var rule in added.Cast<FileRule>())
        {
            var able = book.Stages.Where(stage => Knows(stage, rule)).ToList();
            var wanted = book.Stages.Where(stage => rule.Writes.Any(topic => Decides(stage, topic))).ToList();
            var sure = able.FindAll(stage => !stage.Optional || rule.Reads.Contains(stage.Brings?.Name));
            var chosen = wanted.Count > 0 ? [.. able.Intersect(wanted)] : sure.Count > 0 ? sure : able;
            foreach (var stage in chosen.Where(stage => !stage.Chain.SkipLast(1).Intersect(chosen).Any(earlier => !earlier.Optional || wanted.Count == 0)))
            {
                edit(stage).Add(rule);
                written[stage].UnionWith(rule.Writes);
            }

            book.Problems.AddRange(chosen.Count == 0 ? [Misplaced(rule, wanted.LastOrDefault())] : []);
        }

        book.Problems.AddRange(replacements.Where(replacement => !Knows(replacement.Stage, replacement.Rule)).Select(replacement => Misplaced(replacement.Rule, replacement.Stage)));
    }

    private bool Decides(Stage stage, string topic) => builtIn[stage].Contains(topic) || (stage.Gathers is { } prefix && topic.StartsWith(prefix, StringComparison.Ordinal));

    private bool Knows(Stage stage, string dependency) => stage.Chain.Any(earlier => written[earlier].Contains(dependency));

    private bool Knows(Stage stage, FileRule rule) => rule.Reads.All(dependency => Knows(stage, dependency));

    private RuleProblem Misplaced(FileRule rule, Stage? wanted) => new(rule.Place, rule.Fields.FirstOrDefault(field => !book.Stages.Any(stage => Knows(stage, field.Dependency))) switch
    {
        { } unknown => $"There is no field {unknown.Name}, and no rule concludes on it.{Nearest.Suggest(unknown.Name, written.Values.SelectMany(topics => topics).Where(topic => char.IsLower(topic[0])), 1)} See rules fields.",
        _ when wanted is not null && rule.Fields.FirstOrDefault(field => !Knows(wanted, field.Dependency)) is { } late =>
            $"{rule.Id} can never fire: {string.Join(", ", rule.Writes)} is decided where {late.Name} is not known. Test something else, or conclude on a check of your own.",
        _ => $"{rule.Id} can never fire: no consultation knows {string.Join(", ", rule.Fields.Select(field => field.Name).Distinct())} at once. Split it in two.",
    });
}
