using System.Text.Json;

namespace BearingAdvisor.Storage.Audit;

/// <summary>A record as it lies in the log: its line in the list, which no hash covers, and its content.</summary>
internal sealed class StoredRecord(AuditEntry entry, byte[] packed, Bundle? bundle)
{
    public AuditEntry Entry => entry;

    public string Name => $"Record {entry.Seq} ({entry.Id})";

    /// <summary>Null if it does not match the hash.</summary>
    public byte[]? Content =>
        field ??= bundle is null ? Packing.Unpack(packed, entry.Hash) : bundle.ContentOf(entry.Seq, entry.Hash);

    /// <summary>The number of the first record of its bundle; null if it is stored alone.</summary>
    public long? BundleSeq => bundle?.FirstSeq;

    /// <summary>Null unless the content matches the hash and is a JSON object.</summary>
    public JsonDocument? Parse()
    {
        try
        {
            var document = Content is null ? null : JsonDocument.Parse(Content);
            return document?.RootElement.ValueKind == JsonValueKind.Object ? document : null;
        }
        catch (JsonException)
        {
            return null;
        }
    }

    /// <summary>What can be told from this record alone. Null if nothing is wrong with it.</summary>
    /// <param name="document">As <see cref="Parse"/> gave it.</param>
    public string? Fault(JsonDocument? document)
    {
        if (document is null)
        {
            return $"{Name} was altered: its content does not match its hash.";
        }

        var content = document.RootElement;
        if (entry.Seq < 1)
        {
            return $"{Name} is no part of the chain, which starts at 1.";
        }

        if (!IsInPlace(content))
        {
            return $"{Name} is out of order: it was written as number {content.Text("seq")}.";
        }

        return entry == LineOf(content) ? null : $"{Name} was altered: its line in the list differs from its content.";
    }

    public bool IsInPlace(JsonElement content) => entry.Seq >= 1 && content.Text("seq") == $"{entry.Seq}";

    private AuditEntry LineOf(JsonElement content) =>
        entry with
        {
            Id = content.Text("id") ?? "",
            Time = content.Text("time") ?? "",
            Kind = content.Text("kind") ?? "",
            Verdict = content.Text("verdict"),
            Subject = content.Text("subject"),
            Project = content.Text("project"),
            Tag = content.Text("tag"),
            Author = content.Text("author"),
        };
}
