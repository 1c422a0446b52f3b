using BearingAdvisor.Answers;

namespace BearingAdvisor.Tests.Machines;

public class UnknownsTests
{
    private static readonly Advisor Thorough = new(Bench.Home);

    [Theory]
    [InlineData("fr: 3kN, required_life: null", "housings life")]
    [InlineData("fr: 3kN, housing: bored", "water shock")]
    [InlineData("fr: null, a: {fr: 3kN}, b: {fr: 2kN}", "housings water")]
    public void EachUnknownWhenGivenYieldsThePickThatItNames(string keys, string kinds)
    {
        var advice = Thorough.Advise(Bench.Case("advise", keys));
        var unknowns = advice.Results.Unknowns!;

        Assert.Equal(kinds, string.Join(' ', unknowns.Select(unknown => unknown.Kind)));
        Assert.All(unknowns, unknown =>
        {
            var given = Bench.Advisor.Advise(BearingCase.Parse(AnswerJson.Write(unknown.Input)));
            Assert.Equal(unknown.Verdict, given.Verdict);
            Assert.NotEqual(Picks(advice), Picks(given));
            Assert.All(Picks(given), pick => Assert.Contains(pick, unknown.Change, StringComparison.Ordinal));
        });
    }

    [Theory]
    [InlineData("machine: fan")]
    [InlineData("traits: heavy-dirt")]
    [InlineData("fr: 45kN")]
    [InlineData("housing: bored, environment: dust, shock: light")]
    public void NoneIsNamedOfAKnownMachineAFailOrAFullCase(string keys) =>
        Assert.Empty(Thorough.Advise(Bench.Case("advise", keys)).Results.Unknowns ?? []);

    private static List<string> Picks(Answer answer)
    {
        Results?[] seats = [answer.Results, answer.Results.A, answer.Results.B];
        return [.. seats.Select(seat => seat?.Bearing?.Name).OfType<string>()];
    }
}
