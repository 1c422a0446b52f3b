using System.Text;
using BearingAdvisor.Answers;
using BearingAdvisor.Auditing;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;
using BearingAdvisor.Storage.Audit;
using BearingAdvisor.Web;
using Dapper;

namespace BearingAdvisor.Tests.Auditing;

/// <summary>Whatever is done to the file, verify finds it, or else every question is answered as before.</summary>
public sealed class TamperTests : IClassFixture<TamperTests.SixChecks>, IDisposable
{
    private const string Fails = "(SELECT term FROM terms WHERE text = 'verdict:fail')";

    private readonly ScratchFolder home = new();
    private readonly SixChecks original;
    private readonly AuditLog log;

    public TamperTests(SixChecks original)
    {
        this.original = original;
        File.WriteAllBytes(home.File("audit.db"), original.Bytes);
        log = new(home.Path);
    }

    private string Head => original.Entries[0].Hash;

    [Fact]
    public void EveryChangeToEveryColumnIsFoundOrShowsNothingFalse()
    {
        var truth = Everything();
        List<string> unseen = [];
        foreach (var change in ColumnChanges())
        {
            File.WriteAllBytes(home.File("audit.db"), original.Bytes);
            home.Execute("audit.db", change);
            if (log.Verify(Head).Intact && Everything() != truth)
            {
                unseen.Add(change);
            }
        }

        Assert.Empty(unseen);
    }

    [Theory]
    [InlineData("decisions")]
    [InlineData("contents")]
    [InlineData("knowledge")]
    [InlineData("terms")]
    [InlineData("marks")]
    public void AnEmptiedTableIsFound(string table)
    {
        home.Execute("audit.db", $"DELETE FROM {table}");
        Assert.False(log.Verify().Intact);
    }

    [Theory]
    [InlineData($"UPDATE marks SET seq = CASE seq WHEN 1 THEN 2 ELSE 3 END WHERE term = {Fails}", "by verdict:fail")]
    [InlineData("UPDATE terms SET text = CAST(text AS BLOB) WHERE text = 'verdict:fail'", "by verdict:fail")]
    [InlineData("INSERT INTO terms VALUES (9999, 'tag:x', 1); INSERT INTO marks VALUES (9999, 2)", "no record")]
    [InlineData($"INSERT INTO marks VALUES ({Fails}, 7)", "no record")]
    [InlineData("INSERT INTO marks VALUES (9999, 2)", "no record")]
    [InlineData("INSERT INTO contents VALUES (0, x'00')", "content is still there")]
    [InlineData("INSERT INTO knowledge VALUES ('ab', x'00')", "rules kept as ab")]
    [InlineData("UPDATE builds SET knowledge = 'ab'", "builds")]
    [InlineData("DROP INDEX decisions_by_time", "index decisions_by_time")]
    [InlineData("DROP INDEX decisions_by_time; CREATE INDEX decisions_by_time ON decisions (kind)", "by_time")]
    [InlineData("ALTER TABLE decisions ADD COLUMN zlib", "table decisions")]
    [InlineData("CREATE TRIGGER hide BEFORE INSERT ON marks BEGIN SELECT RAISE(IGNORE); END", "trigger hide")]
    [InlineData("ALTER TABLE marks RENAME TO old; CREATE VIEW marks AS SELECT * FROM old", "table marks")]
    public void WhatNoHashCoversIsCheckedToo(string change, string says)
    {
        home.Execute("audit.db", change);
        Assert.Contains(says, log.Verify(Head).Problem, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("VACUUM")]
    [InlineData("ANALYZE main")]
    [InlineData("REINDEX decisions")]
    [InlineData("DELETE FROM builds")]
    [InlineData($"UPDATE marks SET term = 0 WHERE term = {Fails}; UPDATE terms SET term = 0 WHERE term = {Fails}")]
    public void UpkeepIsNoAlarmAndChangesNoAnswer(string upkeep)
    {
        var truth = Everything();
        home.Execute("audit.db", upkeep);
        Assert.Null(log.Verify(Head).Problem);
        Assert.Equal(truth, Everything());
    }

    [Theory]
    [InlineData(long.MinValue)]
    [InlineData(0)]
    [InlineData(long.MaxValue)]
    public void ARecordOutsideTheChainIsFoundAndNotShown(long seq)
    {
        home.Execute(
            "audit.db",
            FormattableString.Invariant(
                $"""
                INSERT INTO decisions SELECT {seq}, 'ffff' || substr(id, 5), time, kind, verdict, subject, project, tag,
                    author, hash FROM decisions WHERE seq = 2;
                INSERT INTO contents SELECT {seq}, zlib FROM contents WHERE seq = 2
                """
            )
        );
        Assert.False(log.Verify(Head).Intact);
        Assert.Throws<StorageException>(() => log.Find("ffff" + original.IdOf(2)[4..]));
        Assert.Throws<StorageException>(() => log.Export(TextWriter.Null));
    }

    [Fact]
    public void EveryIndexIsSetAgainstItsTable()
    {
        var indexes = Query<(string Name, long RootPage)>(
            "SELECT name, rootpage FROM sqlite_schema WHERE type = 'index'"
        );
        Assert.Equal(5, indexes.Count);
        Assert.All(indexes, index =>
        {
            // A page is filled from its end, so its last byte belongs to an entry.
            var bytes = original.Bytes.ToArray();
            bytes[index.RootPage * PageSize - 1] ^= 1;
            File.WriteAllBytes(home.File("audit.db"), bytes);
            Assert.False(log.Verify(Head).Intact);
            File.WriteAllBytes(home.File("audit.db"), original.Bytes);
        });
    }

    [Fact]
    public void AnIndexThatLeadsToAnotherRecordShowsNone()
    {
        var id = original.IdOf(4);
        var page = Query<int>("SELECT rootpage FROM sqlite_schema WHERE name = 'sqlite_autoindex_decisions_1'")[0];
        var bytes = original.Bytes.ToArray();
        var index = bytes.AsSpan((page - 1) * PageSize, PageSize);
        index[index.IndexOf(Encoding.ASCII.GetBytes(id)) + id.Length] = 5;
        File.WriteAllBytes(home.File("audit.db"), bytes);
        Assert.Contains("damaged", log.Verify(Head).Problem, StringComparison.Ordinal);
        Assert.Throws<StorageException>(() => log.Find(id));
    }

    [Fact]
    public void AnAlteredBuildIsFoundAndNeverSealsARecordWithOtherRules()
    {
        RecordUnderAHouseRule();
        home.Execute("audit.db", "UPDATE builds SET knowledge = (SELECT knowledge FROM builds ORDER BY rowid LIMIT 1)");
        Assert.Contains("builds", log.Verify().Problem, StringComparison.Ordinal);
        RecordUnderAHouseRule();
        Assert.Contains(log.Find("last").Rules, rule => rule.Id == "house.no");
    }

    [Fact]
    public void ARecordThatWasSealedWithOtherRulesIsFound()
    {
        RecordUnderAHouseRule();
        var genuine = Encoding.UTF8.GetString(log.Store.Find(null)[0].Content!);
        var own = log.Find("last").KnowledgeHash;
        var other = log.Find(original.IdOf(1)).KnowledgeHash;
        var content = Encoding.UTF8.GetBytes(genuine.Replace(own, other, StringComparison.Ordinal));
        using (var database = home.Open("audit.db"))
        {
            database.Execute(
                "UPDATE contents SET zlib = @zlib WHERE seq = 7; UPDATE decisions SET hash = @hash WHERE seq = 7",
                new { zlib = Packing.Pack(content), hash = Packing.Hash(content) }
            );
        }

        Assert.Contains("they lack house.no", log.Verify(Head).Problem, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("UPDATE knowledge SET zlib = x'00'")]
    [InlineData("DELETE FROM knowledge")]
    public void DamagedRulesAreStoredAgainWithTheNextRecord(string damage)
    {
        // The first record is a new process's, and the second that of one which has written before.
        using var advisor = new Advisor(home.WithCatalog().Path) { Records = true };
        for (var record = 0; record < 2; record++)
        {
            home.Execute("audit.db", damage);
            advisor.Check(Bench.Case("check", "bearing: 6308"));
            Assert.NotEmpty(log.Find("last").Why());
        }
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void ALostLogIsNeitherIntactNorExported(bool fileRemains)
    {
        File.WriteAllBytes(home.File("audit.db"), []);
        if (!fileRemains)
        {
            File.Delete(home.File("audit.db"));
        }

        Assert.Matches("no audit log .*audit.db", log.Verify().Problem);
        Assert.Equal(1, Cli.CommandLine.Run(home.Path, "audit verify").Exit);
        Assert.Equal(3, Cli.CommandLine.Run(home.Path, "audit export").Exit);
    }

    public void Dispose() => home.Dispose();

    private int PageSize => original.Bytes[16] << 8;

    /// <summary>For each column: a value changed, of another type, from another row, and lost.</summary>
    private List<string> ColumnChanges()
    {
        var columns = Query<(string, string)>(
            "SELECT t.name, c.name FROM sqlite_schema AS t, pragma_table_info(t.name) AS c WHERE t.type = 'table'"
        );
        Assert.Equal(30, columns.Count);
        List<string> changes = [];

        // This log has no rows in bundles, frames and spans. The tests of formats 2 and 3 change those.
        foreach (var (table, column) in columns)
        {
            var row = table switch
            {
                "decisions" or "contents" => "seq = 4",
                "marks" => $"term = {Fails} AND seq = 4",
                "terms" => "text = 'verdict:fail'",
                _ => "true",
            };

            // The number of a row can only be a whole number.
            var isRowNumber = (table, column) is ("decisions" or "contents", "seq") or ("terms", "term");
            string[] values = isRowNumber
                ? ["0", "9999"]
                : [$"{column} || '1'", $"CAST({column} AS BLOB)", $"(SELECT min({column}) FROM {table})", "''"];
            changes.AddRange(values.Select(value => $"UPDATE OR REPLACE {table} SET {column} = {value} WHERE {row}"));
        }

        return changes;
    }

    /// <summary>What list, show, why, report and export give.</summary>
    private string Everything()
    {
        var now = DateTimeOffset.UtcNow;
        AuditFilter[] filters =
        [
            new(),
            new() { Verdict = Verdict.Fail },
            new() { Verdict = Verdict.Pass },
            new() { Tag = "T4" },
            new() { Tag = "unknown" },
            new() { From = now.AddDays(-1) },
            new() { Until = now.AddDays(1) },
        ];
        using var text = new StringWriter();
        text.Write(AnswerJson.Write(filters.Select(filter => log.List(filter))));
        var decision = log.Find(original.IdOf(4));
        text.Write(decision.ToJson());
        text.Write(AnswerJson.Write(decision.Why()));
        text.Write(Report.Of(decision));
        log.Export(text);
        return text.ToString();
    }

    private void RecordUnderAHouseRule()
    {
        home.Write(
            "rules/a.yaml",
            "- {id: house.no, when: {bearing.d_mm: 40}, then: {check.no: fail}, because: No., source: s}"
        );
        if (Directory.GetFiles(home.Path, "catalog*").Length == 0)
        {
            home.WithCatalog();
        }

        using var advisor = new Advisor(home.Path) { Records = true };
        advisor.Check(Bench.Case("check", "bearing: 6308"));
    }

    private List<T> Query<T>(string sql)
    {
        using var database = home.Open("audit.db");
        return database.Query<T>(sql).AsList();
    }

    /// <summary>A log of six checks, of which the first and the fourth fail.</summary>
    public sealed class SixChecks
    {
        public SixChecks()
        {
            using var home = new ScratchFolder().WithCatalog();
            using var advisor = new Advisor(home.Path) { Records = true, FindsCures = false };
            for (var seq = 1; seq <= 6; seq++)
            {
                var load = seq is 1 or 4 ? 20 : 2;
                var labels = $"project: P, tag: T{seq}, author: A{seq}";
                advisor.Check(Bench.Case("check", $"bearing: 6308, fr: {load} kN, {labels}"));
            }

            Entries = advisor.Audit.List();
            Bytes = File.ReadAllBytes(home.File("audit.db"));
        }

        internal IReadOnlyList<AuditEntry> Entries { get; }

        internal byte[] Bytes { get; }

        internal string IdOf(int seq) => Entries[^seq].Id;
    }
}
