namespace BearingAdvisor.Reasoning.Engine;

/// <summary>A session's conclusions, one to a topic, in the order of their topics' first coming up. There are few, and most lookups miss, which a scan of hashes does faster than a dictionary.</summary>
internal sealed class Conclusions
{
    private int[] hashes = [];
    private Conclusion[] items = [];
    private int count;

    // A bit for each hash held, so that most misses need no scan either.
    private ulong held;

    public static int HashOf(string topic) =>
        topic.Length == 0
            ? 0
            : (int)(
                (uint)(
                    topic.Length
                    ^ (topic[^1] << 8)
                    ^ (topic[topic.Length / 2] << 16)
                    ^ (topic[3 * topic.Length / 4] << 24)
                ) * 2654435761u
                >> 8
            );

    public Conclusion? On(string topic, int hash) => PlaceOf(topic, hash) is >= 0 and var place ? items[place] : null;

    public void Put(Conclusion conclusion)
    {
        var hash = HashOf(conclusion.Topic);
        if (PlaceOf(conclusion.Topic, hash) is >= 0 and var place)
        {
            items[place] = conclusion;
            return;
        }

        if (count == items.Length)
        {
            Array.Resize(ref items, 4 + 2 * count);
            Array.Resize(ref hashes, items.Length);
        }

        (hashes[count], items[count]) = (hash, conclusion);
        held |= BitOf(hash);
        count++;
    }

    public ReadOnlySpan<Conclusion> AsSpan() => items.AsSpan(0, count);

    private static ulong BitOf(int hash) => 1UL << (hash >> 18);

    private int PlaceOf(string topic, int hash)
    {
        if ((held & BitOf(hash)) == 0)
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
