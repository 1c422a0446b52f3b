namespace BearingAdvisor.Reasoning.Engine;

/// <summary>
/// Conclusions, one to a topic, in the order in which their topics first came up. There are few and most lookups miss,
/// so a scan of hashes is faster than a dictionary.
/// </summary>
internal sealed class TopicTable
{
    private const uint KnuthMultiplier = 2654435761;
    private const int HashBits = 24;
    private const int FilterIndexBits = 6;

    private int[] hashes = [];
    private Conclusion[] items = [];
    private int count;

    // One bit is set for each hash held, so that most misses need no scan either.
    private ulong filter;

    /// <summary>A cheap hash, from the length and three letters. Topics differ mostly towards their ends.</summary>
    public static int HashOf(string topic)
    {
        var length = topic.Length;
        if (length == 0)
        {
            return 0;
        }

        var sample = (uint)(length ^ (topic[^1] << 8) ^ (topic[length / 2] << 16) ^ (topic[3 * length / 4] << 24));
        return (int)((sample * KnuthMultiplier) >> (32 - HashBits));
    }

    public Conclusion? On(string topic, int hash)
    {
        var place = PlaceOf(topic, hash);
        return place < 0 ? null : items[place];
    }

    public void Put(Conclusion conclusion)
    {
        var hash = HashOf(conclusion.Topic);
        var place = PlaceOf(conclusion.Topic, hash);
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

    private static ulong FilterBitOf(int hash) => 1UL << (hash >> (HashBits - FilterIndexBits));

    private int PlaceOf(string topic, int hash)
    {
        if ((filter & FilterBitOf(hash)) == 0)
        {
            return -1;
        }

        for (var place = 0; place < count; place++)
        {
            if (hashes[place] == hash && items[place].Topic == topic)
            {
                return place;
            }
        }

        return -1;
    }
}
