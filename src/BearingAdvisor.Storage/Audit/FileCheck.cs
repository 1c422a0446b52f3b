using Dapper;
using Microsoft.Data.Sqlite;

namespace BearingAdvisor.Storage.Audit;

/// <summary>Checks what no hash covers and yet decides what is shown: schema, indexes and filters.</summary>
internal static class FileCheck
{
    private const int TermsPerRead = 200;

    // The tables that ANALYZE makes steer only the speed of a search.
    private static readonly string SchemaQuery = $"""
        SELECT {Sql.TextOrEmpty("type")}, {Sql.TextOrEmpty("name")}, {Sql.TextOrEmpty("sql")} FROM sqlite_schema
        WHERE NOT (type = 'table' AND name IN ('sqlite_stat1', 'sqlite_stat4'))
        """;

    /// <summary>A trigger, a view or a collation could change what is written or found.</summary>
    public static string? SchemaFault(SqliteConnection database)
    {
        using var model = new SqliteConnection("Data Source=:memory:");
        model.Open();
        model.Run(string.Concat(AuditStore.Migrations));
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
        const string Query = "SELECT seq FROM contents WHERE seq NOT IN (SELECT seq FROM decisions) LIMIT 1";
        var seq = database.ExecuteScalar<long?>(Query);
        return seq is null ? null : $"Record {seq} was removed from the list; its content is still there.";
    }

    /// <param name="places">For each term, the records that have it, in order.</param>
    /// <param name="lastSeq">Records that were appended after this one are left out.</param>
    public static string? FilterFault(UserFile file, Dictionary<string, List<long>> places, long lastSeq)
    {
        const string Altered = "The records are intact, but the index was altered:";

        // In short reads, so that a writer gets its turn.
        foreach (var terms in places.Keys.Chunk(TermsPerRead))
        {
            var wrong = file.Read(database =>
                Array.Find(terms, term => !Marked(database, term, lastSeq).SequenceEqual(places[term]))
            );
            if (wrong is not null)
            {
                return $"{Altered} a list filtered by {wrong} is wrong.";
            }
        }

        const string CountQuery = """
            SELECT count(*) FROM marks WHERE seq <= @lastSeq OR seq NOT IN (SELECT seq FROM decisions)
            """;
        var marks = file.Read(database => database.ExecuteScalar<long>(CountQuery, new { lastSeq }));
        return marks == places.Values.Sum(seqs => (long)seqs.Count)
            ? null
            : $"{Altered} it has entries that belong to no record, or records were cut off.";
    }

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
