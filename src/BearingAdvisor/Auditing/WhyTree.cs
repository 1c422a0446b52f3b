using BearingAdvisor.Answers;
using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Auditing;

/// <summary>Follows a conclusion back through the recorded trace, by what each rule reads.</summary>
internal sealed class WhyTree(Decision decision, Scope scope)
{
    private const string BuiltIn = "built in";

    // What the stresses of a shaft's section are worked out from.
    private static readonly string[] GroundsOfSection =
    [
        "shaft",
        "duty.section",
        "steel.sigma_minus1_MPa",
        "steel.tau_minus1_MPa",
        "steel.sigma_y_MPa",
        "overload_factor",
        "hardening",
        "finish",
        "table.notch_factors",
        "table.size_factors",
    ];

    // What a support is told by its shaft, and not by the user.
    private static readonly Dictionary<string, string[]> FromShaft = new()
    {
        ["duty.axial_load_N"] = ["induced", "locating"],
        ["duty.role"] = ["arrangement"],
        ["duty.type"] = ["pair_types"],
    };

    private readonly List<TraceStep> steps =
    [
        .. decision.Answer.Trace.Where(step =>
            step.Support == scope.Support || (step.Support is null && scope.Ran("spot"))
        ),
    ];
    private readonly HashSet<TraceStep> explained = new(ReferenceEqualityComparer.Instance);

    private Scope ShaftScope => decision.Scopes.Find(other => other.Support == "bearings") ?? decision.Scopes[0];

    private WhyTree Shaft => field ??= new(decision, ShaftScope);

    public IEnumerable<string> Topics => steps.SelectMany(Writes).Distinct();

    /// <param name="typed">An everyday word, a topic, or the id of a check or a rule.</param>
    /// <param name="isWanted">By support and topic. With none, every root is grown.</param>
    public List<Explanation> Roots(string typed, Func<string?, string, bool>? isWanted = null)
    {
        var names = TopicsMeantBy(typed).Where(name => isWanted is null || isWanted(scope.Support, name));
        List<Explanation> roots = [.. names.Select(name => Explain(name, steps.Count))];
        var fired = steps.FindIndex(step => step.Rule == typed && step.Support == scope.Support);

        // A rule's id may also spell a topic that another rule concluded. Then both are meant.
        if (fired >= 0 && (roots.Count == 0 || !explained.Contains(steps[fired])))
        {
            var topic = Writes(steps[fired]).FirstOrDefault(typed);
            roots.Add(Conclusion(topic, fired, rivals: []));
        }

        return [.. roots.Select(root => root with { Support = scope.Support })];
    }

    public IEnumerable<Explanation> RootsOfEveryStep() => steps.SelectMany(step => Roots(step.Rule));

    private static List<string> Matching(List<string> topics, string name)
    {
        var isPrefix = name.EndsWith('.') || name.EndsWith('-');
        if (isPrefix)
        {
            return topics.FindAll(topic => topic.StartsWith(name, StringComparison.Ordinal));
        }

        var spelt = name.Replace('-', '_').Replace(' ', '_');
        return topics.FindAll(topic => topic.Replace('-', '_').Equals(spelt, StringComparison.OrdinalIgnoreCase));
    }

    private static string KindOf(TraceStep step, List<Explanation> grounds)
    {
        var restsOnNothing = grounds.TrueForAll(ground => ground.Kind == "absent");
        if (step.File == BuiltIn)
        {
            return restsOnNothing && grounds.Count > 0 ? "default" : "calculation";
        }

        return restsOnNothing ? "default" : "conclusion";
    }

    // A calculation that adds a fact shows no conclusion in the trace, but its description names the fact.
    private IEnumerable<string> Writes(TraceStep step)
    {
        if (step.Concluded.Count == 0 && step.File == BuiltIn)
        {
            return decision.Knowledge.Rule(step.Rule)?.Then ?? [];
        }

        return step.Concluded.Keys;
    }

    private List<string> TopicsMeantBy(string typed)
    {
        var own = steps.Where(step => step.Support == scope.Support).SelectMany(Writes).Distinct().ToList();
        if (WhyWords.Topics.TryGetValue(typed.ToLowerInvariant(), out var meant))
        {
            return [.. meant.SelectMany(name => Matching(own, name))];
        }

        string[] spellings = ["check." + typed, typed, typed + "."];
        return spellings.Select(name => Matching(own, name)).FirstOrDefault(found => found.Count > 0, []);
    }

    private string? ValueOf(string name) => scope.Values.TryGetValue(name, out var value) ? Wording.Of(value) : null;

    /// <param name="before">The step that reads it; a later stage may conclude on the same topic anew.</param>
    private Explanation Explain(string name, int before)
    {
        var fact = name.Split('.')[0];
        var value = ValueOf(name);
        var origin = fact == "table" ? "catalogue" : decision.Knowledge.Origins.GetValueOrDefault(fact);
        if (origin is "input" or "catalogue")
        {
            return Leaf(name, fact, origin, value);
        }

        if (origin == "solved" && value is not null)
        {
            var grounds = fact == "section" ? GroundsOfSection : ["shaft"];
            return new("calculation", name, value)
            {
                Children = [.. grounds.Select(ground => Explain(ground, before))],
            };
        }

        // A rule concludes on a topic, and a calculation adds a whole fact.
        var topic = origin is null ? name : fact;
        var writers = steps.Take(before).Where(step => Writes(step).Contains(topic)).ToList();

        // A rule may lose on one of its topics and prevail on another, so only rivals on this topic count.
        var winner = writers.LastOrDefault(step => !writers.Exists(rival => rival.Rule == step.OverruledBy));
        var isEmptyField = name != topic && value is null;
        if (winner is null || isEmptyField)
        {
            return new("absent", name);
        }

        return Conclusion(name, steps.FindIndex(step => ReferenceEquals(step, winner)), writers);
    }

    private Explanation Conclusion(string name, int place, List<TraceStep> rivals)
    {
        var step = steps[place];
        var value = step.Concluded.GetValueOrDefault(name) ?? ValueOf(name);
        if (!explained.Add(step))
        {
            return new("repeat", name, value) { Rule = step.Rule };
        }

        var rule = decision.Knowledge.Rule(step.Rule);
        var reads = (rule?.Reads ?? []).SelectMany(NamesOf).Where(IsGround);
        List<Explanation> grounds = [.. reads.Select(read => Explain(read, place))];
        var overruled = rivals
            .Where(rival => rival.Concluded.GetValueOrDefault(name) is { } other && other != value)
            .Select(rival => Overruled(name, rival));
        var conclusion = new Explanation(KindOf(step, grounds), name, value)
        {
            Because = step.Because,
            Children = [.. grounds, .. overruled],
        };
        return conclusion.By(rule);
    }

    private Explanation Overruled(string name, TraceStep loser)
    {
        var node = new Explanation("overruled", name, loser.Concluded[name]) { Because = loser.Because };
        return node.By(decision.Knowledge.Rule(loser.Rule));
    }

    // What ends in a dot stands for all topics that start so.
    private IEnumerable<string> NamesOf(string read) =>
        read.EndsWith('.') ? Topics.Where(topic => topic.StartsWith(read, StringComparison.Ordinal)) : [read];

    // A calculation names the given fact that it starts from, and beside it the fields that it uses. Only those count.
    private bool IsGround(string read) =>
        char.IsLower(read[0]) && decision.Knowledge.Origins.GetValueOrDefault(read) is null or "derived";

    private Explanation Leaf(string name, string fact, string origin, string? value)
    {
        if (value is null && fact != "table")
        {
            return new("absent", name);
        }

        if (ShaftTopicBehind(name) is { } topic)
        {
            return new("conclusion", name, value)
            {
                Because = "The shaft's arrangement gives it to this support.",
                Children = [Shaft.Explain(topic, int.MaxValue)],
            };
        }

        if (origin == "input" && DerivedFacts.OriginOf(name, decision.Entry.Kind, scope.Support) is { } derivation)
        {
            return new("derived", name, value) { Because = derivation };
        }

        // A bearing, liner or lubricant that the user described is input, whatever its fact's usual origin.
        var description = fact == "lubricant" ? "duty.own_lubricant" : "duty." + fact;
        if (origin == "catalogue" && scope.Has(description))
        {
            return new("input", name, value);
        }

        return new(origin, name, value) { Source = scope.Text(fact + ".source") };
    }

    /// <summary>Null unless the shaft's conclusion on a topic gave this support the value.</summary>
    private string? ShaftTopicBehind(string name)
    {
        if (scope.Support is not ("a" or "b") || !FromShaft.TryGetValue(name, out var topics))
        {
            return null;
        }

        var isGivenByUser = ShaftScope.Has(name);
        return isGivenByUser ? null : Array.Find(topics, Shaft.Topics.Contains);
    }
}
