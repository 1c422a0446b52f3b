using System.Collections.Concurrent;
using BearingAdvisor.Reasoning.Engine;
using BearingAdvisor.Reasoning.RuleFiles;

namespace BearingAdvisor.Reasoning.HouseRules;

/// <summary>The built-in stages with a company's rules added, put in place of others by id, or switched off.</summary>
internal sealed class RuleBook
{
    /// <summary>Above every built-in priority, so that a house rule prevails unless it says otherwise.</summary>
    public const int HousePriority = 100;

    private readonly Vocabulary vocabulary;
    private readonly Dictionary<Stage, List<IRule>> changed = [];
    private readonly ConcurrentDictionary<Stage, Lazy<RuleGroup>> compiled = [];

    public RuleBook(IReadOnlyList<Stage> stages, Vocabulary vocabulary, RuleFile house)
    {
        this.vocabulary = vocabulary;
        Stages = stages;
        House = house;
        Problems = [.. house.Problems];
        if (house.Rules.Count + house.SwitchedOff.Count > 0)
        {
            new RuleMerger(this).Merge();
        }
    }

    public IReadOnlyList<Stage> Stages { get; }

    public RuleFile House { get; }

    public List<RuleProblem> Problems { get; }

    /// <summary>The ids of the built-in rules that house rules take the place of.</summary>
    public List<string> Replaced { get; } = [];

    public bool IsChanged => changed.Count > 0;

    public IEnumerable<IRule> All => Stages.SelectMany(RulesOf).DistinctBy(rule => rule.Id);

    internal IEnumerable<Stage> ChangedStages => changed.Keys;

    public IReadOnlyList<IRule> RulesOf(Stage stage) => changed.GetValueOrDefault(stage) ?? stage.Rules;

    /// <summary>The one switch of <see cref="AgendaMemory"/>. When it is off, every run is an NRules session.</summary>
    public bool Remembers { get; init; } = true;

    /// <summary>Whether a house rule sets a limit that an unknown figure could leave unchecked.</summary>
    public bool HasHouseLimit =>
        House.Rules.Exists(rule => Array.Exists(rule.Then, outcome => outcome.Value is LimitCheck { Governing: true }));

    /// <summary>Candidates are chosen as if the house checks that cannot be made had passed.</summary>
    public bool IsProvisional { get; private set; }

    /// <summary>The same rules, and the same compiled networks, for a provisional choice.</summary>
    public RuleBook Provisional()
    {
        var copy = (RuleBook)MemberwiseClone();
        copy.IsProvisional = true;
        return copy;
    }

    public Findings Run(Stage stage, Findings? earlier, params object[] given)
    {
        var group = changed.TryGetValue(stage, out var rules) ? Compiled(stage, rules) : stage.Group;
        var findings = Remembers ? group.Memory.Run(earlier, given) : group.Run(earlier, given);
        findings.IsProvisional = IsProvisional;
        findings.Vocabulary = vocabulary;
        return findings;
    }

    public bool IsHouse(string? id) => House.Rules.Exists(rule => rule.Id == id);

    public bool HasHouseCheckIn(Stage stage) =>
        changed.TryGetValue(stage, out var rules)
        && rules
            .OfType<FileRule>()
            .Where(rule => rule.IsHouse)
            .SelectMany(rule => rule.Writes)
            .Any(topic => topic.StartsWith(Findings.CheckPrefix, StringComparison.Ordinal));

    public List<RuleDescription> Describe()
    {
        var stageNames = Stages
            .SelectMany(stage => RulesOf(stage).Select(rule => new { rule.Id, stage.Name }))
            .ToLookup(place => place.Id, place => place.Name);
        return [.. All.Select(rule => rule.Describe(vocabulary) with { Stages = [.. stageNames[rule.Id]] })];
    }

    /// <summary>The book's own copy of a stage's rules, to be changed only while house rules are merged.</summary>
    internal List<IRule> Edit(Stage stage)
    {
        if (!changed.TryGetValue(stage, out var rules))
        {
            rules = [.. stage.Rules];
            changed[stage] = rules;
        }

        return rules;
    }

    private RuleGroup Compiled(Stage stage, List<IRule> rules) =>
        compiled.GetOrAdd(stage, _ => new(() => new(stage.Name, rules))).Value;
}
