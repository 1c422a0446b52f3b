namespace BearingAdvisor.Reasoning.Engine;

/// <summary>
/// The conclusions of a session and of those before it, by topic. A later session's table is a copy that shares all the
/// entries, so that one lookup serves however many sessions there were.
/// </summary>
internal sealed class TopicTable
{
    // An answer has about a hundred conclusions. More buckets would take longer to copy than they save.
    private const int Buckets = 32;

    private readonly Entry?[] buckets;

    public TopicTable(TopicTable? earlier) => buckets = earlier is null ? new Entry?[Buckets] : [.. earlier.buckets];

    /// <summary>The conclusion on the topic that was put last.</summary>
    public Conclusion? On(Topic topic) => EntryOn(topic)?.Conclusion;

    /// <summary>The same, unless it was put in an earlier table.</summary>
    public Conclusion? OwnOn(Topic topic) =>
        EntryOn(topic) is { } entry && entry.PutIn == this ? entry.Conclusion : null;

    public void Put(Conclusion conclusion)
    {
        var bucket = BucketOf(conclusion.Topic);
        buckets[bucket] = new(conclusion.Topic.Name, conclusion, this, buckets[bucket]);
    }

    private static uint BucketOf(Topic topic) => (uint)topic.GetHashCode() % Buckets;

    private Entry? EntryOn(Topic topic)
    {
        var entry = buckets[BucketOf(topic)];
        while (entry is not null && !ReferenceEquals(entry.TopicName, topic.Name))
        {
            entry = entry.Next;
        }

        return entry;
    }

    private sealed record Entry(string TopicName, Conclusion Conclusion, TopicTable PutIn, Entry? Next);
}
