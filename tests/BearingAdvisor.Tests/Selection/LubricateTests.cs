using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Tests.Selection;

public class LubricateTests
{
    [Fact]
    public void AnOpenBearingGetsItsGramsAndTheIntervalOfACheckAtTheAssumedLoad()
    {
        var answer = Ask("bearing: '6311', rpm: 1800");
        var check = Bench.Advisor.Check(answer.Input with { RadialLoadN = answer.Results.AssumedLoadN });

        // 0.005·120·29 g.
        Assert.Equal(17.4, answer.Results.RelubricationG!.Value, 1e-9);
        Assert.Equal(check.Results.RelubricationIntervalH, answer.Results.RelubricationIntervalH);
        Assert.StartsWith("No load is given", answer.Assumptions[0], StringComparison.Ordinal);
        Assert.Null(answer.Input.RadialLoadN);
        Assert.Null(answer.Verdict);
    }

    [Fact]
    public void AClosedBearingHasAGreaseLifeAndNoGrams()
    {
        var results = Ask("bearing: 6205-2RS, rpm: 1450").Results;
        Assert.Null(results.RelubricationG);
        Assert.True(results.GreaseLifeH > 5000);
    }

    [Theory]
    [InlineData("bearing: '6311', rpm: 1800, required_life: 1000000")]
    [InlineData("bearing: '6311', rpm: 10, machine: crusher")]
    [InlineData("bearing: '6311', rpm: 0")]
    [InlineData("bearing: '6311', duty: [{share: 0.5, rpm: 900}, {share: 0.5, rpm: 1800}]")]
    [InlineData("bearing: 6205-2Z, rpm: 1450")]
    [InlineData("bearing: NU 208, rpm: 1450, machine: gearbox")]
    [InlineData("bearing: '30208', rpm: 900")]
    [InlineData("bearing: '22212', rpm: 600, housing: plummer-block")]
    [InlineData("bearing: '51110', rpm: 300")]
    [InlineData("bearing: '29412', rpm: 300")]
    [InlineData("bearing: UCP 208, rpm: 600")]
    public void AnAssumedLoadShowsNoPassNoLifeAndNoFailOfItsOwn(string keys)
    {
        var answer = Ask(keys);
        var topics = answer.Trace.SelectMany(step => step.Concluded).ToList();
        Assert.True(answer.Verdict is null or Verdict.Marginal);
        Assert.DoesNotContain(answer.Checks, check => check.Verdict == Verdict.Pass);
        Assert.Equal(Verdict.NotChecked, answer.Checks.Single(check => check.Id == "life").Verdict);
        Assert.DoesNotContain(topics, topic => topic.Key is "check.life" or "check.modified-life");
        Assert.DoesNotMatch("basic_life|modified_life_h|static_safety\": [0-9]", answer.ToJson());
    }

    [Theory]
    [InlineData("bearing: 6205-2RS, rpm: 20000", "speed")]
    [InlineData("bearing: '6311', rpm: 900, lubricant: Литол-24, operating_temperature: 145", "lubricant-heat")]
    [InlineData("bearing: '6311', rpm: 900, lubricant: Литол-24, environment: food", "lubricant-food")]
    [InlineData("bearing: '6205', rpm: 1450, fr: 9kN, required_life: 20000", "life")]
    public void ARealFaultStillFails(string keys, string id)
    {
        var answer = Ask(keys);
        Assert.Equal(Verdict.Fail, answer.Verdict);
        Assert.Equal(Verdict.Fail, answer.Checks.Single(check => check.Id == id).Verdict);
    }

    [Fact]
    public void AFailThatComesOfTheAssumedLoadIsOnlyACaution()
    {
        var answer = Ask(
            "bearing: '22212', rpm: 600, ambient_temperature: 100, heat_dissipation_W_K: 1, lubricant: Литол-24"
        );
        var check = Bench.Advisor.Check(answer.Input with { RadialLoadN = answer.Results.AssumedLoadN });
        Assert.Equal(Verdict.Fail, check.Checks.Single(one => one.Id == "temperature").Verdict);
        Assert.Equal(Verdict.Marginal, answer.Checks.Single(one => one.Id == "temperature").Verdict);
        Assert.Equal(Verdict.Marginal, answer.Verdict);
    }

    [Fact]
    public void AGivenLoadIsJudgedAsInACheck()
    {
        var answer = Ask("bearing: '6311', rpm: 1800, fr: 3kN, required_life: 20000");
        Assert.Equal(Bench.Advisor.Check(answer.Input).Checks, answer.Checks);
        Assert.Null(answer.Results.AssumedLoadN);
    }

    [Fact]
    public void AGivenLoadWithNoRequiredLifeIsNeitherIncompleteNorAPass() =>
        Assert.Null(Ask("bearing: '6311', rpm: 1800, fr: 3kN").Verdict);

    [Theory]
    [InlineData("bearing: '6311'", "speed")]
    [InlineData("rpm: 900", "bearing")]
    [InlineData("bearing: GE 20 ES, rpm: 5", "bearing")]
    [InlineData("bearing: {type: deep-groove-ball, d_mm: 50}, rpm: 900", "bearing")]
    [InlineData("bearing: '6311', rpm: 900, find_load: true", "find_load")]
    [InlineData("bearing: '6311', rpm: 900, span: 300", "span")]
    public void BadInputNamesItsField(string keys, string field) =>
        Assert.Equal(field, Assert.Throws<CaseException>(() => Ask(keys)).Field);

    private static Answer Ask(string keys) => Bench.Advisor.Lubricate(BearingCase.Parse($"{{{keys}}}"));
}
