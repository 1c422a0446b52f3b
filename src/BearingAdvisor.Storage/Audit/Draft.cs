using System.Buffers;
using System.Text;

namespace BearingAdvisor.Storage.Audit;

/// <summary>A record that has yet to get its place in the chain.</summary>
internal sealed class Draft
{
    // Room before the JSON for its number and two hashes, which are known only once the log is locked.
    private const int LinkRoom = 200;

    private const int LargestPooledBytes = 1 << 18;
    private const int MostPooledOfOneSize = 600;

    // A batch's drafts live just long enough for the collector to copy them twice. Pooling saves a tenth of its time.
    private static readonly ArrayPool<byte> Pool = ArrayPool<byte>.Create(LargestPooledBytes, MostPooledOfOneSize);

    private byte[] body;

    public Draft(AuditEntry entry, List<string> terms, ReadOnlySpan<byte> json)
    {
        Entry = entry;
        Terms = terms;
        Length = LinkRoom + json.Length;
        body = Pool.Rent(Length);
        json.CopyTo(body.AsSpan(LinkRoom));
    }

    public AuditEntry Entry { get; }

    public List<string> Terms { get; }

    /// <summary>No content of it is longer.</summary>
    public int Length { get; }

    /// <summary>Its content at a place in the chain. That holds until it is linked again or released.</summary>
    public ReadOnlyMemory<byte> Linked(long seq, string? previous, string knowledge)
    {
        var linkText = $$"""{"seq":{{seq}},"previous":"{{previous}}","knowledge":"{{knowledge}}",""";
        var link = Encoding.UTF8.GetBytes(linkText);
        if (link.Length > LinkRoom)
        {
            throw new InvalidDataException("The hash of its last record is no SHA-256.");
        }

        // The link's last comma takes the place of the JSON's opening brace.
        var start = LinkRoom + 1 - link.Length;
        link.CopyTo(body, start);
        return body.AsMemory(start..Length);
    }

    /// <summary>Gives its memory back, once it is written.</summary>
    public void Release()
    {
        Pool.Return(body);
        body = [];
    }
}
