using System.Text;
using BearingAdvisor.Storage;
using BearingAdvisor.Storage.Audit;

namespace BearingAdvisor.Auditing;

/// <summary>Writes the log as JSON Lines. It gives only what the hashes cover, and so needs no index.</summary>
internal sealed class LogExport(AuditStore store, Action<string> writeLine)
{
    private readonly HashSet<string> knowledgeSeen = [];
    private readonly List<string> leftOut = [];

    public void Run()
    {
        long? lastSeq = null;
        foreach (var record in store.All())
        {
            var expected = Math.Max(lastSeq ?? 0, 0) + 1;
            if (record.Entry.Seq > expected)
            {
                leftOut.Add($"record {expected}");
            }

            Export(record);
            lastSeq = record.Entry.Seq;
        }

        if (lastSeq is null)
        {
            throw new StorageException(store.NoLog);
        }

        if (leftOut.Count > 0)
        {
            throw new StorageException(
                $"The export is not whole: {leftOut[0]} is the first that was altered, damaged or removed. "
                    + "Run audit verify, and restore the log from a backup."
            );
        }
    }

    private void Export(StoredRecord record)
    {
        using var document = record.Parse();
        if (document is null || !record.IsInPlace(document.RootElement))
        {
            leftOut.Add($"record {record.Entry.Seq}");
            return;
        }

        var hash = document.RootElement.Text("knowledge") ?? "";
        if (knowledgeSeen.Add(hash))
        {
            ExportKnowledge(hash, record.Entry.Seq);
        }

        Write("decision", record.Entry.Hash, record.Content!);
    }

    private void ExportKnowledge(string hash, long firstUse)
    {
        if (store.Knowledge(hash) is { } knowledge)
        {
            Write("knowledge", hash, knowledge);
        }
        else
        {
            leftOut.Add($"the set of rules of record {firstUse}");
        }
    }

    private void Write(string type, string hash, byte[] content)
    {
        var json = Encoding.UTF8.GetString(content);
        writeLine($$"""{"format":1,"type":"{{type}}","hash":"{{hash}}","content":{{json}}}""");
    }
}
