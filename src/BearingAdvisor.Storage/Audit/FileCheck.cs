using Microsoft.Data.Sqlite;

namespace BearingAdvisor.Storage.Audit;

/// <summary>Checks what no hash covers and yet decides what is shown: schema, indexes and filters.</summary>
internal static class FileCheck
{
    /// <summary>A trigger, a view or a collation could change what is written or found.</summary>
    public static string? SchemaFault(SqliteConnection database)
    {
        using var model = new SqliteConnection("Data Source=:memory:");
        model.Open();
        model.Run(string.Concat(AuditStore.Migrations));
        var (found, expected) = (Schema(database), Schema(model));
        var odd = expected.Except(found).Concat(found.Except(expected)).FirstOrDefault();
        return odd is null
            ? null
            : $"The log is damaged or was altered: its {odd.Type} {odd.Name} is not as this program makes it.";
    }

    /// <summary>SQLite's own check, which also sets each index against its table.</summary>
    public static string? PageFault(SqliteConnection database)
    {
        var finding = database.Rows("PRAGMA integrity_check(1)", row => row.GetString(0))[0];
        return finding == "ok"
            ? null
            : $"The file is damaged, so a search may find the wrong record: {finding.ReplaceLineEndings(" ")}.";
    }

    public static string? StrayContent(SqliteConnection database) =>
        database
            .Rows("SELECT seq FROM contents WHERE seq NOT IN (SELECT seq FROM decisions) LIMIT 1", row =>
                $"Record {row.GetInt64(0)} was removed from the list; its content is still there."
            )
            .FirstOrDefault();

    /// <param name="places">For each term, the records that have it, in order.</param>
    /// <param name="lastSeq">Records that were appended after this one are left out.</param>
    public static string? FilterFault(UserFile file, Dictionary<string, List<long>> places, long lastSeq)
    {
        const string Altered = "The records are intact, but the index was altered:";

        // In short reads, so that a writer gets its turn.
        foreach (var terms in places.Keys.Chunk(200))
        {
            var wrong = file.Read(database =>
                Array.Find(terms, term => !Marked(database, term, lastSeq).SequenceEqual(places[term]))
            );
            if (wrong is not null)
            {
                return $"{Altered} a list filtered by {wrong} is wrong.";
            }
        }

        var marks = file.Read(database =>
            database.Rows(
                "SELECT count(*) FROM marks WHERE seq <= @p0 OR seq NOT IN (SELECT seq FROM decisions)",
                row => row.GetInt64(0),
                lastSeq
            )
        )[0];
        return marks == places.Values.Sum(seqs => (long)seqs.Count)
            ? null
            : $"{Altered} it has entries that belong to no record, or records were cut off.";
    }

    // The term is looked up as a list looks it up. A place that is no whole number finds no record there.
    private static List<long> Marked(SqliteConnection database, string term, long lastSeq) =>
        database.Rows(
            """
            SELECT seq FROM marks
            WHERE term = (SELECT term FROM terms WHERE text = @p0) AND seq <= @p1 AND typeof(seq) = 'integer'
            ORDER BY seq
            """,
            row => row.GetInt64(0),
            term,
            lastSeq
        );

    // The tables that ANALYZE makes steer only the speed of a search.
    private static List<Definition> Schema(SqliteConnection database) =>
        database.Rows(
            """
            SELECT type, name, sql FROM sqlite_schema
            WHERE NOT (type = 'table' AND name IN ('sqlite_stat1', 'sqlite_stat4'))
            """,
            row => new Definition($"{row[0]}", $"{row[1]}", $"{row[2]}".ReplaceLineEndings("\n"))
        );

    private sealed record Definition(string Type, string Name, string Sql);
}
