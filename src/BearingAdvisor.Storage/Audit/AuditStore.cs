using System.Data;
using System.Text;
using Microsoft.Data.Sqlite;

namespace BearingAdvisor.Storage.Audit;

/// <summary>Appends to and reads the hash-chained log. docs/audit.md gives the format.</summary>
internal sealed class AuditStore(string home)
{
    private const int PageSize = 200;
    private const int ApplicationId = 0x42414456;

    // A change is a new migration at the end. A record's content is never rewritten, as its hash covers it.
    public static readonly string[] Migrations =
    [
        """
            CREATE TABLE decisions (
                seq INTEGER PRIMARY KEY, id TEXT NOT NULL UNIQUE, time TEXT NOT NULL, kind TEXT NOT NULL, verdict TEXT, subject TEXT,
                project TEXT, tag TEXT, author TEXT, hash TEXT NOT NULL);
            CREATE INDEX decisions_by_time ON decisions (time);
            CREATE TABLE contents (seq INTEGER PRIMARY KEY, zlib BLOB NOT NULL);
            CREATE TABLE knowledge (hash TEXT PRIMARY KEY, zlib BLOB NOT NULL);
            CREATE TABLE builds (fingerprint TEXT PRIMARY KEY, knowledge TEXT NOT NULL);
            CREATE TABLE terms (term INTEGER PRIMARY KEY, text TEXT NOT NULL UNIQUE, uses INTEGER NOT NULL);
            CREATE TABLE marks (term INTEGER NOT NULL, seq INTEGER NOT NULL, PRIMARY KEY (term, seq)) WITHOUT ROWID;
            """,
    ];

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
        System.IO.File.Exists(File.Path)
            ? $"There is no audit log in {File.Path}: the file holds no record. Restore it from a backup."
            : $"There is no audit log at {File.Path}. Nothing was recorded yet, the file is lost, "
                + "or BEARING_ADVISOR_HOME names another folder.";

    /// <summary>One transaction, which is on the disk when this returns.</summary>
    /// <param name="fingerprint">Tells cheaply whether the knowledge is already stored.</param>
    public void Append(IReadOnlyList<Draft> drafts, string fingerprint, Func<byte[]> describeKnowledge) =>
        File.Write(database =>
        {
            var knowledge = shelf.Keep(database, fingerprint, describeKnowledge);
            var last = database.Rows("SELECT * FROM decisions ORDER BY seq DESC LIMIT 1", ToEntry).FirstOrDefault();
            InsertRecords(database, drafts, last, knowledge);
            InsertMarks(database, drafts, firstSeq: (last?.Seq ?? 0) + 1);
            return true;
        });

    /// <summary>Newest first. The rarest term leads, so the time does not grow with the log.</summary>
    public List<AuditEntry> List(AuditQuery query) =>
        File.Read(database =>
        {
            var terms = RarestFirst(database, query.Terms);
            if (terms.Count < query.Terms.Count)
            {
                return [];
            }

            var (source, lead) =
                terms.Count > 0
                    ? ($"marks AS m CROSS JOIN decisions AS d ON m.term = {terms[0]} AND d.seq = m.seq", "m.seq")
                    : ("decisions AS d NOT INDEXED", "d.seq");
            List<string> tests = [$"{lead} < @p0"];
            foreach (var term in terms.Skip(1))
            {
                tests.Add($"EXISTS (SELECT 1 FROM marks WHERE term = {term} AND seq = {lead})");
            }

            const string ByTime = "FROM decisions INDEXED BY decisions_by_time";
            if (query.From is not null)
            {
                tests.Add($"time >= @p1 AND {lead} >= (SELECT min(+seq) {ByTime} WHERE time >= @p1)");
            }

            if (query.Until is not null)
            {
                tests.Add($"time < @p2 AND {lead} <= (SELECT max(+seq) {ByTime} WHERE time < @p2)");
            }

            var sql = $"SELECT d.* FROM {source} WHERE {string.Join(" AND ", tests)} ORDER BY {lead} DESC LIMIT @p3";
            return database.Rows(sql, ToEntry, query.BeforeSeq, query.From, query.Until, query.Limit);
        });

    /// <summary>Up to two records whose ids start so; with no prefix, the newest.</summary>
    public List<StoredRecord> Find(string? prefix) =>
        prefix is null
            ? Records("ORDER BY seq DESC LIMIT 1", null)
            : Records("WHERE id >= @p0 AND id < @p0 || '~' LIMIT 2", prefix);

    public StoredRecord? After(StoredRecord record) =>
        Records("WHERE seq = @p0 + 1", record.Entry.Seq).FirstOrDefault();

    /// <summary>Oldest first, a page at a time, so that a long read never keeps a writer waiting.</summary>
    public IEnumerable<StoredRecord> All()
    {
        var page = Records($"ORDER BY seq LIMIT {PageSize}", null);
        while (page.Count > 0)
        {
            foreach (var record in page)
            {
                yield return record;
            }

            // The largest and not the last, so that the reading ends even where damage has put rows out of order.
            var reached = page.Max(record => record.Entry.Seq);
            page = Records($"WHERE seq > @p0 ORDER BY seq LIMIT {PageSize}", reached);
            page.RemoveAll(record => record.Entry.Seq <= reached);
        }
    }

    /// <summary>Null if it is missing or does not match its hash.</summary>
    public byte[]? Knowledge(string hash) => File.Read(database => KnowledgeShelf.Read(database, hash));

    private static void InsertRecords(
        SqliteConnection database,
        IReadOnlyList<Draft> drafts,
        AuditEntry? last,
        string knowledge
    )
    {
        List<object?[]> rows = [];
        foreach (var draft in drafts)
        {
            var seq = (last?.Seq ?? 0) + 1;
            var link = $$"""{"seq":{{seq}},"previous":"{{last?.Hash}}","knowledge":"{{knowledge}}",""";
            var start = Encoding.UTF8.GetBytes(link);
            last = draft.Entry with { Seq = seq, Hash = Packing.Hash(start, draft.Rest) };
            rows.Add([
                seq,
                last.Id,
                last.Time,
                last.Kind,
                last.Verdict,
                last.Subject,
                last.Project,
                last.Tag,
                last.Author,
                last.Hash,
                Packing.Prepend(start, draft.Packed, draft.Rest.Length),
            ]);
        }

        database.RunForEach(
            """
            INSERT INTO decisions VALUES (@p0, @p1, @p2, @p3, @p4, @p5, @p6, @p7, @p8, @p9);
            INSERT INTO contents VALUES (@p0, @p10)
            """,
            rows
        );
    }

    private static void InsertMarks(SqliteConnection database, IReadOnlyList<Draft> drafts, long firstSeq)
    {
        Dictionary<string, StringBuilder> places = [];
        for (var i = 0; i < drafts.Count; i++)
        {
            foreach (var term in drafts[i].Terms)
            {
                if (places.TryGetValue(term, out var earlier))
                {
                    earlier.Append(',').Append(firstSeq + i);
                }
                else
                {
                    places[term] = new StringBuilder().Append(firstSeq + i);
                }
            }
        }

        database.RunForEach(
            """
            INSERT INTO terms (text, uses) VALUES (@p0, json_array_length(@p1))
                ON CONFLICT (text) DO UPDATE SET uses = uses + excluded.uses;
            INSERT INTO marks SELECT (SELECT term FROM terms WHERE text = @p0), value FROM json_each(@p1)
            """,
            places.Select(term => new object?[] { term.Key, $"[{term.Value}]" })
        );
    }

    /// <summary>The numbers of those terms that the log knows.</summary>
    private static List<long> RarestFirst(SqliteConnection database, IReadOnlyList<string> texts) =>
        [
            .. texts
                .SelectMany(text => database.Rows("SELECT term, uses FROM terms WHERE text = @p0", ToTerm, text))
                .OrderBy(term => term.Uses)
                .Select(term => term.Number),
        ];

    private static Term ToTerm(IDataRecord row) => new(row.GetInt64(0), row[1] as long? ?? 0);

    private static AuditEntry ToEntry(IDataRecord row) =>
        new(
            row.GetInt64(0),
            row[1] as string ?? "",
            row[2] as string ?? "",
            row[3] as string ?? "",
            row[4] as string,
            row[5] as string,
            row[6] as string,
            row[7] as string,
            row[8] as string,
            row[9] as string ?? ""
        );

    private List<StoredRecord> Records(string which, object? value) =>
        File.Read(database =>
            database.Rows(
                $"SELECT d.*, c.zlib FROM decisions AS d LEFT JOIN contents AS c USING (seq) {which}",
                row => new StoredRecord(ToEntry(row), row["zlib"] as byte[] ?? []),
                value
            )
        );

    private sealed record Term(long Number, long Uses);
}
