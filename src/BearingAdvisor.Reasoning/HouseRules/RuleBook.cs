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
        var findings = Remembers ? group.Run(earlier, given) : group.RunInSession(earlier, given);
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

    public List<RuleDescription> Describe() =>
        [
            .. Stages
                .SelectMany(stage => RulesOf(stage).Select(rule => (Stage: stage, Rule: rule)))
                .GroupBy(entry => entry.Rule.Id)
                .Select(places =>
                    places.First().Rule.Describe(vocabulary) with
                    {
                        Stages = [.. places.Select(place => place.Stage.Name)],
                    }
                ),
        ];

    private RuleGroup Compiled(Stage stage, List<IRule> rules) =>
        compiled.GetOrAdd(stage, _ => new(() => new(stage.Name, rules))).Value;

    private void Merge()
    {
        var builtIn = All.ToDictionary(rule => rule.Id);
        Dictionary<string, string> seen = [];
        bool Admit(string id, string place, bool mustExist)
        {
            var problem = seen.TryAdd(id, place)
                ? WhyUnusable(id, builtIn, mustExist)
                : $"The id {id} is already used at {seen[id]}. Rename one of the two.";
            Problems.AddRange(problem is null ? [] : [new(place, problem)]);
            return problem is null;
        }

        foreach (var off in House.SwitchedOff.Where(off => Admit(off.Id, off.Place, mustExist: true)))
        {
            Edit(StageOf(off.Id)).Remove(builtIn[off.Id]);
        }

        List<FileRule> added = [];
        foreach (var rule in House.Rules.Where(rule => Admit(rule.Id, rule.Place, mustExist: false)))
        {
            if (builtIn.GetValueOrDefault(rule.Id) is FileRule old)
            {
                Replace(old, rule);
            }
            else
            {
                var priority = rule.StatesPriority ? rule.Priority : HousePriority;
                added.Add(rule with { Priority = priority, IsHouse = true, Binds = true });
            }
        }

        List<FileRule> builtInFromFiles = [.. builtIn.Values.OfType<FileRule>()];
        if (InOrder([.. added, .. BanGuard.For(House.Rules, builtInFromFiles)]) is { } ordered)
        {
            var replacements = House.Rules.Where(rule => Replaced.Contains(rule.Id));
            new Placement(this, Edit).Place(ordered, replacements.Select(rule => (rule, StageOf(rule.Id))));
            changed.Values.ToList().ForEach(rules => InOrder(rules));
            Problems.AddRange(new RuleTypes(All).Mismatches(House.Rules));
            Problems.AddRange(House.Rules.SelectMany(new KnownWords(builtInFromFiles).Strangers));
        }
    }

    private static string? WhyUnusable(string id, Dictionary<string, IRule> builtIn, bool mustExist) =>
        builtIn.GetValueOrDefault(id) switch
        {
            null when mustExist =>
                $"There is no built-in rule {id} to switch off.{Nearest.Suggest(id, builtIn.Keys, 1)}",
            null or FileRule => null,
            _ => $"{id} is a formula, which cannot be replaced or switched off.",
        };

    private void Replace(FileRule old, FileRule own)
    {
        var rules = Edit(StageOf(old.Id));
        var priority = own.StatesPriority ? own.Priority : old.Priority;
        rules[rules.IndexOf(old)] = own with { Priority = priority, IsHouse = true, Binds = own.StatesPriority };
        Replaced.Add(own.Id);
    }

    private List<IRule>? InOrder(IReadOnlyList<IRule> rules)
    {
        try
        {
            return FiringOrder.Of(rules);
        }
        catch (CircularRuleException fault)
        {
            Problems.Add(
                new(
                    House.Rules.First(rule => fault.Circle.Contains(rule.Id)).Place,
                    fault.Message + " Let one of them conclude on a topic of its own."
                )
            );
            return null;
        }
    }

    private Stage StageOf(string id) => Stages.First(stage => stage.Rules.Any(rule => rule.Id == id));

    private List<IRule> Edit(Stage stage) =>
        changed.TryGetValue(stage, out var rules) ? rules : changed[stage] = [.. stage.Rules];
}
