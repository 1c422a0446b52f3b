using Dapper;
using Microsoft.Data.Sqlite;

namespace BearingAdvisor.Storage.Audit;

/// <summary>Checks what no hash covers and yet decides what is shown: schema, indexes and filters.</summary>
internal static class FileCheck
{
    private const int TermsPerRead = 200;

    // The tables that ANALYZE makes steer only the speed of a search.
    private static readonly string SchemaQuery = $"""
        SELECT {Sql.TextOrEmpty("type")}, {Sql.TextOrEmpty("name")}, {Sql.TextOrEmpty("sql")} FROM main.sqlite_schema
        WHERE NOT (type = 'table' AND name IN ('sqlite_stat1', 'sqlite_stat4'))
        """;

    /// <summary>A trigger, a view or a collation could change what is written or found.</summary>
    public static string? SchemaFault(SqliteConnection database)
    {
        using var model = new SqliteConnection("Data Source=:memory:");
        model.Open();
        var format = database.ExecuteScalar<int>("PRAGMA user_version");
        model.Run(string.Concat(AuditStore.Migrations.Take(format)));
        var found = Schema(database);
        var expected = Schema(model);
        var odd = expected.Except(found).Concat(found.Except(expected)).FirstOrDefault();
        return odd is null
            ? null
            : $"The log is damaged or was altered: its {odd.Type} {odd.Name} is not as this program makes it.";
    }

    /// <summary>SQLite's own check, which also sets each index against its table.</summary>
    public static string? PageFault(SqliteConnection database)
    {
        var finding = database.QueryFirst<string>("PRAGMA integrity_check(1)");
        return finding == "ok"
            ? null
            : $"The file is damaged, so a search may find the wrong record: {finding.ReplaceLineEndings(" ")}.";
    }

    public static string? StrayContent(SqliteConnection database)
    {
        const string Query = """
            WITH runs AS (SELECT seq, records FROM frames UNION ALL SELECT seq, records FROM bundles)
            SELECT seq FROM (
                SELECT seq FROM contents UNION ALL SELECT seq FROM runs
                UNION ALL SELECT CAST(seq + records - 1 AS INTEGER) FROM runs)
            WHERE seq NOT IN (SELECT seq FROM decisions) LIMIT 1
            """;
        var seq = database.ExecuteScalar<long?>(Query);
        return seq is null ? null : $"Record {seq} was removed from the list; its content is still there.";
    }

    /// <param name="places">For each term, the records that have it, in order.</param>
    /// <param name="lastSeq">Records that were appended after this one are left out.</param>
    public static string? FilterFault(UserFile file, Dictionary<string, TermPlaces> places, long lastSeq)
    {
        const string Altered = "The records are intact, but the index was altered:";

        // In short reads, so that a writer gets its turn.
        foreach (var terms in places.Keys.Chunk(TermsPerRead))
        {
            var wrong = file.Read(database =>
                Array.Find(terms, term => !IsListedSo(database, term, places[term], lastSeq))
            );
            if (wrong is not null)
            {
                return $"{Altered} a list filtered by {wrong} is wrong.";
            }
        }

        const string CountQuery = """
            SELECT count(*) FROM (SELECT seq FROM marks UNION ALL SELECT seq FROM spans)
            WHERE seq <= @lastSeq OR seq NOT IN (SELECT seq FROM decisions)
            """;
        var marks = file.Read(database => database.ExecuteScalar<long>(CountQuery, new { lastSeq }));
        return marks == places.Values.Sum(ofTerm => (long)ofTerm.Marks.Count + ofTerm.Spans.Count)
            ? null
            : $"{Altered} it has entries that belong to no record, or records were cut off.";
    }

    private static bool IsListedSo(SqliteConnection database, string term, TermPlaces places, long lastSeq) =>
        Marked(database, term, lastSeq).SequenceEqual(places.Marks)
        && Spanned(database, term, lastSeq).SequenceEqual(places.Spans);

    private static IEnumerable<TermPlaces.Span> Spanned(SqliteConnection database, string term, long lastSeq) =>
        database.Query<TermPlaces.Span>(
            """
            SELECT seq, bits FROM spans
            WHERE term = (SELECT term FROM terms WHERE text = @term) AND seq <= @lastSeq
                AND typeof(seq) = 'integer' AND typeof(bits) = 'integer'
            ORDER BY seq
            """,
            new { term, lastSeq }
        );

    // The term is looked up as a list looks it up. A place that is no whole number finds no record there.
    private static IEnumerable<long> Marked(SqliteConnection database, string term, long lastSeq) =>
        database.Query<long>(
            """
            SELECT seq FROM marks
            WHERE term = (SELECT term FROM terms WHERE text = @term) AND seq <= @lastSeq AND typeof(seq) = 'integer'
            ORDER BY seq
            """,
            new { term, lastSeq }
        );

    private static List<Definition> Schema(SqliteConnection database)
    {
        var definitions = database.Query<Definition>(SchemaQuery);
        return [.. definitions.Select(definition => definition with { Sql = definition.Sql.ReplaceLineEndings("\n") })];
    }

    internal sealed record Definition(string Type, string Name, string Sql);
}
