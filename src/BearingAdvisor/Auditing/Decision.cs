using System.Text.Json;
using BearingAdvisor.Answers;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;
using BearingAdvisor.Storage.Audit;

namespace BearingAdvisor.Auditing;

/// <summary>A recorded consultation, read back and found to match its hash.</summary>
public sealed class Decision
{
    private readonly AuditStore store;
    private readonly JsonElement content;

    internal Decision(AuditStore store, AuditEntry entry, JsonElement content)
    {
        this.store = store;
        this.content = content;
        Entry = entry;
    }

    public AuditEntry Entry { get; }

    public string Program => content.GetProperty("program").ToString();

    /// <summary>The hash of the rules and catalogue version.</summary>
    public string KnowledgeHash => content.GetProperty("knowledge").ToString();

    public Answer Answer => field ??= Read<Answer>(AnswerElement);

    /// <summary>The rules as they then read.</summary>
    public IReadOnlyList<RuleDescription> Rules => Knowledge.Rules;

    internal JsonElement InputElement => AnswerElement.GetProperty("input");

    internal JsonElement AnswerElement => content.GetProperty("answer");

    internal KnowledgeVersion Knowledge => field ??= ReadKnowledge();

    internal List<Scope> Scopes => field ??= Read<List<Scope>>(content.GetProperty("evidence")).ConvertAll(Unpacked);

    /// <summary>The answer exactly as first given, whatever later versions add to theirs.</summary>
    public string ToJson() => AnswerJson.Write(AnswerElement);

    /// <summary>
    /// The tree from a conclusion down to the inputs and catalogue figures. With no topic, from the verdict.
    /// </summary>
    /// <exception cref="CaseException">Nothing was concluded on the topic.</exception>
    public IReadOnlyList<Explanation> Why(string? topic = null) =>
        topic is null ? WhyQuestion.OfOutcome(this) : WhyQuestion.Of(this, topic);

    internal bool Explains(string topic) => WhyQuestion.Roots(this, topic).Count > 0;

    internal static T Read<T>(JsonElement element) =>
        element.Deserialize<T>(AnswerJson.Options) ?? throw new JsonException();

    internal static StorageException Untrusted(string fault) =>
        new($"{fault} It cannot be trusted. Run audit verify, and restore the log from a backup.");

    private static Scope Unpacked(Scope stored) =>
        stored with
        {
            Values = stored.Values.ToDictionary(value => value.Key, value => PlainValue((JsonElement)value.Value)),
            Weighed = [.. stored.Weighed.SelectMany(WithThoseAlike)],
        };

    // Candidates with the same outcome and grounds are stored as one.
    private static IEnumerable<Weighing> WithThoseAlike(Weighing candidate)
    {
        yield return candidate;
        foreach (var name in candidate.Alike ?? [])
        {
            yield return candidate with
            {
                Name = name,
                Id = name,
            };
        }
    }

    private static object PlainValue(JsonElement value) =>
        value.ValueKind switch
        {
            JsonValueKind.Number => value.GetDouble(),
            JsonValueKind.Array => value.EnumerateArray().Select(item => item.ToString()).ToArray(),
            _ => value.ToString(),
        };

    private KnowledgeVersion ReadKnowledge()
    {
        var kept = store.Knowledge(KnowledgeHash)
            ?? throw Untrusted($"The set of rules kept for record {Entry.Id} does not match its hash.");
        return Read<KnowledgeVersion>(JsonElement.Parse(kept));
    }
}
