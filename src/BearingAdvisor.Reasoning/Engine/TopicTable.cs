namespace BearingAdvisor.Reasoning.Engine;

/// <summary>
/// Conclusions, one to a topic, in the order in which their topics first came up. There are few and most lookups miss,
/// so a scan of hashes is faster than a dictionary.
/// </summary>
internal sealed class TopicTable
{
    private int[] hashes = [];
    private Conclusion[] items = [];
    private int count;

    // One bit is set for each hash held, so that most misses need no scan either.
    private ulong filter;

    public Conclusion? On(Topic topic)
    {
        var place = PlaceOf(topic);
        return place < 0 ? null : items[place];
    }

    public void Put(Conclusion conclusion)
    {
        var hash = conclusion.Topic.GetHashCode();
        var place = PlaceOf(conclusion.Topic);
        if (place >= 0)
        {
            items[place] = conclusion;
            return;
        }

        if (count == items.Length)
        {
            Array.Resize(ref items, 4 + 2 * count);
            Array.Resize(ref hashes, items.Length);
        }

        hashes[count] = hash;
        items[count] = conclusion;
        filter |= FilterBitOf(hash);
        count++;
    }

    public ReadOnlySpan<Conclusion> AsSpan() => items.AsSpan(0, count);

    // A shift counts only the lowest six bits.
    private static ulong FilterBitOf(int hash) => 1UL << hash;

    private int PlaceOf(Topic topic)
    {
        var hash = topic.GetHashCode();
        if ((filter & FilterBitOf(hash)) == 0)
        {
            return -1;
        }

        var first = hashes.AsSpan(0, count).IndexOf(hash);
        for (var place = first; place >= 0 && place < count; place++)
        {
            if (items[place].Topic == topic)
            {
                return place;
            }
        }

        return -1;
    }
}
