using System.Collections.Concurrent;
using System.Globalization;
using System.Reflection;
using System.Text;
using BearingAdvisor.Answers;
using BearingAdvisor.Inference;
using BearingAdvisor.Mechanics;
using BearingAdvisor.Mechanics.Designations;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;
using BearingAdvisor.Storage.Audit;

namespace BearingAdvisor.Auditing;

/// <summary>Turns an answer into a record.</summary>
internal sealed class Recorder(AuditStore store, KnowledgeBase known, string houseText)
{
    public const string TimeFormat = "yyyy-MM-dd'T'HH:mm:ss'Z'";

    private const string PrebuiltName = "knowledge.bin";

    // A record has some seventy of these, and a list has thousands of records.
    private static readonly ConcurrentDictionary<string, string?> RuleTerms = [];

    private readonly string fingerprint = FingerprintOf(known.Catalog, houseText);
    private readonly ConcurrentQueue<Waiting> waiting = [];
    private readonly Lock gate = new();

    public static string Program { get; } =
        typeof(Recorder).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()?.InformationalVersion
        ?? "";

    /// <summary>Random, so that its first few digits already tell it from the others.</summary>
    public static string NewId() => Guid.NewGuid().ToString("N");

    /// <summary>What a filter looks up in the log's index.</summary>
    public static string? Term(string filter, string? value)
    {
        if (value is null)
        {
            return null;
        }

        var key = filter == "bearing" ? MarkingText.Key(value) : value.ToLowerInvariant();
        return $"{filter}:{key}";
    }

    /// <summary>All that needs no lock on the log.</summary>
    public static Draft Prepare(Answer answer, DateTimeOffset time)
    {
        var entry = new AuditEntry(
            Seq: 0,
            answer.Id ?? "",
            time.UtcDateTime.ToString(TimeFormat, CultureInfo.InvariantCulture),
            answer.Kind,
            answer.Verdict is { } verdict ? Wording.Name(verdict) : null,
            answer.Subject,
            answer.Input.Project,
            answer.Input.Tag,
            answer.Input.Author,
            Hash: ""
        );
        var terms = TermsOf(entry, answer);
        var content = new
        {
            entry.Id,
            entry.Time,
            entry.Kind,
            entry.Verdict,
            entry.Subject,
            entry.Project,
            entry.Tag,
            entry.Author,
            Program,
            Terms = terms,
            Answer = answer,
            Evidence = answer.Evidence(),
        };
        return new(entry, terms, AnswerJson.Utf8(content));
    }

    /// <summary>
    /// The records are on the disk when this returns. Threads that wait for the log meanwhile share the next
    /// transaction, and so its wait for the disk.
    /// </summary>
    public void Write(IReadOnlyList<Draft> drafts)
    {
        Waiting own = new(drafts);
        waiting.Enqueue(own);
        lock (gate)
        {
            if (!own.Written)
            {
                WriteWithAllWaiting(own);
            }

            foreach (var draft in drafts)
            {
                draft.Release();
            }
        }
    }

    public void KeepKnowledgeIn(Prebuilt prebuilt) => prebuilt.Keep(PrebuiltName, fingerprint, DescribeKnowledge());

    private static string FingerprintOf(Catalog catalog, string houseText)
    {
        // A module's id changes with the rules embedded in it.
        var builtInRules = typeof(Recorder).Module.ModuleVersionId;
        var houseRules = houseText.Length == 0 ? "" : Packing.Hash(Encoding.UTF8.GetBytes(houseText));
        return $"{builtInRules:N}{catalog.Fingerprint}{houseRules}";
    }

    private static List<string> TermsOf(AuditEntry entry, Answer answer)
    {
        IEnumerable<string?> terms =
        [
            Term("kind", entry.Kind),
            Term("verdict", entry.Verdict),
            Term("project", entry.Project),
            Term("tag", entry.Tag),
            Term("author", entry.Author),
            .. Names(answer).Select(name => Term("bearing", name)),
            .. answer.Trace.Select(step => RuleTerms.GetOrAdd(step.Rule, rule => Term("rule", rule))),
        ];
        return [.. terms.OfType<string>().Distinct()];
    }

    // A filter finds a bearing by its full name, its designation, its basic number or as it was typed.
    private static IEnumerable<string?> Names(Answer answer)
    {
        var results = answer.Results;
        var ofShaft = (results.Supports ?? []).Select(support => support.Bearing?.Bearing);
        Bearing?[] bearings = [results.Bearing, results.A?.Bearing, results.B?.Bearing, .. ofShaft];
        foreach (var bearing in bearings.OfType<Bearing>())
        {
            if (bearing.Designation is not null)
            {
                yield return bearing.Designation;
                yield return bearing.Maker + bearing.Designation;
            }

            yield return bearing.Number;
        }

        yield return answer.Input.Designation;
        yield return results.Liner?.Id;
    }

    private void WriteWithAllWaiting(Waiting own)
    {
        // After another thread's write has failed, this thread's drafts are no longer in the queue.
        List<Waiting> batches = [own];
        while (waiting.TryDequeue(out var other))
        {
            if (other != own)
            {
                batches.Add(other);
            }
        }

        store.Append([.. batches.SelectMany(batch => batch.Drafts)], fingerprint, DescribeKnowledge);
        foreach (var batch in batches)
        {
            batch.Written = true;
        }
    }

    private byte[] DescribeKnowledge() =>
        Prebuilt.BesideProgram.Find(PrebuiltName, fingerprint) ?? AnswerJson.Utf8(KnowledgeVersion.Of(known)).ToArray();

    private sealed class Waiting(IReadOnlyList<Draft> drafts)
    {
        public IReadOnlyList<Draft> Drafts => drafts;

        public bool Written { get; set; }
    }
}
