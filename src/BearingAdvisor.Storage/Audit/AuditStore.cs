using Dapper;
using Microsoft.Data.Sqlite;

namespace BearingAdvisor.Storage.Audit;

/// <summary>Appends to and reads the hash-chained log. docs/audit.md gives the format.</summary>
internal sealed class AuditStore(string home)
{
    private const int PageSize = 200;

    // "BADV" in ASCII.
    private const int ApplicationId = 0x42414456;

    // A change is a new migration at the end. A record's content is never rewritten, as its hash covers it.
    // Verification compares a file's schema with this text, so not even its spacing may change.
    public static readonly string[] Migrations =
    [
        "CREATE TABLE decisions (\n"
            + "    seq INTEGER PRIMARY KEY, id TEXT NOT NULL UNIQUE, time TEXT NOT NULL, kind TEXT NOT NULL, "
            + "verdict TEXT, subject TEXT,\n"
            + "    project TEXT, tag TEXT, author TEXT, hash TEXT NOT NULL);\n"
            + """
                CREATE INDEX decisions_by_time ON decisions (time);
                CREATE TABLE contents (seq INTEGER PRIMARY KEY, zlib BLOB NOT NULL);
                CREATE TABLE knowledge (hash TEXT PRIMARY KEY, zlib BLOB NOT NULL);
                CREATE TABLE builds (fingerprint TEXT PRIMARY KEY, knowledge TEXT NOT NULL);
                CREATE TABLE terms (term INTEGER PRIMARY KEY, text TEXT NOT NULL UNIQUE, uses INTEGER NOT NULL);
                CREATE TABLE marks (term INTEGER NOT NULL, seq INTEGER NOT NULL, PRIMARY KEY (term, seq)) WITHOUT ROWID;
                """,
        """
            CREATE TABLE bundles (seq INTEGER PRIMARY KEY, records INTEGER NOT NULL, brotli BLOB NOT NULL);
            CREATE TABLE spans (term INTEGER NOT NULL, seq INTEGER NOT NULL, bits INTEGER NOT NULL,
                PRIMARY KEY (term, seq)) WITHOUT ROWID;
            """,
        "CREATE TABLE frames (seq INTEGER PRIMARY KEY, records INTEGER NOT NULL, zstd BLOB NOT NULL);",
    ];

    private static readonly string LastEntryQuery =
        $"SELECT {EntryRow.EntryColumns} FROM decisions AS d ORDER BY seq DESC LIMIT 1";

    private readonly KnowledgeShelf shelf = new();

    public UserFile File { get; } =
        new(
            home,
            "audit.db",
            ApplicationId,
            Migrations,
            "audit log",
            "No answer was given; --no-audit gives one without a record."
        );

    /// <summary>Why there is nothing to verify or export. A log is made together with its first record.</summary>
    public string NoLog =>
        File.Exists
            ? $"There is no audit log in {File.Path}: the file holds no record. Restore it from a backup."
            : $"There is no audit log at {File.Path}. Nothing was recorded yet, the file is lost, "
                + "or BEARING_ADVISOR_HOME names another folder.";

    /// <summary>One transaction, which is on the disk when this returns.</summary>
    /// <param name="fingerprint">Tells cheaply whether the knowledge is already stored.</param>
    public void Append(IReadOnlyList<Draft> drafts, string fingerprint, Func<byte[]> describeKnowledge) =>
        File.Write(database =>
        {
            var knowledge = shelf.Keep(database, fingerprint, describeKnowledge);
            var last = database.QueryFirstOrDefault<AuditEntry>(LastEntryQuery);
            new RecordWriter(database, last, knowledge).Add(drafts);
            return true;
        });

    /// <summary>Newest first.</summary>
    public List<AuditEntry> List(AuditQuery query) => File.Read(database => EntrySearch.Run(database, query));

    /// <summary>Up to two records whose ids start so; with no prefix, the newest.</summary>
    public List<StoredRecord> Find(string? prefix) =>
        prefix is null
            ? Records("ORDER BY seq DESC LIMIT 1")
            : Records("WHERE d.id >= @prefix AND d.id < @prefix || '~' LIMIT 2", prefix: prefix);

    public StoredRecord? After(StoredRecord record) =>
        Records("WHERE seq = @seq + 1", seq: record.Entry.Seq).FirstOrDefault();

    /// <summary>Oldest first, a page at a time, so that a long read never keeps a writer waiting.</summary>
    public IEnumerable<StoredRecord> All()
    {
        var page = Records($"ORDER BY seq LIMIT {PageSize}");
        while (page.Count > 0)
        {
            foreach (var record in page)
            {
                yield return record;
            }

            // The largest and not the last, so that the reading ends even where damage has put rows out of order.
            var reached = page.Max(record => record.Entry.Seq);
            page = Records($"WHERE seq > @seq ORDER BY seq LIMIT {PageSize}", seq: reached);
            page.RemoveAll(record => record.Entry.Seq <= reached);
        }
    }

    /// <summary>Null if it is missing or does not match its hash.</summary>
    public byte[]? Knowledge(string hash) => File.Read(database => KnowledgeShelf.Read(database, hash));

    private static string RecordQuery(string clauses) =>
        $"SELECT {EntryRow.EntryColumns}, {Sql.BlobOrEmpty("zlib")} "
        + $"FROM decisions AS d LEFT JOIN contents USING (seq) {clauses}";

    /// <param name="clauses">The end of the query, which may use @seq and @prefix.</param>
    private List<StoredRecord> Records(string clauses, long seq = 0, string? prefix = null) =>
        File.Read(database =>
        {
            List<StoredRecord> records = [];
            Bundle? bundle = null;
            foreach (var row in database.Query<EntryRow>(RecordQuery(clauses), new { seq, prefix }))
            {
                if (row.Zlib is not { Length: > 0 } && bundle?.Holds(row.Seq) != true)
                {
                    bundle = BundleOf(database, row.Seq);
                }

                records.Add(row.ToRecord(bundle));
            }

            return records;
        });

    private static Bundle? BundleOf(SqliteConnection database, long seq)
    {
        var query = $"""
            SELECT seq AS FirstSeq, iif(typeof(records) = 'integer', records, 0) AS Records,
                {Sql.BlobOrEmpty("packed")}, IsBrotli
            FROM (
                SELECT seq, records, zstd AS packed, 0 AS IsBrotli FROM frames
                UNION ALL SELECT seq, records, brotli, 1 FROM bundles)
            WHERE seq <= @seq ORDER BY seq DESC LIMIT 1
            """;
        return database.QueryFirstOrDefault<Bundle>(query, new { seq });
    }
}
