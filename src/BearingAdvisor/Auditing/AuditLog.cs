using System.Text;
using System.Text.Json;
using BearingAdvisor.Input;
using BearingAdvisor.Storage;
using BearingAdvisor.Storage.Audit;

namespace BearingAdvisor.Auditing;

/// <summary>The recorded consultations of one home. Reading them needs neither today's rules nor today's catalogue.</summary>
public sealed class AuditLog
{
    private const int ShortestId = 4;

    internal AuditLog(string home) => Store = new(home);

    internal AuditStore Store { get; }

    /// <summary>Newest first.</summary>
    /// <param name="beforeSeq">The Seq of the last entry of the page before.</param>
    public IReadOnlyList<AuditEntry> List(AuditFilter? filter = null, int limit = 50, long beforeSeq = long.MaxValue) => Store.List((filter ?? new()).ToQuery(Math.Max(0, limit), beforeSeq));

    /// <param name="id">In full, its first four digits or more, or "last".</param>
    /// <exception cref="CaseException">No record has the id, or several have.</exception>
    public Decision Find(string id)
    {
        ArgumentNullException.ThrowIfNull(id);
        var prefix = id.Trim().ToLowerInvariant();
        Requirements.Require(prefix.Length >= ShortestId, "id", $"{Spelling.Quote(id)} is too short. Give at least {ShortestId} digits, or last.");
        return Store.Find(prefix == "last" ? null : prefix) switch
        {
            [var record] => new(Store, record),
            [] => throw new CaseException("id", $"the audit log has no record {Spelling.Quote(id)}. See audit list."),
            var several => throw new CaseException("id", $"{Spelling.Quote(id)} fits {several[0].Entry.Id}, {several[1].Entry.Id} and perhaps more. Give more digits."),
        };
    }

    /// <param name="head">A head hash noted earlier. With it, a cut tail or a rewritten chain is detected too.</param>
    public Verification Verify(string? head = null)
    {
        Requirements.Require(head is null || (head.Length == 64 && head.All(char.IsAsciiHexDigit)), "head", $"{Spelling.Quote(head ?? "")} is not a hash. Give all 64 digits that audit verify printed.");
        return new ChainCheck(Store).Run(head?.ToLowerInvariant());
    }

    /// <summary>Writes the whole log as JSON Lines, oldest first, with each version of the rules before its first use.</summary>
    /// <exception cref="StorageException">A record does not match its hash. The others have been written.</exception>
    public void Export(TextWriter lines)
    {
        ArgumentNullException.ThrowIfNull(lines);
        HashSet<string> written = [];
        List<string> unsound = [];
        void Write(string type, string hash, byte[]? content, string name)
        {
            unsound.AddRange(content is null ? [name] : []);
            lines.Write(content is null ? "" : $$"""{"format":1,"type":"{{type}}","hash":"{{hash}}","content":{{Encoding.UTF8.GetString(content)}}}""" + "\n");
        }

        foreach (var (entry, content) in Store.All())
        {
            if (content is not null && JsonElement.Parse(content).GetProperty("knowledge").ToString() is var knowledge && written.Add(knowledge))
            {
                Write("knowledge", knowledge, Store.Knowledge(knowledge), $"the rules of record {entry.Seq}");
            }

            Write("decision", entry.Hash, content, $"record {entry.Seq}");
        }

        if (unsound.Count > 0)
        {
            throw new StorageException($"Left out as altered or damaged: {unsound.Count}, the first being {unsound[0]}. Run audit verify, and restore the log from a backup.");
        }
    }
}
