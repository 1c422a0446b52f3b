using System.Text.Json;

namespace BearingAdvisor.Storage.Audit;

/// <summary>Follows the chain from its start, and stops at the first record that is not as it was written.</summary>
internal sealed class ChainCheck(AuditStore store)
{
    private readonly HashSet<string> soundKnowledge = [];

    // For each term, how many records have it and the sum of their places: enough to catch an index that hides or adds one.
    private readonly Dictionary<string, (long Count, long Sum)> marks = [];
    private AuditEntry? last;

    /// <param name="head">A hash noted earlier, which must be in the chain.</param>
    public Verification Run(string? head)
    {
        string? problem;
        try
        {
            problem = FirstProblem(head);
        }
        catch (StorageException fault) when (fault.IsDamage)
        {
            problem = fault.Message;
        }

        return new(problem is null, last?.Seq ?? 0, last?.Hash, problem);
    }

    private string? FirstProblem(string? head)
    {
        var headFound = head is null;
        foreach (var record in store.All())
        {
            if (ProblemOf(record) is { } problem)
            {
                return problem;
            }

            (last, headFound) = (record.Entry, headFound || record.Entry.Hash == head);
        }

        return headFound ? IndexProblem() : $"No record has the hash {head}. Records after number {last?.Seq ?? 0} were cut off, or the log was rewritten or replaced.";
    }

    private string? ProblemOf(StoredRecord record)
    {
        var (entry, expected) = (record.Entry, (last?.Seq ?? 0) + 1);
        var name = $"Record {entry.Seq} ({entry.Id})";
        if (entry.Seq > expected)
        {
            return $"Record {expected} was removed: the next one found is {entry.Seq} ({entry.Id}).";
        }

        using var document = Parse(record.Content);
        if (document?.RootElement is not { ValueKind: JsonValueKind.Object } content)
        {
            return $"{name} was altered: its content does not match its hash.";
        }

        string? Text(string key) => content.TryGetProperty(key, out var value) ? value.ToString() : null;
        if (Text("seq") != $"{expected}" || entry.Seq != expected)
        {
            return $"{name} is out of order: it was written as number {Text("seq")}.";
        }

        if (Text("previous") != (last?.Hash ?? ""))
        {
            return $"Record {expected - 1} ({last?.Id}) was altered and hashed anew, or the one after it was: {entry.Seq} does not follow from it.";
        }

        if (entry != new AuditEntry(entry.Seq, Text("id") ?? "", Text("time") ?? "", Text("kind") ?? "", Text("verdict"), Text("subject"), Text("project"), Text("tag"), Text("author"), entry.Hash))
        {
            return $"{name} was altered: its line in the list differs from its content.";
        }

        if (Text("knowledge") is not { } knowledge || (soundKnowledge.Add(knowledge) && store.Knowledge(knowledge) is null))
        {
            return $"The rules kept for record {entry.Seq} ({entry.Id}) were altered or removed.";
        }

        foreach (var term in content.TryGetProperty("terms", out var terms) && terms.ValueKind == JsonValueKind.Array ? terms.EnumerateArray().Select(term => term.ToString()) : [])
        {
            var (count, sum) = marks.GetValueOrDefault(term);
            marks[term] = (count + 1, sum + entry.Seq);
        }

        return null;
    }

    private static JsonDocument? Parse(byte[]? content)
    {
        try
        {
            return content is null ? null : JsonDocument.Parse(content);
        }
        catch (JsonException)
        {
            return null;
        }
    }

    // Records appended since the chain was read are left out.
    private string? IndexProblem() => store.File.Read(database =>
    {
        var indexed = database.Rows(
            "SELECT text, count(*), sum(seq) FROM marks JOIN terms USING (term) WHERE seq <= @p0 GROUP BY term", row => KeyValuePair.Create(row.GetString(0), (row.GetInt64(1), row.GetInt64(2))), last?.Seq ?? 0);
        var orphan = database.Rows("SELECT seq FROM contents WHERE seq > coalesce((SELECT max(seq) FROM decisions), 0) LIMIT 1", row => $"Record {row.GetInt64(0)} was removed from the end; its content is still there.");
        return orphan.FirstOrDefault()
            ?? marks.Except(indexed).Concat(indexed.Except(marks)).Select(term => $"The records are intact, but the index was altered: a list filtered by {term.Key} is wrong.").FirstOrDefault();
    });
}
