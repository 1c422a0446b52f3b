using System.Buffers;

namespace BearingAdvisor.Storage.Audit;

/// <summary>A record that has yet to get its place in the chain.</summary>
internal sealed class Draft
{
    // A batch's drafts live just long enough for the collector to copy them twice, which took a tenth of its time.
    private static readonly ArrayPool<byte> Pool = ArrayPool<byte>.Create(1 << 18, 600);

    private readonly int length;
    private byte[] body;

    public Draft(AuditEntry entry, List<string> terms, ReadOnlySpan<byte> json)
    {
        (Entry, Terms, body, length) = (entry, terms, Pool.Rent(json.Length), json.Length);
        json.CopyTo(body);
        Packed = Packing.Pack(Rest);
    }

    public AuditEntry Entry { get; }

    public List<string> Terms { get; }

    /// <summary>Its JSON without the opening brace. Before this go the record's place, the hash before it and that of the knowledge.</summary>
    public ReadOnlySpan<byte> Rest => body.AsSpan(1, length - 1);

    public byte[] Packed { get; }

    /// <summary>Once it is written.</summary>
    public void Release()
    {
        Pool.Return(body);
        body = [];
    }
}
