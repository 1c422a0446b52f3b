using System.Text;
using System.Text.Json;
using BearingAdvisor.Storage;
using BearingAdvisor.Storage.Audit;
using Dapper;

namespace BearingAdvisor.Tests.Auditing;

public sealed class ChainTests : IDisposable
{
    private readonly ScratchFolder home = new ScratchFolder().WithCatalog();
    private readonly Advisor advisor;
    private readonly List<string?> ids = RecordedChecks.Four.Ids;

    public ChainTests()
    {
        advisor = new(home.Path) { Records = true };
        RecordedChecks.Four.CopyTo(home);
    }

    [Theory]
    [InlineData("UPDATE decisions SET verdict = 'fail' WHERE seq = 3", 2, "Record 3 .* was altered")]
    [InlineData(
        "UPDATE contents SET zlib = (SELECT zlib FROM contents WHERE seq = 1) WHERE seq = 2",
        1,
        "Record 2 .* was altered"
    )]
    [InlineData("UPDATE contents SET zlib = 'text' WHERE seq = 2", 1, "Record 2 .* was altered")]
    [InlineData("DELETE FROM decisions WHERE seq = 2", 1, "Record 2 was removed")]
    [InlineData("DELETE FROM decisions WHERE seq = 1", 0, "Record 1 was removed")]
    [InlineData("DELETE FROM decisions WHERE seq = 4", 3, "Record 4 was removed")]
    [InlineData(
        "UPDATE decisions SET seq = -seq WHERE seq IN (2, 3); "
            + "UPDATE decisions SET seq = 5 + seq WHERE seq < 0; "
            + "UPDATE contents SET seq = -seq WHERE seq IN (2, 3); "
            + "UPDATE contents SET seq = 5 + seq WHERE seq < 0",
        1,
        "Record 2 .* out of order"
    )]
    [InlineData("UPDATE knowledge SET zlib = x'00'", 0, "rules kept for record 1")]
    [InlineData(
        "DELETE FROM marks WHERE seq = 2 AND term = (SELECT term FROM terms WHERE text = 'kind:check')",
        4,
        "filtered by kind:check"
    )]
    [InlineData("DROP TABLE contents", 0, "damaged")]
    public void VerifyNamesTheFirstFault(string tampering, long intact, string says)
    {
        home.Execute("audit.db", tampering);
        var verification = advisor.Audit.Verify();
        Assert.Equal((false, intact), (verification.Intact, verification.Records));
        Assert.Matches(says, verification.Problem);
    }

    [Fact]
    public void ARecordThatIsHashedAnewBreaksTheLinkToTheNext()
    {
        var forged = Encoding.UTF8.GetBytes(
            Encoding
                .UTF8.GetString(advisor.Audit.Store.Find(ids[1])[0].Content!)
                .Replace("\"radial_load_N\":2000", "\"radial_load_N\":200", StringComparison.Ordinal)
        );
        using (var database = home.Open("audit.db"))
        {
            database.Execute(
                "UPDATE contents SET zlib = @zlib WHERE seq = 2; UPDATE decisions SET hash = @hash WHERE seq = 2",
                new { zlib = Packing.Pack(forged), hash = Packing.Hash(forged) }
            );
        }

        Assert.StartsWith($"Record 2 ({ids[1]})", advisor.Audit.Verify().Problem, StringComparison.Ordinal);
        Assert.Throws<StorageException>(() => advisor.Audit.Find(ids[1]!));
    }

    [Fact]
    public void ACutTailShowsOnlyAgainstAHeadNotedEarlier()
    {
        var head = advisor.Audit.Verify().Head;
        advisor.Check(Bench.Case("check", "bearing: 6308"));
        Assert.True(advisor.Audit.Verify(head).Intact);
        home.Execute(
            "audit.db",
            "DELETE FROM decisions WHERE seq > 3; DELETE FROM contents WHERE seq > 3; DELETE FROM marks WHERE seq > 3"
        );
        Assert.True(advisor.Audit.Verify().Intact);
        Assert.Contains("cut off", advisor.Audit.Verify(head).Problem, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("contents SET zlib = (SELECT zlib FROM contents WHERE seq = 1)")]
    [InlineData("decisions SET id = 'ffff' || id")]
    [InlineData("decisions SET time = '2020-01-01T00:00:00Z'")]
    [InlineData("decisions SET kind = 'advise'")]
    [InlineData("decisions SET verdict = 'fail'")]
    [InlineData("decisions SET subject = '6208'")]
    [InlineData("decisions SET project = 'X'")]
    [InlineData("decisions SET tag = 'X'")]
    [InlineData("decisions SET author = 'Other'")]
    [InlineData("decisions SET hash = 'ab'")]
    public void AnAlteredRecordIsNeverShownAsTrue(string change)
    {
        home.Execute("audit.db", $"UPDATE {change} WHERE seq = 2");
        var id = advisor.Audit.List().Single(entry => entry.Seq == 2).Id;
        string[] commands =
        [
            $"audit show {id}",
            $"audit show {id} --json",
            $"audit why {id}",
            $"report {id} --out r.html",
        ];
        foreach (var command in commands)
        {
            var (exit, output, _) = Cli.CommandLine.Run(home.Path, command);
            Assert.Equal((3, ""), (exit, output));
        }

        Assert.False(File.Exists(home.File("r.html")));
        Assert.Equal(3, advisor.Audit.Find(ids[2]!).Entry.Seq);
    }

    [Theory]
    [InlineData("UPDATE contents SET zlib = (SELECT zlib FROM contents WHERE seq = 1) WHERE seq = 2")]
    [InlineData("DELETE FROM decisions WHERE seq = 2")]
    public void AnExportNamesWhatItLacksAndGivesTheRest(string change)
    {
        home.Execute("audit.db", change);
        using var lines = new StringWriter();
        Assert.Contains(
            "record 2",
            Assert.Throws<StorageException>(() => advisor.Audit.Export(lines)).Message,
            StringComparison.Ordinal
        );
        Assert.Contains(ids[3]!, lines.ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void AnExportHoldsTheRulesOnceAndCanBeVerifiedWithoutTheProgram()
    {
        using var text = new StringWriter();
        advisor.Audit.Export(text);
        var lines = text.ToString()
            .Split('\n', StringSplitOptions.RemoveEmptyEntries)
            .Select(line => JsonElement.Parse(line))
            .ToList();
        Assert.Equal(
            "knowledge decision decision decision decision",
            string.Join(' ', lines.Select(line => line.GetProperty("type")))
        );
        Assert.All(lines, line =>
            Assert.Equal(
                line.GetProperty("hash").GetString(),
                Convert.ToHexStringLower(
                    System.Security.Cryptography.SHA256.HashData(
                        Encoding.UTF8.GetBytes(line.GetProperty("content").GetRawText())
                    )
                )
            )
        );
        Assert.Equal(
            lines[1..^1].Select(line => line.GetProperty("hash").GetString()),
            lines[2..].Select(line => line.GetProperty("content").GetProperty("previous").GetString())
        );
    }

    public void Dispose()
    {
        advisor.Dispose();
        home.Dispose();
    }
}
