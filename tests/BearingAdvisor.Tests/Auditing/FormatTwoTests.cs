using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Tests.Auditing;

/// <summary>
/// audit-v2.db is never regenerated. It holds the six records of format 1, then a list of 70 checks in bundles of 50
/// and 20, and then one check alone.
/// </summary>
public sealed class FormatTwoTests : IDisposable
{
    private const string Head = "ffdfb82d1851d1c7860b8d09bad08f4469ad3627b83148c48bdfc036793ede3f";
    private const string Fails = "(SELECT term FROM terms WHERE text = 'verdict:fail')";

    private readonly StoredLog log = new("audit-v2.db");

    [Fact]
    public void EveryRecordOpensAndTheChainVerifies()
    {
        var entries = log.Advisor.Audit.List(new() { Kind = "check" });

        Assert.All(entries, entry => Assert.Equal(entry.Id, log.Advisor.Audit.Find(entry.Id).Answer.Id));
        Assert.Equal(new(Intact: true, Records: 77, Head, Problem: null), log.Advisor.Audit.Verify());
    }

    [Fact]
    public void AFilterFindsRecordsOfBothKindsNewestFirst()
    {
        Assert.Equal([77, 10], log.Advisor.Audit.List(new() { Tag = "P-3" }).Select(entry => entry.Seq));

        var failed = log.Advisor.Audit.List(new() { Kind = "check", Verdict = Verdict.Fail });

        var expected = log.Query<long>("SELECT seq FROM decisions WHERE verdict = 'fail' ORDER BY seq DESC");
        Assert.Equal(24, expected.Count);
        Assert.Equal(expected, failed.Select(entry => entry.Seq));
    }

    [Fact]
    public void ItGrowsByBundlesAndBySingleRecords()
    {
        var answer = log.Advisor.Check(Bench.Case("check", "bearing: 6308"));

        // One bundle is filled, and the rest are too few for another.
        log.Advisor.Commit([.. Enumerable.Range(0, 53).Select(_ => log.Advisor.Prepare(answer).Draft!)]);

        Assert.Equal([7, 57], log.Query<long>("SELECT seq FROM bundles ORDER BY seq"));
        Assert.Equal([79], log.Query<long>("SELECT seq FROM frames"));
        var verification = log.Advisor.Audit.Verify(Head);
        Assert.Equal((null, 131), (verification.Problem, verification.Records));
    }

    [Theory]
    [InlineData("UPDATE bundles SET brotli = x'00' WHERE seq = 57", 56, "Record 57 .* was altered")]
    [InlineData("UPDATE bundles SET brotli = 'text' WHERE seq = 7", 6, "Record 7 .* was altered")]
    [InlineData("DELETE FROM bundles WHERE seq = 57", 56, "Record 57 .* was altered")]
    [InlineData("UPDATE bundles SET records = 49 WHERE seq = 7", 55, "Record 56 .* was altered")]
    [InlineData("DELETE FROM decisions WHERE seq = 20", 19, "Record 20 was removed")]
    [InlineData("DELETE FROM decisions WHERE seq > 70; DELETE FROM contents WHERE seq > 70", 70, "Record 76 was rem")]
    [InlineData($"UPDATE spans SET bits = bits & bits - 1 WHERE term = {Fails}", 77, "by verdict:fail")]
    [InlineData($"DELETE FROM spans WHERE term = {Fails} AND seq = 57", 77, "by verdict:fail")]
    [InlineData("UPDATE bundles SET seq = 58 WHERE seq = 57", 56, "Record 57 .* was altered")]
    [InlineData($"UPDATE spans SET seq = 8 WHERE term = {Fails} AND seq = 7", 77, "by verdict:fail")]
    [InlineData($"UPDATE spans SET term = 0 WHERE term = {Fails}", 77, "by verdict:fail")]
    [InlineData($"UPDATE spans SET bits = 'text' WHERE term = {Fails}", 77, "by verdict:fail")]
    [InlineData("INSERT INTO spans VALUES (99999, 7, 1)", 77, "belong to no record")]
    [InlineData("PRAGMA user_version = 1", 0, "table bundles")]
    public void TamperingIsFound(string sql, long intactRecords, string problem)
    {
        log.Query<long>(sql);

        var verification = log.Advisor.Audit.Verify();

        Assert.Matches(problem, verification.Problem);
        Assert.Equal(intactRecords, verification.Records);
    }

    [Fact]
    public void DamageToABundleSparesTheRecordsBeforeIt()
    {
        log.Query<long>("UPDATE bundles SET brotli = substr(brotli, 1, length(brotli) / 2) WHERE seq = 7");
        var ids = log.Query<string>("SELECT id FROM decisions WHERE seq IN (7, 56, 57) ORDER BY seq");

        Assert.Equal(ids[0], log.Advisor.Audit.Find(ids[0]).Answer.Id);
        Assert.Throws<StorageException>(() => log.Advisor.Audit.Find(ids[1]));
        Assert.Equal(ids[2], log.Advisor.Audit.Find(ids[2]).Answer.Id);
    }

    public void Dispose() => log.Dispose();
}
