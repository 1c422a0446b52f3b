using System.Buffers;

namespace BearingAdvisor.Storage.Audit;

/// <summary>A record that has yet to get its place in the chain.</summary>
internal sealed class Draft
{
    private const int LargestPooledBytes = 1 << 18;
    private const int MostPooledOfOneSize = 600;

    // A batch's drafts live just long enough for the collector to copy them twice. Pooling saves a tenth of its time.
    private static readonly ArrayPool<byte> Pool = ArrayPool<byte>.Create(LargestPooledBytes, MostPooledOfOneSize);

    private readonly int length;
    private byte[] body;

    public Draft(AuditEntry entry, List<string> terms, ReadOnlySpan<byte> json)
    {
        Entry = entry;
        Terms = terms;
        length = json.Length;
        body = Pool.Rent(length);
        json.CopyTo(body);
        Packed = Packing.Pack(Rest);
    }

    public AuditEntry Entry { get; }

    public List<string> Terms { get; }

    /// <summary>
    /// Its JSON without the opening brace. In front of this go the record's place, the hash of the record before it
    /// and the hash of the knowledge.
    /// </summary>
    public ReadOnlySpan<byte> Rest => body.AsSpan(1, length - 1);

    public byte[] Packed { get; }

    /// <summary>Gives its memory back, once it is written.</summary>
    public void Release()
    {
        Pool.Return(body);
        body = [];
    }
}
