using System.Collections.Concurrent;
using BearingAdvisor.Reasoning.Engine;
using BearingAdvisor.Reasoning.RuleFiles;

namespace BearingAdvisor.Reasoning.HouseRules;

/// <summary>The built-in stages with a company's rules added, put in place of others by id, or switched off.</summary>
internal sealed class RuleBook
{
    /// <summary>Above every built-in priority, so that a house rule prevails unless it says otherwise.</summary>
    public const int HousePriority = 100;

    private readonly Dictionary<Stage, List<IRule>> changed = [];
    private readonly ConcurrentDictionary<Stage, Lazy<RuleGroup>> compiled = [];

    public RuleBook(IReadOnlyList<Stage> stages, RuleFile house)
    {
        (Stages, House, Problems) = (stages, house, [.. house.Problems]);
        if (house.Rules.Count + house.SwitchedOff.Count > 0)
        {
            Merge();
        }
    }

    public IReadOnlyList<Stage> Stages { get; }

    public RuleFile House { get; }

    public List<RuleProblem> Problems { get; }

    /// <summary>The ids of the built-in rules that house rules take the place of.</summary>
    public List<string> Replaced { get; } = [];

    public bool IsChanged => changed.Count > 0;

    public IEnumerable<IRule> All => Stages.SelectMany(RulesOf).DistinctBy(rule => rule.Id);

    public IReadOnlyList<IRule> RulesOf(Stage stage) => changed.GetValueOrDefault(stage) ?? stage.Rules;

    /// <summary>Whether agendas that NRules has given before are used again. Only a test of that needs it off.</summary>
    public bool Remembers { get; init; } = true;

    public Findings Run(Stage stage, Findings? earlier, params object[] given)
    {
        var group = changed.TryGetValue(stage, out var rules) ? Compiled(stage, rules) : stage.Group;
        return Remembers ? group.Run(earlier, given) : group.RunInSession(earlier, given);
    }

    public bool HasHouseCheckIn(Stage stage) =>
        changed.TryGetValue(stage, out var rules) && rules.Except(stage.Rules).SelectMany(rule => rule.Writes).Any(topic => topic.StartsWith(Findings.CheckPrefix, StringComparison.Ordinal));

    public List<RuleDescription> Describe(Vocabulary vocabulary) =>
        [.. Stages.SelectMany(stage => RulesOf(stage).Select(rule => (Stage: stage, Rule: rule))).GroupBy(entry => entry.Rule.Id)
            .Select(places => places.First().Rule.Describe(vocabulary) with { Stages = [.. places.Select(place => place.Stage.Name)] })];

    private RuleGroup Compiled(Stage stage, List<IRule> rules) => compiled.GetOrAdd(stage, _ => new(() => new(stage.Name, rules))).Value;

    private void Merge()
    {
        var builtIn = All.ToDictionary(rule => rule.Id);
        Dictionary<string, string> seen = [];
        bool Admit(string id, string place, bool mustExist)
        {
            var problem = !seen.TryAdd(id, place) ? $"The id {id} is already used at {seen[id]}. Rename one of the two."
                : builtIn.GetValueOrDefault(id) is not (null or FileRule) ? $"{id} is a formula, which cannot be replaced or switched off."
                : mustExist && !builtIn.ContainsKey(id) ? $"There is no built-in rule {id} to switch off.{Nearest.Suggest(id, builtIn.Keys, 1)}"
                : null;
            Problems.AddRange(problem is null ? [] : [new(place, problem)]);
            return problem is null;
        }

        List<FileRule> added = [];
        foreach (var off in House.SwitchedOff.Where(off => Admit(off.Id, off.Place, mustExist: true)))
        {
            Edit(StageOf(off.Id)).Remove(builtIn[off.Id]);
        }

        foreach (var rule in House.Rules.Where(rule => Admit(rule.Id, rule.Place, mustExist: false)))
        {
            if (builtIn.GetValueOrDefault(rule.Id) is FileRule old)
            {
                var rules = Edit(StageOf(rule.Id));
                rules[rules.IndexOf(old)] = rule.StatesPriority ? rule : rule with { Priority = old.Priority };
                Replaced.Add(rule.Id);
            }
            else
            {
                added.Add(rule.StatesPriority ? rule : rule with { Priority = HousePriority });
            }
        }

        if (InOrder(added) is { } ordered)
        {
            new Placement(this, Edit).Place(ordered, House.Rules.Where(rule => Replaced.Contains(rule.Id)).Select(rule => (rule, StageOf(rule.Id))));
            changed.Values.ToList().ForEach(rules => InOrder(rules));
            Problems.AddRange(new RuleTypes(All).Mismatches(House.Rules));
            Problems.AddRange(RuleTypes.Strangers([.. builtIn.Values.OfType<FileRule>()], House.Rules));
        }
    }

    private List<IRule>? InOrder(IReadOnlyList<IRule> rules)
    {
        try
        {
            return FiringOrder.Of(rules);
        }
        catch (CircularRuleException fault)
        {
            Problems.Add(new(House.Rules.First(rule => fault.Circle.Contains(rule.Id)).Place, fault.Message + " Let one of them conclude on a topic of its own."));
            return null;
        }
    }

    private Stage StageOf(string id) => Stages.First(stage => stage.Rules.Any(rule => rule.Id == id));

    private List<IRule> Edit(Stage stage) => changed.TryGetValue(stage, out var rules) ? rules : changed[stage] = [.. stage.Rules];
}
