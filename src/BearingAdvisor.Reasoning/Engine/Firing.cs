using BearingAdvisor.Reasoning.RuleFiles;

namespace BearingAdvisor.Reasoning.Engine;

/// <summary>
/// A rule that fired, and what it proposed. A rule that states its outcomes fires alike every time, so all sessions
/// share one firing of it.
/// </summary>
internal sealed class Firing(IRule rule, Conclusion[] proposed)
{
    private TraceStep? constantStep;

    public Conclusion[] Proposed => proposed;

    public IRule Rule => rule;

    /// <summary>Its reason too is the same in any session.</summary>
    private bool IsConstant { get; init; }

    private Dictionary<string, string> Concluded => field ??= InWords(proposed);

    /// <summary>Null unless the rule states all its outcomes, and so neither copies nor measures.</summary>
    public static Firing? Stated(FileRule rule)
    {
        if (Array.Exists(rule.Then, outcome => outcome.Value is Field or LimitCheck))
        {
            return null;
        }

        var conclusions = Array.ConvertAll(rule.Then, outcome => new Conclusion(
            outcome.Topic,
            outcome.Value,
            rule,
            null
        ));
        return new(rule, conclusions) { IsConstant = rule.Because.Fields.Length == 0 };
    }

    public static Firing Of(FileRule rule, Findings findings)
    {
        if (rule.StatedFiring is { } stated)
        {
            return stated;
        }

        var conclusions = new Conclusion[rule.Then.Length];
        var count = 0;
        foreach (var (topic, outcome) in rule.Then)
        {
            if (Propose(rule, topic, outcome, findings) is { } conclusion)
            {
                conclusions[count++] = conclusion;
            }
        }

        return new(rule, count == conclusions.Length ? conclusions : conclusions[..count]);
    }

    /// <summary>The id of the first rule that banned or prevailed over something that this one proposed.</summary>
    public string? OverruledBy(SessionConclusions ownSession, SessionConclusions lastSession)
    {
        foreach (var conclusion in proposed)
        {
            if (ownSession.BanOn(conclusion) is { } ban)
            {
                return ban.Rule.Id;
            }

            if (
                conclusion.Value is not Ban
                && lastSession.On(conclusion.Topic) is { } kept
                && kept.Overrules(conclusion)
            )
            {
                return kept.Rule.Id;
            }
        }

        return null;
    }

    public TraceStep ToStep(Findings findings, string? overruledBy)
    {
        if (!IsConstant || overruledBy is not null)
        {
            return Step(findings, overruledBy);
        }

        return constantStep ??= Step(findings, null);
    }

    /// <summary>Null for a copy of a value that is unknown.</summary>
    private static Conclusion? Propose(FileRule rule, Topic topic, object outcome, Findings findings)
    {
        if (outcome is LimitCheck check)
        {
            var measurement = check.Measure(findings);
            return new(topic, Wording.Name(measurement.Verdict), rule, measurement);
        }

        var value = outcome is Field copied ? findings.Read(copied) : outcome;
        return value is null ? null : new(topic, value, rule, null);
    }

    private static Dictionary<string, string> InWords(Conclusion[] conclusions)
    {
        Dictionary<string, string> words = new(conclusions.Length);
        foreach (var conclusion in conclusions)
        {
            words[conclusion.Topic.Name] = Wording.Of(conclusion.Value);
        }

        return words;
    }

    private TraceStep Step(Findings findings, string? overruledBy)
    {
        var because = proposed is [var only] ? findings.Because(only) : rule.Reason(findings);
        return new()
        {
            Rule = rule.Id,
            Because = because,
            Source = rule.Source,
            File = rule.Place,
            Concluded = Concluded,
            OverruledBy = overruledBy,
        };
    }
}
