using BearingAdvisor.Storage;

namespace BearingAdvisor.Tests.Auditing;

/// <summary>
/// audit-v3.db is never regenerated. It holds the 77 records of format 2, and then a list of 70 checks in frames of 50
/// and 20.
/// </summary>
public sealed class FormatThreeTests : IDisposable
{
    private const string Head = "543dd92a873cf8dfb69c528c3ef77b28a16a1a1d06854981ef95cc8d7bb47162";

    private readonly StoredLog log = new("audit-v3.db");

    [Fact]
    public void EveryRecordOpensAndTheChainVerifies()
    {
        var audit = log.Advisor.Audit;
        var ids = log.Query<string>("SELECT id FROM decisions");

        Assert.All(ids, id => Assert.Equal(id, audit.Find(id).Answer.Id));
        Assert.Equal(new(Intact: true, Records: 147, Head, Problem: null), audit.Verify());
    }

    [Theory]
    [InlineData("UPDATE frames SET zstd = x'00' WHERE seq = 128", 127, "Record 128 .* was altered")]
    [InlineData("UPDATE frames SET zstd = 'text' WHERE seq = 78", 77, "Record 78 .* was altered")]
    [InlineData("UPDATE frames SET zstd = (SELECT brotli FROM bundles) WHERE seq = 78", 77, "Record 78 .* was altered")]
    [InlineData("UPDATE bundles SET brotli = (SELECT zstd FROM frames) WHERE seq = 7", 6, "Record 7 .* was altered")]
    [InlineData("DELETE FROM frames WHERE seq = 128", 127, "Record 128 .* was altered")]
    [InlineData("UPDATE frames SET seq = 129 WHERE seq = 128", 127, "Record 128 .* was altered")]
    [InlineData("UPDATE frames SET records = 49 WHERE seq = 78", 126, "Record 127 .* was altered")]
    [InlineData("DELETE FROM decisions WHERE seq > 140", 140, "Record 147 was removed")]
    [InlineData("PRAGMA user_version = 2", 0, "table frames")]
    public void TamperingIsFound(string sql, long intactRecords, string problem)
    {
        log.Query<long>(sql);

        var verification = log.Advisor.Audit.Verify();

        Assert.Matches(problem, verification.Problem);
        Assert.Equal(intactRecords, verification.Records);
    }

    [Fact]
    public void DamageToAFrameSparesTheRecordsBeforeIt()
    {
        var audit = log.Advisor.Audit;
        log.Query<long>("UPDATE frames SET zstd = substr(zstd, 1, length(zstd) / 2) WHERE seq = 78");
        var ids = log.Query<string>("SELECT id FROM decisions WHERE seq IN (78, 127, 128) ORDER BY seq");

        Assert.Equal(ids[0], audit.Find(ids[0]).Answer.Id);
        Assert.Throws<StorageException>(() => audit.Find(ids[1]));
        Assert.Equal(ids[2], audit.Find(ids[2]).Answer.Id);
    }

    public void Dispose() => log.Dispose();
}
