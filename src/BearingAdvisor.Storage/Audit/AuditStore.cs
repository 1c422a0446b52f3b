using System.Data;
using System.Text;
using Microsoft.Data.Sqlite;

namespace BearingAdvisor.Storage.Audit;

/// <summary>Appends to and reads the hash-chained log. docs/audit.md gives the format.</summary>
internal sealed class AuditStore(string home)
{
    private const int PageSize = 200;

    // A change is a new migration at the end. A record's content is never rewritten, as its hash covers it.
    private static readonly string[] Migrations =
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

    public UserFile File { get; } = new(home, "audit.db", 0x42414456, Migrations, "audit log", "No answer was given; --no-audit gives one without a record.");

    /// <summary>One transaction, which is on the disk when this returns.</summary>
    /// <param name="fingerprint">Tells cheaply whether the knowledge is already stored.</param>
    public void Append(IReadOnlyList<Draft> drafts, string fingerprint, Func<byte[]> describeKnowledge) => File.Write(database =>
    {
        var knowledge = database.Rows("SELECT knowledge FROM builds JOIN knowledge ON hash = knowledge WHERE fingerprint = @p0", row => row.GetString(0), fingerprint).FirstOrDefault();
        if (knowledge is null)
        {
            var described = describeKnowledge();
            knowledge = Packing.Hash(described);
            database.Run("INSERT OR IGNORE INTO knowledge VALUES (@p0, @p1); INSERT OR REPLACE INTO builds VALUES (@p2, @p0)", knowledge, Packing.Pack(described), fingerprint);
        }

        var last = database.Rows("SELECT * FROM decisions ORDER BY seq DESC LIMIT 1", ToEntry).FirstOrDefault();
        var (marked, rows) = (new Dictionary<string, StringBuilder>(), new List<object?[]>());
        foreach (var draft in drafts)
        {
            var seq = (last?.Seq ?? 0) + 1;
            var start = Encoding.UTF8.GetBytes($$"""{"seq":{{seq}},"previous":"{{last?.Hash}}","knowledge":"{{knowledge}}",""");
            last = draft.Entry with { Seq = seq, Hash = Packing.Hash(start, draft.Rest) };
            draft.Terms.ForEach(term => _ = marked.TryGetValue(term, out var seqs) ? seqs.Append(',').Append(seq) : marked[term] = new StringBuilder().Append(seq));
            rows.Add([seq, last.Id, last.Time, last.Kind, last.Verdict, last.Subject, last.Project, last.Tag, last.Author, last.Hash, Packing.Prepend(start, draft.Packed, draft.Rest.Length)]);
        }

        database.RunForEach("INSERT INTO decisions VALUES (@p0, @p1, @p2, @p3, @p4, @p5, @p6, @p7, @p8, @p9); INSERT INTO contents VALUES (@p0, @p10)", rows);
        database.RunForEach(
            """
            INSERT INTO terms (text, uses) VALUES (@p0, json_array_length(@p1)) ON CONFLICT (text) DO UPDATE SET uses = uses + excluded.uses;
            INSERT INTO marks SELECT (SELECT term FROM terms WHERE text = @p0), value FROM json_each(@p1)
            """,
            marked.Select(term => new object?[] { term.Key, $"[{term.Value}]" }));
        return last;
    });

    /// <summary>Newest first. The rarest term leads, so the time does not grow with the log.</summary>
    public List<AuditEntry> List(AuditQuery query) => File.Read(database =>
    {
        var terms = query.Terms.Select(text => database.Rows("SELECT uses, term FROM terms WHERE text = @p0", row => new[] { row.GetInt64(0), row.GetInt64(1) }, text).FirstOrDefault([0, 0]))
            .OrderBy(term => term[0]).Select(term => term[1]).ToList();
        var (source, lead) = terms is [var rarest, ..] ? ($"marks AS m CROSS JOIN decisions AS d ON m.term = {rarest} AND d.seq = m.seq", "m.seq") : ("decisions AS d NOT INDEXED", "d.seq");
        IEnumerable<string> tests =
        [
            $"{lead} < @p0",
            .. terms.Skip(1).Select(term => $"EXISTS (SELECT 1 FROM marks WHERE term = {term} AND seq = {lead})"),
            query.From is null ? "true" : $"time >= @p1 AND {lead} >= (SELECT min(+seq) FROM decisions INDEXED BY decisions_by_time WHERE time >= @p1)",
            query.Until is null ? "true" : $"time < @p2 AND {lead} <= (SELECT max(+seq) FROM decisions INDEXED BY decisions_by_time WHERE time < @p2)",
        ];
        return database.Rows($"SELECT d.* FROM {source} WHERE {string.Join(" AND ", tests)} ORDER BY {lead} DESC LIMIT @p3", ToEntry, query.BeforeSeq, query.From, query.Until, query.Limit);
    });

    /// <summary>Up to two records whose ids start so; with no prefix, the newest.</summary>
    public List<StoredRecord> Find(string? prefix) => prefix is null
        ? Records("ORDER BY seq DESC LIMIT 1", null)
        : Records("WHERE id >= @p0 AND id < @p0 || '~' LIMIT 2", prefix);

    /// <summary>Oldest first, a page at a time, so that a long read never keeps a writer waiting.</summary>
    public IEnumerable<StoredRecord> All()
    {
        for (var after = long.MinValue; Records($"WHERE seq > @p0 ORDER BY seq LIMIT {PageSize}", after) is [.., var last] page; after = last.Entry.Seq)
        {
            foreach (var record in page)
            {
                yield return record;
            }
        }
    }

    /// <summary>Null if it is missing or does not match its hash.</summary>
    public byte[]? Knowledge(string hash) => File.Read(database => database.Rows("SELECT zlib FROM knowledge WHERE hash = @p0", row => Packing.Unpack(row[0], hash), hash).FirstOrDefault());

    private static AuditEntry ToEntry(IDataRecord row) => new(
        row.GetInt64(0), row[1] as string ?? "", row[2] as string ?? "", row[3] as string ?? "", row[4] as string, row[5] as string, row[6] as string, row[7] as string, row[8] as string, row[9] as string ?? "");

    private List<StoredRecord> Records(string which, object? value) =>
        [.. File.Read(database => database.Rows($"SELECT d.*, zlib FROM decisions AS d LEFT JOIN contents USING (seq) {which}", row => new StoredRecord(ToEntry(row), row[10] as byte[]), value))
            .Select(packed => packed with { Content = Packing.Unpack(packed.Content ?? [], packed.Entry.Hash) })];
}
