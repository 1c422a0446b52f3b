using BearingAdvisor.Tests.Rules.Runner;

namespace BearingAdvisor.Tests.Rules;

// The classes that read the trials' results run in turn, so that neither holds a core while it waits for the other.
[Collection(nameof(RuleCases))]
public class RuleTests
{
    public static TheoryData<string> Files => [.. RuleCases.Trials.Select(trial => trial.File).Distinct()];

    [Theory]
    [MemberData(nameof(Files))]
    public void EveryCaseGetsTheAnswerThatItExpects(string file)
    {
        var misses = RuleCases
            .Trials.Where(trial => trial.File == file)
            .SelectMany(trial => trial.Result.Misses.Select(miss => $"{trial.Name}: {miss}"))
            .ToList();
        Assert.True(misses.Count == 0, string.Join('\n', misses));
    }
}
