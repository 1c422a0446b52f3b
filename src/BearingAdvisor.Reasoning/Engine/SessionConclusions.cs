using System.Runtime.InteropServices;
using BearingAdvisor.Reasoning.RuleFiles;

namespace BearingAdvisor.Reasoning.Engine;

/// <summary>The conclusions that stand in one session. Its own hide those of earlier sessions on that topic.</summary>
internal sealed class SessionConclusions(SessionConclusions? earlier)
{
    // Until the session concludes something, it has the table of the one before, which has ended.
    private TopicTable? table = earlier?.table;
    private List<Conclusion>? own;
    private List<Conclusion>? bans;
    private Conclusion[]? allChecks;

    public ReadOnlySpan<Conclusion> Own => CollectionsMarshal.AsSpan(own);

    // They are kept, as every candidate's verdict asks for those of the sessions before it, which have ended.
    public Conclusion[] AllChecks => allChecks ??= ChecksAfter(earlier?.AllChecks ?? []);

    public Conclusion[] OwnChecks() => ChecksAfter([]);

    public List<Conclusion> All()
    {
        var all = earlier?.All() ?? [];
        all.RemoveAll(IsHidden);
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

    public Conclusion? On(Topic topic) => table?.On(topic);

    /// <summary>No ban forbids the conclusion, and it prevails over any other on its topic.</summary>
    public bool Admits(Conclusion proposed) => BanOn(proposed) is null && Prevails(proposed);

    public void Put(Conclusion conclusion)
    {
        if (own is null || table is null)
        {
            own = [];
            table = new(table);
        }

        if (OwnOn(conclusion.Topic) is { } overruled)
        {
            own[own.IndexOf(overruled)] = conclusion;
        }
        else
        {
            own.Add(conclusion);
        }

        table.Put(conclusion);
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
        if (OwnOn(proposed.Topic) is { } held)
        {
            return Precedence.PrevailsInSession(proposed, held);
        }

        var inherited = On(proposed.Topic);
        return inherited is null || Precedence.PrevailsOverEarlierSession(proposed, inherited);
    }

    private Conclusion? OwnOn(Topic topic) => own is null ? null : table?.OwnOn(topic);

    private bool IsHidden(Conclusion inherited) => OwnOn(inherited.Topic) is not null;

    private Conclusion[] ChecksAfter(Conclusion[] inherited)
    {
        List<Conclusion> checks = new(inherited.Length + 4);
        foreach (var check in inherited)
        {
            if (!IsHidden(check))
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
