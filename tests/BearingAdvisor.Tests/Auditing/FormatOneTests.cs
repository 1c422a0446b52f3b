namespace BearingAdvisor.Tests.Auditing;

/// <summary>
/// audit-v1.db stands for what users have stored. It is never regenerated; every later version must open it whole.
/// </summary>
public sealed class FormatOneTests : IDisposable
{
    private const string Head = "1a263f74e59480c7e83fb01f3762d901b79d09c2e406a4e32667e3c99e44f1cf";

    private readonly ScratchFolder home = new ScratchFolder().WithCatalog();

    [Fact]
    public void OpensAnswersEveryQuestionAndTakesNewRecords()
    {
        File.Copy(Bench.Fixture("Auditing", "audit-v1.db"), home.File("audit.db"));
        using var advisor = new Advisor(home.Path) { Records = true };
        var decisions = advisor.Audit.List().Reverse().Select(entry => advisor.Audit.Find(entry.Id)).ToList();
        Assert.Equal(
            "advise pass, check fail, check pass, plain pass, equivalents pass, advise pass",
            string.Join(", ", decisions.Select(decision => $"{decision.Entry.Kind} {decision.Entry.Verdict}"))
        );
        Assert.All(decisions, decision =>
        {
            Assert.Equal(decision.Entry.Id, decision.Answer.Id);
            Assert.NotEmpty(decision.Why());
            Assert.DoesNotContain(advisor.Replay(decision).Causes, cause =>
                cause.Contains("refused", StringComparison.Ordinal)
            );
        });
        Assert.Equal("oil-splash", decisions[0].Why("lubrication")[0].Value);
        Assert.Equal("failed", advisor.WhyNot(decisions[0], "6208")[0].Value);
        Assert.Contains(decisions[5].Rules, rule => rule.Id == "house.grease");
        Assert.Single(advisor.Audit.List(new() { Tag = "G-101", Bearing = "6308" }));

        advisor.Check(Bench.Case("check", "bearing: 6308"));
        Assert.Equal((true, 7), (advisor.Audit.Verify(Head).Intact, advisor.Audit.Verify().Records));
    }

    [Fact]
    public void ReadingAndVerifyingLeaveTheFileAsItIs()
    {
        var fixture = Bench.Fixture("Auditing", "audit-v1.db");
        File.Copy(fixture, home.File("audit.db"));
        using var advisor = new Advisor(home.Path);

        Assert.True(advisor.Audit.Verify(Head).Intact);
        Assert.Single(advisor.Audit.List(new() { Tag = "G-101", Bearing = "6308" }));
        Assert.Equal(File.ReadAllBytes(fixture), File.ReadAllBytes(home.File("audit.db")));
    }

    public void Dispose() => home.Dispose();
}
