namespace BearingAdvisor.Storage.Audit;

/// <summary>The records that have one term, as the tables marks and spans should list them.</summary>
internal sealed class TermPlaces
{
    /// <summary>The numbers of those that are stored alone.</summary>
    public List<long> Marks { get; } = [];

    public List<Span> Spans { get; } = [];

    /// <summary>Records must come in the order of the chain.</summary>
    public void Add(StoredRecord record)
    {
        if (record.BundleSeq is not { } firstSeq)
        {
            Marks.Add(record.Entry.Seq);
            return;
        }

        if (Spans.Count == 0 || Spans[^1].Seq != firstSeq)
        {
            Spans.Add(new(firstSeq, 0));
        }

        Spans[^1] = new(firstSeq, Spans[^1].Bits | 1L << (int)(record.Entry.Seq - firstSeq));
    }

    /// <param name="Seq">The number of a bundle's first record, which has the lowest bit.</param>
    internal sealed record Span(long Seq, long Bits);
}
