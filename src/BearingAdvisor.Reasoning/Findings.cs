using BearingAdvisor.Reasoning.Engine;
using BearingAdvisor.Reasoning.RuleFiles;
using NRules.RuleModel;

namespace BearingAdvisor.Reasoning;

/// <summary>The facts and conclusions of one session, on top of those of the session before it.</summary>
/// <param name="matchedTopics">Conclusions on other topics are kept, but spared the trip through the network.</param>
internal sealed class Findings(Findings? earlier, string stage, IEnumerable<object> given, IReadOnlySet<string> matchedTopics)
{
    public const string CheckPrefix = "check.";

    private readonly Dictionary<Type, object> facts = given.ToDictionary(fact => fact.GetType());
    private readonly OrderedDictionary<string, Conclusion> conclusions = [];
    private readonly List<(IRule Rule, Conclusion[] Proposed)> fired = [];
    private bool alone;

    public IEnumerable<Check> Checks => Reported.Where(IsCheck).Select(ToCheck);

    /// <summary>The worst check; short of a fail, incomplete when a governing check could not be made.</summary>
    public Verdict Verdict => Reported.Where(IsCheck).Select(check => VerdictOf(check) switch
    {
        Verdict.NotChecked => check.Measurement?.Check.Governing == false ? Verdict.Pass : Verdict.Incomplete,
        var made => made,
    }).DefaultIfEmpty(Verdict.Incomplete).Max();

    /// <summary>Every firing in order. Sentences are filled in only now, as most candidates' are never read.</summary>
    public IEnumerable<TraceStep> Trace => (alone ? [] : earlier?.Trace ?? []).Concat(fired.Select(firing => new TraceStep
    {
        Rule = firing.Rule.Id,
        Because = firing.Proposed is [var only] ? Because(only) : firing.Rule.Reason(this),
        Source = firing.Rule.Source,
        File = firing.Rule.Place,
        Concluded = firing.Proposed.ToDictionary(proposed => proposed.Topic, proposed => Wording.Of(proposed.Value)),
        OverruledBy = firing.Proposed.Select(proposed => conclusions[proposed.Topic])
            .FirstOrDefault(kept => Wording.Of(kept.Value) != Wording.Of(firing.Proposed.First(proposed => proposed.Topic == kept.Topic).Value))?.Rule.Id,
    }));

    public IEnumerable<string> Stages => (earlier?.Stages ?? []).Append(stage);

    internal IEnumerable<object> Facts => (earlier?.Facts ?? []).Concat(facts.Values);

    internal IEnumerable<Conclusion> Conclusions => (earlier?.Conclusions ?? []).Where(inherited => !conclusions.ContainsKey(inherited.Topic)).Concat(conclusions.Values);

    private IEnumerable<Conclusion> Reported => alone ? conclusions.Values : Conclusions;

    /// <summary>From now on its checks, notes and trace are those of this session only, for one of many that share the session before.</summary>
    public Findings Alone()
    {
        alone = true;
        return this;
    }

    public T Fact<T>() where T : class => OptionalFact<T>() ?? throw new InvalidOperationException($"No rule derived {typeof(T).Name}.");

    public T? OptionalFact<T>() where T : class => FactOf(typeof(T)) as T;

    public double? Number(string topic) => On(topic)?.Value as double?;

    /// <summary>For a topic on which some rule always concludes.</summary>
    public double Settled(string topic) => Number(topic) ?? throw new InvalidOperationException($"No rule concluded {topic}.");

    public string? Text(string topic) => On(topic)?.Value as string;

    public IReadOnlyList<string> List(string topic) => On(topic)?.Value switch { string[] items => items, string one => [one], _ => [] };

    public string? Because(string topic) => On(topic) is { } conclusion ? Because(conclusion) : null;

    public IEnumerable<string> Topics(string prefix) => Reported.Select(conclusion => conclusion.Topic).Where(topic => topic.StartsWith(prefix, StringComparison.Ordinal));

    public string? RuleOf(string topic) => On(topic)?.Rule.Id;

    /// <summary>Every known field and conclusion, by the name that rules use.</summary>
    public Dictionary<string, object> Values(Vocabulary vocabulary)
    {
        var values = Conclusions.ToDictionary(conclusion => conclusion.Topic, conclusion => conclusion.Value);
        foreach (var field in vocabulary.Facts.Keys.Where(fact => FactOf(vocabulary.Facts[fact]) is not null).SelectMany(fact => vocabulary.FieldsOf(fact).Values))
        {
            if (Read(field) is { } value)
            {
                values[field.Name] = value;
            }
        }

        return values;
    }

    /// <summary>The reasons of the prevailing conclusions whose topics start with the prefix.</summary>
    public IEnumerable<string> Reasons(string prefix) => Topics(prefix).Select(Because).OfType<string>().Distinct();

    internal object? Read(Field field) => field.ReadFrom(field.FactType is { } type ? FactOf(type) : On(field.Name));

    internal void Derive(IContext context, IRule rule, object fact)
    {
        fired.Add((rule, []));
        facts.Add(fact.GetType(), fact);
        context.Insert(fact);
    }

    /// <summary>On each topic the highest priority prevails, and among equals the first to fire.</summary>
    internal void Conclude(IContext context, FileRule rule)
    {
        Conclusion[] proposed = [.. rule.Then.Select(outcome => Propose(rule, outcome.Key, outcome.Value)).OfType<Conclusion>()];
        fired.Add((rule, proposed));
        foreach (var conclusion in proposed)
        {
            if (conclusions.TryGetValue(conclusion.Topic, out var rival) && rival.Rule.Priority >= rule.Priority)
            {
                continue;
            }

            conclusions[conclusion.Topic] = conclusion;
            if (matchedTopics.Contains(conclusion.Topic))
            {
                Replace(context, rival, conclusion);
            }
        }
    }

    private static void Replace(IContext context, Conclusion? overruled, Conclusion conclusion)
    {
        if (overruled is not null)
        {
            context.Retract(overruled);
        }

        context.Insert(conclusion);
    }

    private Conclusion? Propose(FileRule rule, string topic, object outcome) => outcome switch
    {
        LimitCheck check when check.Measure(this) is var measured => new(topic, Wording.Name(measured.Verdict), rule, measured),
        Field copied => Read(copied) is { } value ? new(topic, value, rule, null) : null,
        _ => new(topic, outcome, rule, null),
    };

    private object? FactOf(Type type) => facts.GetValueOrDefault(type) ?? earlier?.FactOf(type);

    private Conclusion? On(string topic) => conclusions.TryGetValue(topic, out var conclusion) ? conclusion : earlier?.On(topic);

    private string Because(Conclusion conclusion) =>
        conclusion.Measurement is { Verdict: Verdict.NotChecked } unmade ? unmade.Check.IfUnknown : conclusion.Rule.Reason(this);

    private static bool IsCheck(Conclusion conclusion) => conclusion.Topic.StartsWith(CheckPrefix, StringComparison.Ordinal);

    private static Verdict VerdictOf(Conclusion check) =>
        check.Measurement?.Verdict ?? Wording.Parse<Verdict>(Wording.Of(check.Value));

    private Check ToCheck(Conclusion conclusion) => new()
    {
        Id = conclusion.Topic[CheckPrefix.Length..],
        Verdict = VerdictOf(conclusion),
        Value = conclusion.Measurement?.Value,
        Limit = conclusion.Measurement?.Limit,
        Unit = conclusion.Measurement?.Check.Unit,
        Margin = conclusion.Measurement?.Margin,
        Governing = conclusion.Measurement?.Check.Governing ?? true,
        Rule = conclusion.Rule.Id,
        Because = Because(conclusion),
    };
}
