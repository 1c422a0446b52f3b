using BearingAdvisor.Answers;
using BearingAdvisor.Cases;
using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Auditing;

/// <summary>Follows a conclusion back through the recorded trace, by what each rule reads.</summary>
internal sealed class WhyTree(Decision decision, Scope scope)
{
    // Everyday words for what several topics settle together. A name that ends in a dot stands for all that start so.
    private static readonly Dictionary<string, string> Words = new()
    {
        ["verdict"] = "check. ranking advice. fault zone frequencies_origin",
        ["mode"] = "ranking",
        ["urgency"] = "advice.urgency",
        ["bearing"] = "choice rank. check.",
        ["liner"] = "rank. check.",
        ["type"] = "indicated_type type_order pair_types",
        ["lubrication"] = "lubrication.method plain.lubricant",
        ["lubricant"] = "lubricant_wanted lubricant_rank. check.lubricant- plain.lubricant",
        ["film"] = "film_wanted film_forms check.film regime",
        ["seal"] = "seals.",
        ["order"] = "ordering",
    };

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
            step.Support == scope.Support || (step.Support is null && scope.Stages.Contains("spot"))
        ),
    ];
    private readonly HashSet<TraceStep> explained = new(ReferenceEqualityComparer.Instance);

    private WhyTree Shaft =>
        field ??= new(decision, decision.Scopes.Find(other => other.Support == "bearings") ?? decision.Scopes[0]);

    private IEnumerable<string> Topics => steps.SelectMany(Writes).Distinct();

    public static List<Explanation> Of(Decision decision, string typed)
    {
        var (trees, topic) = Trees(decision, typed);
        return Roots(decision, typed) is [_, ..] roots
            ? roots
            : throw new CaseException(
                "topic",
                $"this decision concluded nothing on {Spelling.Quote(typed)}.{Spelling.Suggest(topic, trees.SelectMany(tree => tree.Topics))} {(trees.Count == 0 ? "No rule had a part in it." : $"Try {string.Join(", ", Words.Keys.Where(word => trees.Exists(tree => tree.Roots(word).Count > 0)).Append("the id of a check or a rule"))}.")}"
            );
    }

    /// <summary>The verdict's reasons, or every conclusion where nothing was judged, as in a shaft's first size.</summary>
    public static List<Explanation> OfOutcome(Decision decision) =>
        Roots(decision, "verdict") is [_, ..] roots ? roots
        : Trees(decision, "verdict")
            .Trees.SelectMany(tree => tree.steps.SelectMany(step => tree.Roots(step.Rule)))
            .ToList()
            is [_, ..] all
            ? all
        : Of(decision, "verdict");

    /// <param name="isWanted">By support and topic. With none, every root is grown.</param>
    public static List<Explanation> Roots(Decision decision, string typed, Func<string?, string, bool>? isWanted = null)
    {
        var (trees, topic) = Trees(decision, typed);
        return [.. trees.SelectMany(tree => tree.Roots(topic, isWanted))];
    }

    private static (List<WhyTree> Trees, string Topic) Trees(Decision decision, string typed)
    {
        var (support, topic) =
            typed.Split('.', 2) is [var first, var rest] && decision.Scopes.Exists(scope => scope.Support == first)
                ? (first, rest)
                : (null, typed);
        bool Asked(Scope scope) => support is null ? scope.Support != "compared" : scope.Support == support;
        return (
            [
                .. decision
                    .Scopes.Where(scope => Asked(scope) && (topic != "liner" || scope.Values.ContainsKey("liner.id")))
                    .Select(scope => new WhyTree(decision, scope)),
            ],
            topic
        );
    }

    private static bool Same(string left, string right) =>
        string.Equals(
            left.Replace('-', '_'),
            right.Replace('-', '_').Replace(' ', '_'),
            StringComparison.OrdinalIgnoreCase
        );

    private IEnumerable<string> Writes(TraceStep step) =>
        step.Concluded.Count > 0 || step.File != "built in"
            ? step.Concluded.Keys
            : decision.Knowledge.Rule(step.Rule)?.Then ?? [];

    private List<string> TopicsMeantBy(string typed)
    {
        var own = steps.Where(step => step.Support == scope.Support).SelectMany(Writes).Distinct().ToList();
        List<string> Matching(string name) =>
            name is [.., '.' or '-']
                ? own.FindAll(topic => topic.StartsWith(name, StringComparison.Ordinal))
                : own.FindAll(topic => Same(topic, name));
        if (Words.TryGetValue(typed.ToLowerInvariant(), out var meant))
        {
            return [.. meant.Split(' ').SelectMany(Matching)];
        }

        string[] spellings = ["check." + typed, typed, typed + "."];
        return spellings.Select(Matching).FirstOrDefault(found => found.Count > 0, []);
    }

    private List<Explanation> Roots(string typed, Func<string?, string, bool>? isWanted = null)
    {
        var names = TopicsMeantBy(typed).Where(name => isWanted?.Invoke(scope.Support, name) ?? true);
        List<Explanation> roots = [.. names.Select(name => Explain(name, steps.Count))];
        var fired = steps.FindIndex(step => step.Rule == typed && step.Support == scope.Support);
        if (roots.Count == 0 && fired >= 0)
        {
            roots.Add(Explain(Writes(steps[fired]).FirstOrDefault(typed), steps[fired], fired));
        }

        return [.. roots.Select(root => root with { Support = scope.Support })];
    }

    /// <param name="before">The step that reads it; a later stage may conclude on the same topic anew.</param>
    private Explanation Explain(string name, int before)
    {
        var (fact, value) = (
            name.Split('.')[0],
            scope.Values.TryGetValue(name, out var known) ? Wording.Of(known) : null
        );
        var origin = fact == "table" ? "catalogue" : decision.Knowledge.Origins.GetValueOrDefault(fact);
        if (origin is "input" or "catalogue")
        {
            return Leaf(name, fact, origin, value);
        }

        if (origin == "solved" && value is not null)
        {
            string[] grounds =
                fact == "section"
                    ?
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
                    ]
                    : ["shaft"];
            return new("calculation", name, value)
            {
                Children = [.. grounds.Select(ground => Explain(ground, before))],
            };
        }

        var topic = origin is null ? name : fact;
        var writers = steps.Take(before).Where(step => Writes(step).Contains(topic)).ToList();

        // A rule may lose on one of its topics and prevail on another, so the winner is the one that no rival on this topic beat.
        var winner = writers.LastOrDefault(step => !writers.Exists(rival => rival.Rule == step.OverruledBy));
        return winner is null || (name != topic && value is null)
            ? new("absent", name)
            : Explain(name, winner, steps.FindIndex(step => ReferenceEquals(step, winner)), writers);
    }

    private Explanation Explain(string name, TraceStep step, int place, List<TraceStep>? rivals = null)
    {
        var value = step.Concluded.GetValueOrDefault(name)
            ?? (scope.Values.TryGetValue(name, out var known) ? Wording.Of(known) : null);
        if (!explained.Add(step))
        {
            return new("repeat", name, value) { Rule = step.Rule };
        }

        var rule = decision.Knowledge.Rule(step.Rule);
        List<Explanation> grounds =
        [
            .. (rule?.Reads ?? [])
                .SelectMany(read =>
                    read.EndsWith('.')
                        ? Topics.Where(topic => topic.StartsWith(read, StringComparison.Ordinal))
                        : [read]
                )
                .Where(IsGround)
                .Select(read => Explain(read, place)),
        ];
        var overruled = (rivals ?? [])
            .Where(rival => rival.Concluded.GetValueOrDefault(name) is { } other && other != value)
            .Select(rival =>
                (new Explanation("overruled", name, rival.Concluded[name]) { Because = rival.Because }).By(
                    decision.Knowledge.Rule(rival.Rule)
                )
            );
        var kind =
            step.File == "built in" ? "calculation"
            : grounds.TrueForAll(ground => ground.Kind == "absent") ? "default"
            : "conclusion";
        return (
            new Explanation(kind, name, value) { Because = step.Because, Children = [.. grounds, .. overruled] }
        ).By(rule);
    }

    // A calculation names the given fact that it starts from, and beside it the fields of that fact which it uses; only those count.
    private bool IsGround(string read) =>
        char.IsLower(read[0]) && decision.Knowledge.Origins.GetValueOrDefault(read) is null or "derived";

    private Explanation Leaf(string name, string fact, string origin, string? value)
    {
        if (value is null && fact != "table")
        {
            return new("absent", name);
        }

        if (
            scope.Support is "a" or "b"
            && FromShaft.TryGetValue(name, out var topics)
            && !Shaft.Has(name)
            && Array.Find(topics, Shaft.Topics.Contains) is { } topic
        )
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
        var described = origin == "catalogue" && Has(fact == "lubricant" ? "duty.own_lubricant" : "duty." + fact);
        return new(described ? "input" : origin, name, value)
        {
            Source = described ? null : scope.Values.GetValueOrDefault(fact + ".source") as string,
        };
    }

    private bool Has(string name) => scope.Values.ContainsKey(name);
}
