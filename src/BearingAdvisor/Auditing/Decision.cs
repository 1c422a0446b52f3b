using System.Text.Json;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;
using BearingAdvisor.Storage.Audit;

namespace BearingAdvisor.Auditing;

/// <summary>A recorded consultation, read back and found to match its hash.</summary>
public sealed class Decision
{
    private readonly AuditStore store;
    private readonly JsonElement content;

    internal Decision(AuditStore store, StoredRecord record)
    {
        (this.store, Entry) = (store, record.Entry);
        content = JsonElement.Parse(record.Content ?? throw Altered($"Record {Entry.Id} does"));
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

    internal KnowledgeVersion Knowledge => field ??= Read<KnowledgeVersion>(JsonElement.Parse(store.Knowledge(KnowledgeHash) ?? throw Altered($"The rules kept for record {Entry.Id} do")));

    internal List<Scope> Scopes => field ??=
        [.. Read<List<Scope>>(content.GetProperty("evidence")).Select(scope => scope with
        {
            Values = scope.Values.ToDictionary(value => value.Key, value => Plain((JsonElement)value.Value)),
            Weighed = [.. scope.Weighed.SelectMany(one => (one.Alike ?? []).Select(name => one with { Name = name, Id = name }).Prepend(one))],
        })];

    /// <summary>The answer exactly as first given, whatever later versions add to theirs.</summary>
    public string ToJson() => AnswerJson.Write(AnswerElement);

    /// <summary>The tree from a conclusion down to the inputs and catalogue figures. With no topic, from the verdict.</summary>
    /// <exception cref="CaseException">Nothing was concluded on the topic.</exception>
    public IReadOnlyList<Explanation> Why(string? topic = null) => topic is null ? WhyTree.OfOutcome(this) : WhyTree.Of(this, topic);

    internal bool Explains(string topic) => WhyTree.Roots(this, topic).Count > 0;

    internal static T Read<T>(JsonElement element) => element.Deserialize<T>(AnswerJson.Options) ?? throw new JsonException();

    private static object Plain(JsonElement value) => value.ValueKind switch
    {
        JsonValueKind.Number => value.GetDouble(),
        JsonValueKind.Array => value.EnumerateArray().Select(item => item.ToString()).ToArray(),
        _ => value.ToString(),
    };

    private static StorageException Altered(string what) => new($"{what} not match the stored hash, and cannot be trusted. Run audit verify, and restore the log from a backup.");
}
