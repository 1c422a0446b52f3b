using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Tests.Rules;

public class RuleTests
{
    public static TheoryData<string> Rows(string table) => [.. RuleTable.Lines(table)];

    [Theory]
    [MemberData(nameof(Rows), "thresholds")]
    public void FiresOnOneSideOfItsThresholdOnly(string line)
    {
        var row = RuleTable.Cells(line);
        Assert.All(RuleTable.Answers(row, 3), answer => Assert.Contains(row[0], answer.Trace.Select(step => step.Rule)));
        Assert.All(RuleTable.Answers(row, 4), answer => Assert.DoesNotContain(row[0], answer.Trace.Select(step => step.Rule)));
    }

    [Theory]
    [MemberData(nameof(Rows), "limits")]
    public void ACheckTurnsAtItsLimit(string line)
    {
        var row = RuleTable.Cells(line);
        foreach (var (column, verdict) in new[] { (3, Verdict.Pass), (4, Verdict.Marginal), (5, Verdict.Fail) })
        {
            Assert.All(RuleTable.Answers(row, column), answer => Assert.Equal(verdict, answer.Checks.Where(check => check.Rule == row[0]).Max(check => check.Verdict)));
        }
    }

    [Theory]
    [MemberData(nameof(Rows), "scenarios")]
    public void AScenarioGetsTheAnswerThatAnEngineerExpects(string line)
    {
        var row = RuleTable.Cells(line);
        var answer = Bench.Ask(row[0], row[1]);
        foreach (var expectation in row[2].Split("; "))
        {
            var at = expectation.IndexOfAny(['=', '~']);
            var (actual, expected) = (answer.At(expectation[..at])?.ToString() ?? "", expectation[(at + 1)..]);
            if (expectation[at] == '~')
            {
                Assert.Matches(expected, actual);
            }
            else
            {
                Assert.Equal(expected, actual);
            }
        }
    }
}
