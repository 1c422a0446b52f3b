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
        return [.. database.Query<AuditEntry>(SqlOf(query, terms), values)];
    }

    private static string SqlOf(AuditQuery query, List<Term> terms)
    {
        var source = "decisions AS d NOT INDEXED";
        var seq = "d.seq";
        if (terms.Count > 0)
        {
            source = $"marks AS m CROSS JOIN decisions AS d ON m.term = {terms[0].Number} AND d.seq = m.seq";
            seq = "m.seq";
        }

        List<string> conditions = [$"{seq} < @BeforeSeq"];
        foreach (var term in terms.Skip(1))
        {
            conditions.Add($"EXISTS (SELECT 1 FROM marks WHERE term = {term.Number} AND seq = {seq})");
        }

        if (query.From is not null)
        {
            conditions.Add($"d.time >= @From AND {seq} >= (SELECT min(+seq) {ByTime} WHERE time >= @From)");
        }

        if (query.Until is not null)
        {
            conditions.Add($"d.time < @Until AND {seq} <= (SELECT max(+seq) {ByTime} WHERE time < @Until)");
        }

        var where = string.Join(" AND ", conditions);
        return $"SELECT {EntryRow.EntryColumns} FROM {source} WHERE {where} ORDER BY {seq} DESC LIMIT @Limit";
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
