using Dapper;
using Microsoft.Data.Sqlite;

namespace BearingAdvisor.Storage.Audit;

/// <summary>
/// Lists the log's entries, newest first. The rarest term leads, so the time does not grow with the log.
/// </summary>
internal static class EntrySearch
{
    // The plus sign in min(+seq) keeps SQLite from walking the whole table in the order of seq.
    private const string ByTime = "FROM decisions INDEXED BY decisions_by_time";

    public static List<AuditEntry> Run(SqliteConnection database, AuditQuery query)
    {
        var terms = KnownTermsRarestFirst(database, query.Terms);
        if (terms.Count < query.Terms.Count)
        {
            return [];
        }

        var values = new
        {
            query.BeforeSeq,
            query.From,
            query.Until,
            query.Limit,
        };
        if (terms.Count == 0)
        {
            return [.. database.Query<AuditEntry>(SqlOf(query, "decisions AS d NOT INDEXED", "d.seq", []), values)];
        }

        // A record has all its terms in marks, or all in spans.
        var alone = database.Query<AuditEntry>(AmongMarks(query, terms), values);
        var bundled = database.Query<AuditEntry>(AmongSpans(query, terms), values);
        return [.. alone.Concat(bundled).OrderByDescending(entry => entry.Seq).Take(query.Limit)];
    }

    private static string AmongMarks(AuditQuery query, List<Term> terms)
    {
        var source = $"marks AS m CROSS JOIN decisions AS d ON m.term = {terms[0].Number} AND d.seq = m.seq";
        var others = terms
            .Skip(1)
            .Select(term => $"EXISTS (SELECT 1 FROM marks WHERE term = {term.Number} AND seq = m.seq)");
        return SqlOf(query, source, "m.seq", others);
    }

    private static string AmongSpans(AuditQuery query, List<Term> terms)
    {
        var source =
            $"spans AS m CROSS JOIN decisions AS d ON m.term = {terms[0].Number} "
            + $"AND d.seq BETWEEN m.seq AND m.seq + {Bundle.MostRecords - 1} AND m.bits >> (d.seq - m.seq) & 1";
        var others = terms
            .Skip(1)
            .Select(term =>
                $"(SELECT bits FROM spans WHERE term = {term.Number} AND seq = m.seq) >> (d.seq - m.seq) & 1"
            );
        return SqlOf(query, source, "d.seq", others, order: "m.seq DESC, d.seq");
    }

    /// <param name="seq">The column with a record's number that the search walks along.</param>
    private static string SqlOf(
        AuditQuery query,
        string source,
        string seq,
        IEnumerable<string> otherTerms,
        string? order = null
    )
    {
        List<string> conditions = [$"{seq} < @BeforeSeq", .. otherTerms];
        if (query.From is not null)
        {
            conditions.Add($"d.time >= @From AND {seq} >= (SELECT min(+seq) {ByTime} WHERE time >= @From)");
        }

        if (query.Until is not null)
        {
            conditions.Add($"d.time < @Until AND {seq} <= (SELECT max(+seq) {ByTime} WHERE time < @Until)");
        }

        var where = string.Join(" AND ", conditions);
        return $"SELECT {EntryRow.EntryColumns} FROM {source} WHERE {where} ORDER BY {order ?? seq} DESC LIMIT @Limit";
    }

    private static List<Term> KnownTermsRarestFirst(SqliteConnection database, IReadOnlyList<string> texts)
    {
        const string Query = """
            SELECT term AS Number, iif(typeof(uses) = 'integer', uses, 0) AS Uses FROM terms WHERE text = @text
            """;
        var known = texts.SelectMany(text => database.Query<Term>(Query, new { text }));
        return [.. known.OrderBy(term => term.Uses)];
    }

    internal sealed record Term(long Number, long Uses);
}
