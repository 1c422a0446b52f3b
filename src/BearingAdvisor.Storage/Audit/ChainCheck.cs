using System.Text.Json;

namespace BearingAdvisor.Storage.Audit;

/// <summary>
/// Follows the chain from its start, and stops at the first record that is not as it was written.
/// Then it sets the rest of the file against the records.
/// </summary>
internal sealed class ChainCheck(AuditStore store)
{
    // By the hash of a version of the rules, the ids in it.
    private readonly Dictionary<string, HashSet<string?>?> ruleIds = [];

    // By term, the records that have it.
    private readonly Dictionary<string, TermPlaces> places = [];
    private AuditEntry? last;

    private long LastSeq => last?.Seq ?? 0;

    /// <param name="head">A hash noted earlier, which must be in the chain.</param>
    public Verification Run(string? head)
    {
        string? problem;
        try
        {
            problem = store.File.Read(FileCheck.SchemaFault)
                ?? ChainFault(head)
                ?? store.File.Read(FileCheck.PageFault)
                ?? store.File.Read(FileCheck.StrayContent)
                ?? store.File.Read(KnowledgeShelf.Fault)
                ?? FileCheck.FilterFault(store.File, places, LastSeq);
        }
        catch (StorageException fault) when (fault.IsDamage)
        {
            problem = fault.Message;
        }

        return new(problem is null, LastSeq, last?.Hash, problem);
    }

    private string? ChainFault(string? head)
    {
        var headFound = head is null;
        foreach (var record in store.All())
        {
            if (Follow(record) is { } fault)
            {
                return fault;
            }

            last = record.Entry;
            headFound |= record.Entry.Hash == head;
        }

        if (last is null)
        {
            return store.NoLog;
        }

        return headFound
            ? null
            : $"No record has the hash {head}. Records after number {LastSeq} were cut off, "
                + "or the log was rewritten or replaced.";
    }

    private string? Follow(StoredRecord record)
    {
        var entry = record.Entry;
        if (entry.Seq > LastSeq + 1)
        {
            return $"Record {LastSeq + 1} was removed: the next one found is {entry.Seq} ({entry.Id}).";
        }

        using var document = record.Parse();
        if (record.Fault(document) is { } fault)
        {
            return fault;
        }

        var content = document!.RootElement;
        if (content.Text("previous") != (last?.Hash ?? "") || entry.Seq != LastSeq + 1)
        {
            return $"Record {LastSeq} ({last?.Id}) was altered and hashed anew, or the one after it was: "
                + $"{entry.Seq} does not follow from it.";
        }

        NoteTerms(content, record);
        return RulesFault(content, entry);
    }

    private string? RulesFault(JsonElement content, AuditEntry entry)
    {
        var hash = content.Text("knowledge") ?? "";
        if (!ruleIds.TryGetValue(hash, out var ids))
        {
            ids = RuleIdsOf(hash);
            ruleIds[hash] = ids;
        }

        var kept = $"The rules kept for record {entry.Seq} ({entry.Id})";
        if (ids is null)
        {
            return $"{kept} were altered or removed.";
        }

        var unknown = content
            .Member("answer")
            .Items("trace")
            .Where(step => step.Text("file") != "built in")
            .Select(step => step.Text("rule"))
            .FirstOrDefault(rule => !ids.Contains(rule));
        return unknown is null ? null : $"{kept} are not those that decided it: they lack {unknown}.";
    }

    private HashSet<string?>? RuleIdsOf(string hash)
    {
        if (store.Knowledge(hash) is not { } knowledge)
        {
            return null;
        }

        try
        {
            return [.. JsonElement.Parse(knowledge).Items("rules").Select(rule => rule.Text("id"))];
        }
        catch (JsonException)
        {
            return null;
        }
    }

    private void NoteTerms(JsonElement content, StoredRecord record)
    {
        foreach (var term in content.Items("terms").Select(term => term.ToString()))
        {
            if (!places.TryGetValue(term, out var ofTerm))
            {
                ofTerm = new();
                places[term] = ofTerm;
            }

            ofTerm.Add(record);
        }
    }
}
