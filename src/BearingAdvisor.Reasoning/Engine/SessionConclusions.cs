using BearingAdvisor.Reasoning.RuleFiles;

namespace BearingAdvisor.Reasoning.Engine;

/// <summary>The conclusions that stand in one session. Its own hide those of earlier sessions on that topic.</summary>
internal sealed class SessionConclusions(SessionConclusions? earlier)
{
    private readonly TopicTable own = new();
    private List<Conclusion>? bans;
    private Conclusion[]? allChecks;

    public ReadOnlySpan<Conclusion> Own => own.AsSpan();

    // They are kept, as every candidate's verdict asks for those of the sessions before it, which have ended.
    public Conclusion[] AllChecks => allChecks ??= ChecksAfter(earlier?.AllChecks ?? []);

    private SessionConclusions? Earlier => earlier;

    public Conclusion[] OwnChecks() => ChecksAfter([]);

    public List<Conclusion> All()
    {
        var all = earlier?.All() ?? [];
        all.RemoveAll(inherited => own.On(inherited.Topic) is not null);
        all.AddRange(Own);
        return all;
    }

    /// <summary>In the order of <see cref="All"/>.</summary>
    public List<Topic> TopicsIn(TopicGroup group, bool withInherited)
    {
        var topics = withInherited && earlier is not null ? earlier.TopicsIn(group, withInherited) : [];
        foreach (var conclusion in Own)
        {
            if (conclusion.Topic.Name.StartsWith(group.Prefix, StringComparison.Ordinal))
            {
                topics.Remove(conclusion.Topic);
                topics.Add(conclusion.Topic);
            }
        }

        return topics;
    }

    public Conclusion? On(Topic topic)
    {
        for (var session = this; session is not null; session = session.Earlier)
        {
            if (session.own.On(topic) is { } conclusion)
            {
                return conclusion;
            }
        }

        return null;
    }

    /// <summary>No ban forbids the conclusion, and it prevails over any other on its topic.</summary>
    public bool Admits(Conclusion proposed) => BanOn(proposed) is null && Prevails(proposed);

    public void Put(Conclusion conclusion)
    {
        own.Put(conclusion);
        allChecks = null;
    }

    public void AddBan(Conclusion ban)
    {
        bans ??= [];
        bans.Add(ban);
    }

    public Conclusion? BanOn(Conclusion proposed)
    {
        if (bans is null)
        {
            return null;
        }

        foreach (var held in bans)
        {
            if (held.Topic == proposed.Topic && held.Value is Ban ban && ban.Forbids(proposed.Value))
            {
                return held;
            }
        }

        return null;
    }

    public void CopyValuesTo(Dictionary<string, object> values)
    {
        earlier?.CopyValuesTo(values);
        foreach (var conclusion in Own)
        {
            values[conclusion.Topic.Name] = conclusion.Value;
        }
    }

    private bool Prevails(Conclusion proposed)
    {
        if (own.On(proposed.Topic) is { } held)
        {
            return Precedence.PrevailsInSession(proposed, held);
        }

        var inherited = earlier?.On(proposed.Topic);
        return inherited is null || Precedence.PrevailsOverEarlierSession(proposed, inherited);
    }

    private Conclusion[] ChecksAfter(Conclusion[] inherited)
    {
        List<Conclusion> checks = new(inherited.Length + 4);
        foreach (var check in inherited)
        {
            if (own.On(check.Topic) is null)
            {
                checks.Add(check);
            }
        }

        foreach (var conclusion in Own)
        {
            if (conclusion.IsCheck)
            {
                checks.Add(conclusion);
            }
        }

        return [.. checks];
    }
}
