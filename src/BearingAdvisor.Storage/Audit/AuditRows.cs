namespace BearingAdvisor.Storage.Audit;

/// <summary>One line of the audit log.</summary>
/// <param name="Seq">Its place in the chain, from 1.</param>
/// <param name="Time">UTC, as 2026-01-31T09:30:00Z.</param>
/// <param name="Subject">The bearing, pair or liner.</param>
public sealed record AuditEntry(
    long Seq,
    string Id,
    string Time,
    string Kind,
    string? Verdict,
    string? Subject,
    string? Project,
    string? Tag,
    string? Author,
    string Hash
);

/// <summary>The outcome of following the chain from its start.</summary>
/// <param name="Records">How many were found intact before any fault.</param>
/// <param name="Head">The hash of the last of those. Noted elsewhere, it lets a later check detect a cut tail.</param>
public sealed record Verification(bool Intact, long Records, string? Head, string? Problem);

/// <param name="Terms">A record must have all of them.</param>
/// <param name="Until">Exclusive.</param>
internal sealed record AuditQuery(IReadOnlyList<string> Terms, string? From, string? Until, long BeforeSeq, int Limit);
