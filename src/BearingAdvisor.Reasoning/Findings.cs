using BearingAdvisor.Reasoning.Engine;
using BearingAdvisor.Reasoning.RuleFiles;
using NRules.RuleModel;

namespace BearingAdvisor.Reasoning;

/// <summary>The facts and conclusions of one session, on top of those of the session before it.</summary>
/// <param name="matchedTopics">Conclusions on other topics are kept, but spared the trip through the network.</param>
internal sealed class Findings(Findings? earlier, string stage, object[] given, IReadOnlySet<string> matchedTopics)
{
    public const string CheckPrefix = "check.";

    /// <summary>A rule whose id starts so states an assumption.</summary>
    public const string DefaultPrefix = "default.";

    private object[] facts = given;
    private Type[] types = Array.ConvertAll(given, fact => fact.GetType());
    private readonly Conclusions conclusions = new();
    private readonly List<Firing> fired = [];
    private List<Conclusion>? bans;
    private bool alone;
    private Conclusion[]? checks;

    public IEnumerable<Check> Checks => ReportedChecks.Select(ToCheck);

    /// <summary>The worst check; short of a fail, incomplete when a governing check could not be made.</summary>
    public Verdict Verdict => Worst(waivesUnmadeHouseChecks: false);

    /// <summary>The verdict that candidates are chosen by. It differs only in a provisional choice.</summary>
    public Verdict Standing => Worst(IsProvisional);

    /// <summary>Candidates are chosen as if the house checks that cannot be made had passed.</summary>
    public bool IsProvisional { get; internal set; }

    /// <summary>Nothing keeps it from passing but house checks that cannot be made.</summary>
    public bool AwaitsHouseFigure =>
        Verdict == Verdict.Incomplete && Worst(waivesUnmadeHouseChecks: true) <= Verdict.Marginal;

    /// <summary>Every firing in order. Sentences are filled in only now, as most candidates' are never read.</summary>
    public IEnumerable<TraceStep> Trace => TraceAsSeenFrom(this);

    public IEnumerable<string> Stages => (earlier?.Stages ?? []).Append(stage);

    internal IEnumerable<object> Facts => (earlier?.Facts ?? []).Concat(facts);

    internal IEnumerable<Conclusion> Conclusions => Gather([]);

    internal Vocabulary Vocabulary { get; set; } = Vocabulary.Empty;

    /// <summary>Told of each rule after it has fired.</summary>
    internal Action<IRule>? Watcher { get; set; }

    /// <summary>An attempt on the same facts that broke off, whose calculations need not be made again.</summary>
    internal Findings? Abandoned { get; set; }

    private Findings? Earlier => earlier;

    // Kept, as every candidate's verdict asks for those of the sessions before it, which have ended.
    private Conclusion[] AllChecks => checks ??= ChecksAfter(earlier?.AllChecks ?? []);

    private Conclusion[] ReportedChecks => alone ? ChecksAfter([]) : AllChecks;

    private IEnumerable<Conclusion> Reported => alone ? conclusions.AsSpan().ToArray() : Conclusions;

    /// <summary>From now on its checks, notes and trace are those of this session only, for one of many that share the session before.</summary>
    public Findings Alone()
    {
        alone = true;
        return this;
    }

    public T Fact<T>()
        where T : class =>
        OptionalFact<T>() ?? throw new InvalidOperationException($"No rule derived {typeof(T).Name}.");

    public T? OptionalFact<T>()
        where T : class => FactOf(typeof(T)) as T;

    public double? Number(Topic topic) => On(topic.Name)?.Value as double?;

    /// <summary>For a topic on which some rule always concludes.</summary>
    public double Settled(Topic topic) =>
        Number(topic) ?? throw new InvalidOperationException($"No rule concluded {topic.Name}.");

    public string? Text(Topic topic) => On(topic.Name)?.Value as string;

    /// <summary>A rule concluded yes.</summary>
    public bool Holds(Topic topic) => Text(topic) == "yes";

    public IReadOnlyList<string> List(Topic topic) =>
        On(topic.Name)?.Value switch
        {
            string[] items => items,
            string one => [one],
            _ => [],
        };

    public string? Because(Topic topic) => On(topic.Name) is { } conclusion ? Because(conclusion) : null;

    public string? RuleOf(Topic topic) => On(topic.Name)?.Rule.Id;

    /// <summary>The topics of the group that have a conclusion.</summary>
    public IEnumerable<Topic> Topics(TopicGroup group) =>
        Reported
            .Where(conclusion => conclusion.Topic.StartsWith(group.Prefix, StringComparison.Ordinal))
            .Select(conclusion => new Topic(conclusion.Topic));

    /// <summary>The reasons of the prevailing conclusions on these topics, each once.</summary>
    public IEnumerable<Reason> Reasons(params IEnumerable<Topic> topics) =>
        topics
            .Select(topic => On(topic.Name))
            .OfType<Conclusion>()
            .Select(conclusion => new Reason(Because(conclusion), conclusion.Rule.Id))
            .DistinctBy(reason => reason.Text);

    public IEnumerable<Reason> Reasons(TopicGroup group) => Reasons(Topics(group));

    /// <summary>A built-in default gave the conclusion, and neither the user nor a house rule.</summary>
    public bool IsAssumed(Topic topic) =>
        On(topic.Name)?.Rule is { IsHouse: false } rule && rule.Id.StartsWith(DefaultPrefix, StringComparison.Ordinal);

    /// <summary>What to try if a conclusion leads nowhere. No built-in fallback undoes a house rule.</summary>
    public string? Fallback(Topic topic, Topic fallbackTopic)
    {
        var isBound = On(topic.Name)?.Rule.Binds == true && On(fallbackTopic.Name)?.Rule.IsHouse != true;
        return isBound ? null : Text(fallbackTopic);
    }

    /// <summary>Every known field and conclusion, by the name that rules use.</summary>
    public Dictionary<string, object> Values()
    {
        Dictionary<string, object> values = new(256);
        PutConclusions(values);
        foreach (var fact in Vocabulary.Facts)
        {
            if (FactOf(fact.Type) is { } holder)
            {
                PutFields(values, fact, holder);
            }
        }

        return values;
    }

    internal object? Read(Field field) => field.ReadFrom(field.FactType is { } type ? FactOf(type) : On(field.Name));

    internal T? Recall<T>()
        where T : class => Abandoned?.facts.Skip(facts.Length).OfType<T>().FirstOrDefault();

    internal void Derive(IContext? context, IRule rule, object? fact)
    {
        if (fact is not null)
        {
            fired.Add(new(rule, []));
            (facts, types) = ([.. facts, fact], [.. types, fact.GetType()]);
            context?.Insert(fact);
        }

        Watcher?.Invoke(rule);
    }

    internal void Conclude(IContext? context, FileRule rule)
    {
        var firing = rule.ConstantFiring ?? new(rule, Propose(rule));
        foreach (var proposed in firing.Proposed)
        {
            if (proposed.Value is Ban)
            {
                (bans ??= []).Add(proposed);
            }
            else if (BanOn(proposed) is null && Prevails(proposed))
            {
                Keep(context, proposed);
            }
        }

        fired.Add(firing);
        Watcher?.Invoke(rule);
    }

    internal object? FactOf(Type type)
    {
        for (var i = 0; i < types.Length; i++)
        {
            if (ReferenceEquals(types[i], type))
            {
                return facts[i];
            }
        }

        return earlier?.FactOf(type);
    }

    private static void PutFields(Dictionary<string, object> values, Fact fact, object holder)
    {
        foreach (var field in fact.Fields.Values)
        {
            if (field.ReadFrom(holder) is { } value)
            {
                values.TryAdd(field.Name, value);
            }
        }
    }

    private Conclusion? BanOn(Conclusion proposed)
    {
        for (var i = 0; i < bans?.Count; i++)
        {
            if (bans[i].Topic == proposed.Topic && ((Ban)bans[i].Value).Forbids(proposed.Value))
            {
                return bans[i];
            }
        }

        return null;
    }

    private bool Prevails(Conclusion proposed)
    {
        if (Own(proposed.Topic) is { } own)
        {
            return Precedence.PrevailsInSession(proposed, own);
        }

        var inherited = earlier?.On(proposed.Topic);
        return inherited is null || Precedence.PrevailsOverEarlierSession(proposed, inherited);
    }

    private void Keep(IContext? context, Conclusion conclusion)
    {
        if (context is not null && matchedTopics.Contains(conclusion.Topic))
        {
            if (On(conclusion.Topic) is { } overruled)
            {
                context.Retract(overruled);
            }

            context.Insert(conclusion);
        }

        conclusions.Put(conclusion);
        checks = null;
    }

    private Verdict Worst(bool waivesUnmadeHouseChecks)
    {
        Verdict? worst = null;
        foreach (var check in ReportedChecks)
        {
            var verdict = check.Verdict;
            if (verdict == Verdict.NotChecked)
            {
                var isWaived =
                    check.Measurement?.Check.Governing == false || (waivesUnmadeHouseChecks && check.Rule.IsHouse);
                verdict = isWaived ? Verdict.Pass : Verdict.Incomplete;
            }

            worst = verdict < worst ? worst : verdict;
        }

        return worst ?? Verdict.Incomplete;
    }

    private void PutConclusions(Dictionary<string, object> values)
    {
        earlier?.PutConclusions(values);
        foreach (var conclusion in conclusions.AsSpan())
        {
            values[conclusion.Topic] = conclusion.Value;
        }
    }

    private List<Conclusion> Gather(List<Conclusion> all)
    {
        earlier?.Gather(all).RemoveAll(inherited => Own(inherited.Topic) is not null);
        all.AddRange(conclusions.AsSpan());
        return all;
    }

    private Conclusion[] ChecksAfter(Conclusion[] inherited)
    {
        List<Conclusion> all = new(inherited.Length + 4);
        foreach (var check in inherited)
        {
            if (Own(check.Topic) is null)
            {
                all.Add(check);
            }
        }

        foreach (var conclusion in conclusions.AsSpan())
        {
            if (conclusion.IsCheck)
            {
                all.Add(conclusion);
            }
        }

        return [.. all];
    }

    private Conclusion[] Propose(FileRule rule)
    {
        var (proposed, count) = (new Conclusion[rule.Then.Length], 0);
        foreach (var (topic, outcome) in rule.Then)
        {
            if (Propose(rule, topic, outcome) is { } conclusion)
            {
                proposed[count++] = conclusion;
            }
        }

        return count == proposed.Length ? proposed : proposed[..count];
    }

    private Conclusion? Propose(FileRule rule, string topic, object outcome) =>
        outcome switch
        {
            LimitCheck check when check.Measure(this) is var measured => new(
                topic,
                Wording.Name(measured.Verdict),
                rule,
                measured
            ),
            Field copied => Read(copied) is { } value ? new(topic, value, rule, null) : null,
            _ => new(topic, outcome, rule, null),
        };

    private Conclusion? Own(string topic) => conclusions.On(topic, Engine.Conclusions.HashOf(topic));

    private Conclusion? On(string topic)
    {
        var hash = Engine.Conclusions.HashOf(topic);
        for (var session = this; session is not null; session = session.Earlier)
        {
            if (session.conclusions.On(topic, hash) is { } conclusion)
            {
                return conclusion;
            }
        }

        return null;
    }

    internal string Because(Conclusion conclusion) =>
        conclusion.Measurement is { Verdict: Verdict.NotChecked } unmade
            ? unmade.WhyUnmade(conclusion.Rule)
            : conclusion.Rule.Reason(this);

    private Check ToCheck(Conclusion conclusion) =>
        new()
        {
            Id = conclusion.Topic[CheckPrefix.Length..],
            Verdict = conclusion.Verdict,
            Value = conclusion.Measurement?.Value,
            Limit = conclusion.Measurement?.Limit,
            Unit = conclusion.Measurement?.Check.Unit,
            Margin = conclusion.Measurement?.Margin,
            Governing = conclusion.Measurement?.Check.Governing ?? true,
            Rule = conclusion.Rule.Id,
            Because = Because(conclusion),
        };

    // Only the last session knows what was overruled in the end.
    private IEnumerable<TraceStep> TraceAsSeenFrom(Findings last)
    {
        var before = alone ? null : earlier?.TraceAsSeenFrom(last);
        return (before ?? []).Concat(fired.Select(firing => firing.ToStep(this, Overruler(firing, last))));
    }

    private string? Overruler(Firing firing, Findings last)
    {
        foreach (var proposed in firing.Proposed)
        {
            if (BanOn(proposed) is { } ban)
            {
                return ban.Rule.Id;
            }

            if (proposed.Value is not Ban && last.On(proposed.Topic) is { } kept && Overrules(kept, proposed))
            {
                return kept.Rule.Id;
            }
        }

        return null;
    }

    // Two checks with one verdict may hold different limits, which matters where one of them is the company's.
    private static bool Overrules(Conclusion kept, Conclusion proposed)
    {
        if (kept == proposed)
        {
            return false;
        }

        var isHouseCheck = proposed.IsCheck && (kept.Rule.IsHouse || proposed.Rule.IsHouse);
        return (isHouseCheck && kept.Rule.Id != proposed.Rule.Id)
            || Wording.Of(kept.Value) != Wording.Of(proposed.Value);
    }
}
