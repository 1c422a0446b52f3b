using BearingAdvisor.Reasoning.Engine;
using BearingAdvisor.Reasoning.RuleFiles;
using NRules.RuleModel;

namespace BearingAdvisor.Reasoning;

/// <summary>The facts and conclusions of one session, on top of those of the session before it.</summary>
internal sealed class Findings(Findings? earlier, string stage, object[] given)
{
    public const string CheckPrefix = "check.";

    /// <summary>A rule whose id starts so states an assumption.</summary>
    public const string DefaultPrefix = "default.";

    private readonly SessionConclusions conclusions = new(earlier?.conclusions);
    private readonly List<Firing> fired = [];
    private HeldFact? facts = Holding(given, earlier?.facts);
    private bool isAlone;

    public IEnumerable<Check> Checks => ReportedChecks.Select(Worded);

    /// <summary>The checks that are marginal or failed, and the governing ones that could not be made.</summary>
    public IEnumerable<Check> Faults => ReportedChecks.Where(check => check.IsFault).Select(Worded);

    /// <summary>The worst check; short of a fail, incomplete when a governing check could not be made.</summary>
    public Verdict Verdict => Verdicts.Worst(ReportedChecks, waivesUnmadeHouseChecks: false);

    /// <summary>The verdict that candidates are chosen by. It differs only in a provisional choice.</summary>
    public Verdict Standing => Verdicts.Worst(ReportedChecks, waivesUnmadeHouseChecks: IsProvisional);

    /// <summary>Candidates are chosen as if the house checks that cannot be made had passed.</summary>
    public bool IsProvisional { get; internal set; }

    /// <summary>Nothing keeps it from passing but house checks that cannot be made.</summary>
    public bool AwaitsHouseFigure =>
        Verdict == Verdict.Incomplete
        && Verdicts.Worst(ReportedChecks, waivesUnmadeHouseChecks: true) <= Verdict.Marginal;

    /// <summary>Every firing in order. Sentences are filled in only now, as most candidates' are never read.</summary>
    public IEnumerable<TraceStep> Trace => TraceAsSeenFrom(this);

    public IEnumerable<string> Stages => (earlier?.Stages ?? []).Append(stage);

    internal IEnumerable<object> Facts => facts?.All() ?? [];

    internal IEnumerable<Conclusion> Conclusions => conclusions.All();

    internal Vocabulary Vocabulary { get; set; } = Vocabulary.Empty;

    /// <summary>The network that is running on it, if any.</summary>
    internal Network? Network { get; set; }

    /// <summary>Told of each rule after it has fired.</summary>
    internal Action<IRule>? Watcher { get; set; }

    /// <summary>An attempt on the same facts that broke off, whose calculations need not be made again.</summary>
    internal Findings? Abandoned { get; set; }

    private Conclusion[] ReportedChecks => isAlone ? conclusions.OwnChecks() : conclusions.AllChecks;

    /// <summary>
    /// From now on its checks, notes and trace are those of this session only. This is for one of many sessions that
    /// share the session before.
    /// </summary>
    public Findings Alone()
    {
        isAlone = true;
        return this;
    }

    public T Fact<T>()
        where T : class =>
        OptionalFact<T>() ?? throw new InvalidOperationException($"No rule derived {typeof(T).Name}.");

    public T? OptionalFact<T>()
        where T : class => FactOf(typeof(T)) as T;

    public double? Number(Topic topic) => On(topic)?.Value as double?;

    /// <summary>For a topic on which some rule always concludes.</summary>
    public double Settled(Topic topic) =>
        Number(topic) ?? throw new InvalidOperationException($"No rule concluded {topic.Name}.");

    public string? Text(Topic topic) => On(topic)?.Value as string;

    /// <summary>A rule concluded yes.</summary>
    public bool Holds(Topic topic) => Text(topic) == "yes";

    public IReadOnlyList<string> List(Topic topic) =>
        On(topic)?.Value switch
        {
            string[] items => items,
            string one => [one],
            _ => [],
        };

    public string? Because(Topic topic) => On(topic) is { } conclusion ? Because(conclusion) : null;

    public Verdict? VerdictOn(Topic check) => On(check)?.Verdict;

    /// <summary>The figure that a check set against its limit.</summary>
    public double? MeasuredFor(Topic check) => On(check)?.Measurement?.Value;

    public double? LimitFor(Topic check) => On(check)?.Measurement?.Limit;

    public string? RuleOf(Topic topic) => On(topic)?.Rule.Id;

    /// <summary>The topics of the group that have a conclusion.</summary>
    public IEnumerable<Topic> Topics(TopicGroup group) => conclusions.TopicsIn(group, withInherited: !isAlone);

    /// <summary>The reasons of the prevailing conclusions on these topics, each once.</summary>
    public IEnumerable<Reason> Reasons(params IEnumerable<Topic> topics) =>
        topics
            .Select(On)
            .OfType<Conclusion>()
            .Select(conclusion => new Reason(Because(conclusion), conclusion.Rule.Id))
            .DistinctBy(reason => reason.Text);

    public IEnumerable<Reason> Reasons(TopicGroup group) => Reasons(Topics(group));

    /// <summary>A built-in default gave the conclusion, and neither the user nor a house rule.</summary>
    public bool IsAssumed(Topic topic) =>
        On(topic)?.Rule is { IsHouse: false } rule && rule.Id.StartsWith(DefaultPrefix, StringComparison.Ordinal);

    /// <summary>What to try if a conclusion leads nowhere. No built-in fallback undoes a house rule.</summary>
    public string? Fallback(Topic topic, Topic fallbackTopic)
    {
        var isBound = On(topic)?.Rule.Binds == true && On(fallbackTopic)?.Rule.IsHouse != true;
        return isBound ? null : Text(fallbackTopic);
    }

    /// <summary>Every known field and conclusion, by the name that rules use.</summary>
    public Dictionary<string, object> Values()
    {
        Dictionary<string, object> values = new(256);
        conclusions.CopyValuesTo(values);
        foreach (var fact in Vocabulary.Facts)
        {
            if (FactOf(fact.Type) is { } holder)
            {
                fact.CopyValuesTo(values, holder);
            }
        }

        return values;
    }

    internal object? Read(Field field)
    {
        var holder = field.FactType is { } type ? FactOf(type) : On(field.Topic);
        return field.ReadFrom(holder);
    }

    /// <summary>What the calculation derived in the abandoned attempt, if that got so far.</summary>
    internal T? Recall<T>(IRule calculation)
        where T : class =>
        Abandoned?.fired.Exists(firing => ReferenceEquals(firing.Rule, calculation)) == true
            ? Abandoned.OptionalFact<T>()
            : null;

    internal void Derive(IContext? context, IRule rule, object? fact)
    {
        if (fact is not null)
        {
            fired.Add(new(rule, []));
            facts = new(fact, facts);
            context?.Insert(fact);
        }

        Watcher?.Invoke(rule);
    }

    internal void Conclude(IContext? context, FileRule rule)
    {
        var firing = Firing.Of(rule, this);
        foreach (var proposed in firing.Proposed)
        {
            if (proposed.Value is Ban)
            {
                conclusions.AddBan(proposed);
            }
            else if (conclusions.Admits(proposed))
            {
                Keep(context, proposed);
            }
        }

        fired.Add(firing);
        Watcher?.Invoke(rule);
    }

    internal object? FactOf(Type type) => Held(type)?.Value;

    internal HeldFact? Held(Type type) => facts?.Of(type);

    private static HeldFact? Holding(object[] given, HeldFact? before)
    {
        foreach (var fact in given)
        {
            before = new(fact, before);
        }

        return before;
    }

    private void Keep(IContext? context, Conclusion conclusion)
    {
        if (context is not null && Network?.Matches(conclusion) == true)
        {
            if (On(conclusion.Topic) is { } overruled)
            {
                context.Retract(overruled);
            }

            context.Insert(conclusion);
        }

        conclusions.Put(conclusion);
    }

    private Check Worded(Conclusion check) => check.ToCheck(Because(check));

    private Conclusion? On(Topic topic) => conclusions.On(topic);

    internal string Because(Conclusion conclusion) =>
        conclusion.Measurement is { Verdict: Verdict.NotChecked } unmade
            ? unmade.WhyUnmade(conclusion.Rule)
            : conclusion.Rule.Reason(this);

    // Only the last session knows what was overruled in the end.
    private List<TraceStep> TraceAsSeenFrom(Findings last)
    {
        var trace = isAlone || earlier is null ? [] : earlier.TraceAsSeenFrom(last);
        foreach (var firing in fired)
        {
            var overruledBy = firing.OverruledBy(conclusions, last.conclusions);
            trace.Add(firing.ToStep(this, overruledBy));
        }

        return trace;
    }
}
