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

    // A module's id changes with the rules embedded in it.
    private readonly string fingerprint =
        $"{typeof(Recorder).Module.ModuleVersionId:N}{known.Catalog.Fingerprint}{(houseText.Length == 0 ? "" : Packing.Hash(Encoding.UTF8.GetBytes(houseText)))}";

    private readonly ConcurrentQueue<Waiting> waiting = [];
    private readonly Lock gate = new();

    public static string Program { get; } =
        typeof(Recorder).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()?.InformationalVersion
        ?? "";

    /// <summary>Random, so that its first few digits already tell it from the others.</summary>
    public static string NewId() => Guid.NewGuid().ToString("N");

    public static string? Term(string filter, string? value) =>
        value is null ? null : $"{filter}:{(filter == "bearing" ? MarkingText.Key(value) : value.ToLowerInvariant())}";

    /// <summary>All that needs no lock on the log.</summary>
    public static Draft Prepare(Answer answer, DateTimeOffset time)
    {
        var (input, verdict) = (answer.Input, answer.Verdict is { } judged ? Wording.Name(judged) : null);
        var entry = new AuditEntry(
            0,
            answer.Id ?? "",
            time.UtcDateTime.ToString(TimeFormat, CultureInfo.InvariantCulture),
            answer.Kind,
            verdict,
            answer.Subject,
            input.Project,
            input.Tag,
            input.Author,
            ""
        );
        IEnumerable<string?> all =
        [
            Term("kind", answer.Kind),
            Term("verdict", verdict),
            Term("project", input.Project),
            Term("tag", input.Tag),
            Term("author", input.Author),
            .. Names(answer).Select(name => Term("bearing", name)),
            .. answer.Trace.Select(step => Term("rule", step.Rule)),
        ];
        List<string> terms = [.. all.OfType<string>().Distinct()];
        return new(
            entry,
            terms,
            AnswerJson.Utf8(
                new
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
                }
            )
        );
    }

    /// <summary>On the disk when this returns. Threads that wait for the log meanwhile share the next transaction, and so its wait for the disk.</summary>
    public void Write(IReadOnlyList<Draft> drafts)
    {
        Waiting own = new(drafts);
        waiting.Enqueue(own);
        lock (gate)
        {
            if (!own.Written)
            {
                List<Waiting> taken = [own];
                while (waiting.TryDequeue(out var other))
                {
                    taken.AddRange(other == own ? [] : [other]);
                }

                store.Append([.. taken.SelectMany(one => one.Drafts)], fingerprint, () =>
                    AnswerJson.Utf8(KnowledgeVersion.Of(known)).ToArray()
                );
                taken.ForEach(one => one.Written = true);
            }

            foreach (var draft in drafts)
            {
                draft.Release();
            }
        }
    }

    // A filter finds a bearing by its full name, its designation, its basic number or as it was typed.
    private static IEnumerable<string?> Names(Answer answer) =>
        new[] { answer.Results.Bearing, answer.Results.A?.Bearing, answer.Results.B?.Bearing }
            .Concat((answer.Results.Supports ?? []).Select(support => support.Bearing?.Bearing))
            .OfType<Bearing>()
            .SelectMany(bearing =>
                new[]
                {
                    bearing.Designation,
                    bearing.Designation is null ? null : bearing.Maker + bearing.Designation,
                    bearing.Number,
                }
            )
            .Concat([answer.Input.Designation, answer.Results.Liner?.Id]);

    private sealed class Waiting(IReadOnlyList<Draft> drafts)
    {
        public IReadOnlyList<Draft> Drafts => drafts;

        public bool Written { get; set; }
    }
}
