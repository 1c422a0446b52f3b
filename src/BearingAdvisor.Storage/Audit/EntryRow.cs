namespace BearingAdvisor.Storage.Audit;

/// <summary>A row of the table decisions, with its content where the query joins that.</summary>
internal sealed record EntryRow(
    long Seq,
    string Id,
    string Time,
    string Kind,
    string? Verdict,
    string? Subject,
    string? Project,
    string? Tag,
    string? Author,
    string Hash,
    byte[]? Zlib
)
{
    /// <summary>The columns of an <see cref="AuditEntry"/>, from the table decisions under the name d.</summary>
    public static string EntryColumns { get; } =
        string.Join(
            ", ",
            "d.seq",
            Sql.TextOrEmpty("id"),
            Sql.TextOrEmpty("time"),
            Sql.TextOrEmpty("kind"),
            Sql.TextOrNull("verdict"),
            Sql.TextOrNull("subject"),
            Sql.TextOrNull("project"),
            Sql.TextOrNull("tag"),
            Sql.TextOrNull("author"),
            Sql.TextOrEmpty("hash")
        );

    /// <param name="nearest">The bundle that holds its content, if it has none of its own.</param>
    public StoredRecord ToRecord(Bundle? nearest)
    {
        var entry = new AuditEntry(Seq, Id, Time, Kind, Verdict, Subject, Project, Tag, Author, Hash);
        var isBundled = Zlib is not { Length: > 0 } && nearest?.Holds(Seq) == true;
        return new(entry, Zlib ?? [], isBundled ? nearest : null);
    }
}
