using BearingAdvisor.Cases;
using BearingAdvisor.Storage;
using BearingAdvisor.Storage.Audit;

namespace BearingAdvisor.Auditing;

/// <summary>
/// The recorded consultations of one home. Reading them needs neither today's rules nor today's catalogue.
/// </summary>
public sealed class AuditLog
{
    private const int ShortestId = 4;
    private const int HashDigits = 64;

    internal AuditLog(string home) => Store = new(home);

    internal AuditStore Store { get; }

    /// <summary>Newest first.</summary>
    /// <param name="beforeSeq">The Seq of the last entry of the page before.</param>
    public IReadOnlyList<AuditEntry> List(AuditFilter? filter = null, int limit = 50, long beforeSeq = long.MaxValue) =>
        Store.List((filter ?? new()).ToQuery(Math.Max(0, limit), beforeSeq));

    /// <param name="id">In full, its first four digits or more, or "last".</param>
    /// <exception cref="CaseException">No record has the id, or several have.</exception>
    /// <exception cref="StorageException">The record is not as it was written.</exception>
    public Decision Find(string id)
    {
        ArgumentNullException.ThrowIfNull(id);
        var prefix = id.Trim().ToLowerInvariant();
        Requirements.Require(
            prefix.Length >= ShortestId,
            "id",
            $"{Spelling.Quote(id)} is too short. Give at least {ShortestId} digits, or last."
        );
        var wantsLast = prefix == "last";
        var records = Store.Find(wantsLast ? null : prefix);
        if (!wantsLast && records.Exists(record => !record.Entry.Id.StartsWith(prefix, StringComparison.Ordinal)))
        {
            throw Decision.Untrusted($"The log's index leads from {prefix} to another record.");
        }

        return records switch
        {
            [var record] => Trusted(record),
            [] => throw new CaseException("id", $"the audit log has no record {Spelling.Quote(id)}. See audit list."),
            [var first, var second, ..] => throw new CaseException(
                "id",
                $"{Spelling.Quote(id)} fits {first.Entry.Id}, {second.Entry.Id} and perhaps more. "
                    + "Give more digits."
            ),
        };
    }

    /// <param name="head">A head hash noted earlier. With it, a cut tail or a rewritten chain is detected too.</param>
    public Verification Verify(string? head = null)
    {
        Requirements.Require(
            head is null || (head.Length == HashDigits && head.All(char.IsAsciiHexDigit)),
            "head",
            $"{Spelling.Quote(head ?? "")} is not a hash. Give all {HashDigits} digits that audit verify printed."
        );
        return new ChainCheck(Store).Run(head?.ToLowerInvariant());
    }

    /// <summary>
    /// Writes the whole log as JSON Lines, oldest first, with each version of the rules before its first use.
    /// </summary>
    /// <exception cref="StorageException">
    /// There is no log, or a record is missing or does not match its hash. The others have been written.
    /// </exception>
    public void Export(TextWriter lines)
    {
        ArgumentNullException.ThrowIfNull(lines);
        new LogExport(Store, line => lines.Write(line + "\n")).Run();
    }

    private Decision Trusted(StoredRecord record)
    {
        using var document = record.Parse();
        if (record.Fault(document) is { } fault)
        {
            throw Decision.Untrusted(fault);
        }

        // A content that was rewritten together with its hash shows only in the link from the next record.
        using var next = Store.After(record)?.Parse();
        if (next is not null && next.RootElement.Text("previous") != record.Entry.Hash)
        {
            throw Decision.Untrusted($"{record.Name} is not the one that the next record follows from.");
        }

        return new(Store, record.Entry, document!.RootElement.Clone());
    }
}
