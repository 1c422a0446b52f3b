using static BearingAdvisor.Tests.Trends.ReadingTables;

namespace BearingAdvisor.Tests.Trends;

public class AlarmTests
{
    private static readonly double[] Sound = [1, 1.1, 0.9, 1, 1];

    [Fact]
    public void AnAlarmIsRaisedByTheThirdReadingInARowAndStaysRaised()
    {
        var answer = Follow(Daily("rms_g", [.. Sound, 1.3, 1.3, 1.3, 2, 2.1, 2, 1, 1, 1]));
        var alarms = answer.Results.Alarms!;
        Assert.Equal((7 * 24, 10 * 24, null), (alarms.WarnH, alarms.ReplaceH, alarms.StopH));
        Assert.Equal("replace", alarms.State);
        Assert.Contains("baseline", answer.ToSvg(), StringComparison.Ordinal);
    }

    [Fact]
    public void KnocksOnTheSensorRaiseNothing()
    {
        var alarms = Follow(Daily("rms_g", [1, 9, 1, 1, 1, 9, 9, 1, 9, 1])).Results.Alarms!;
        Assert.Equal(("none", null), (alarms.State, alarms.Unconfirmed));
    }

    [Fact]
    public void AHighLatestReadingIsNotPassedOver()
    {
        var answer = Follow(Daily("rms_g", [.. Sound, 5]));
        Assert.Equal("stop", answer.Results.Alarms!.Unconfirmed);
        Assert.Contains("Measure again now", answer.Reasons[0], StringComparison.Ordinal);
    }

    [Fact]
    public void AMachineThatWasBadFromTheStartIsStopped()
    {
        var alarms = Follow(Daily("velocity_mm_s", 6, 6, 6, 6, 6, 6)).Results.Alarms!;
        Assert.Equal((48, 48, 48), (alarms.WarnH, alarms.ReplaceH, alarms.StopH));
    }

    [Fact]
    public void LaterReadingsNeverMoveAnAlarm()
    {
        var random = new Random(18);
        var values = Enumerable
            .Range(0, 120)
            .Select(hour => Math.Exp(Math.Pow(hour / 95.0, 4)) + random.NextDouble() / 4)
            .ToList();
        var whole = Follow(Every(1, "rms_g", values)).Results.Alarms!;
        Assert.NotNull(whole.StopH);
        for (var lastH = 25; lastH < values.Count; lastH++)
        {
            double? SoFar(double? raisedH) => raisedH <= lastH ? raisedH : null;
            var part = Follow(Every(1, "rms_g", values.Take(lastH + 1))).Results.Alarms!;
            Assert.Equal(
                (SoFar(whole.WarnH), SoFar(whole.ReplaceH), SoFar(whole.StopH)),
                (part.WarnH, part.ReplaceH, part.StopH)
            );
        }
    }

    [Theory]
    [InlineData(24, null, 96)]
    [InlineData(2, null, 24)]
    [InlineData(0.25, null, 7.25)]
    [InlineData(0.015625, null, 1)]
    [InlineData(0.25, 20.0, 20)]
    public void TheBaselineSuitsHowOftenItIsRead(double everyH, double? givenH, double untilH)
    {
        var answer = Follow(Every(everyH, "rms_g", Enumerable.Repeat(1.0, 100)), new() { BaselineH = givenH });
        Assert.Equal(untilH, answer.Results.Trend!.Series[0].BaselineUntilH);
    }

    [Fact]
    public void AStandingMachineDoesNotLowerTheBaseline()
    {
        var answer = Follow(Daily("rms_g", [0, 0, 0, 0, .. Sound, 1]));
        Assert.Equal(1, answer.Results.Trend!.Series[0].Baseline);
        Assert.Contains(answer.Notes, note => note.Contains("standing machine: 4", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("rms_g", true)]
    [InlineData("velocity_mm_s", false)]
    public void TheSizeOfTheMachineCountsOnlyForVelocity(string column, bool isDisowned)
    {
        var answer = Follow(Daily(column, [.. Sound, 1]), new() { MachineSize = MachineSize.Large });
        Assert.Equal(isDisowned, answer.UnusedKeys.Contains("machine_size"));
    }

    [Fact]
    public void ALongTableLeavesASmallRecordThatReplaysUnderOtherLimits()
    {
        using var home = new ScratchFolder().WithCatalog();
        using var advisor = new Advisor(home.Path) { Records = true };
        var ramp = Enumerable.Range(0, 10_000).Select(hour => 1 + Math.Max(0, hour - 100) / 5000.0);
        var answer = Follow(Every(1, "rms_g", ramp), advisor: advisor);
        var decision = advisor.Audit.Find(answer.Id!);
        Assert.InRange(decision.ToJson().Length, 0, 50_000);
        Assert.True(advisor.Replay(decision).Same);
        Assert.NotEmpty(decision.Why("trend.replace"));

        home.Write(
            "ours/trend.yaml",
            """
            - id: house.stop-sooner
              when:
                trend.quantities: rms
              then:
                alarm_at.rms.stop_times: 2.5
              because: We stop at 2.5 times the baseline.
              source: Maintenance standard 2
            """
        );
        using var stricter = new Advisor(home.Path) { RuleFolders = [home.File("ours")] };
        Assert.Empty(stricter.CheckRules().Problems);
        var moved = stricter.Replay(decision).Differences.Select(difference => difference.Path);
        Assert.Contains("results.alarms.stop_h", moved);
        Assert.Single(advisor.Impact([home.File("ours")]).Flips);
    }
}
