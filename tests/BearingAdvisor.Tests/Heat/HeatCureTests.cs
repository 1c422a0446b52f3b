using BearingAdvisor.Answers;
using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Tests.Heat;

public class HeatCureTests
{
    // Its standard fill lasts 9800 h.
    private const string Motor = "bearing: 6312-2Z, maker: SKF, fr: 2500, rpm: 3000, operating_temperature: 80";
    private const string HotFan =
        "maker: SKF, fr: 3000, rpm: 1500, ambient_temperature: 40, heat_dissipation_W_K: 3, outside_heat_W: 600";

    private static readonly Advisor WithCures = new(Bench.Home);

    [Theory]
    [InlineData(15_000, 2)]
    [InlineData(30_000, 4)]
    public void TheLeastFillThatLastsIsTheFirstCure(int requiredH, double performanceFactor)
    {
        var first = Check($"{Motor}, required_life: {requiredH}").Results.Cures![0];
        Assert.Equal("fill", first.Kind);
        Assert.Equal(performanceFactor, first.Input.GreasePerformanceFactor);
        Assert.InRange(AskAgain(first.Input).At("results.grease_life_h")?.GetDouble() ?? 0, requiredH, 2 * requiredH);
    }

    [Theory]
    [InlineData(5000)]
    [InlineData(60_000)]
    public void NoFillIsOfferedWhereNoneIsNeededOrNoneLasts(int requiredH)
    {
        var cures = Check($"{Motor}, required_life: {requiredH}").Results.Cures ?? [];
        Assert.DoesNotContain(cures, cure => cure.Kind == "fill");
    }

    [Fact]
    public void OilABetterHousingAndAHeatShieldEachCureARunaway()
    {
        var failed = Check($"bearing: 6310, lubricant: LGHP 2, {HotFan}");
        Assert.Contains(failed.Checks, check => check is { Id: "runaway", Verdict: Verdict.Fail });

        var cooling = failed.Results.Cures!.Where(cure => cure.Kind == "cooling").ToList();
        Assert.Contains(cooling, cure => cure.Input is { OilFlowLMin: > 0, Lubricant: null });
        Assert.Contains(cooling, cure => cure.Input.HeatDissipationWK > 3);
        Assert.Contains(cooling, cure => cure.Input.OutsideHeatW < 600);
        Assert.All(cooling, cure =>
        {
            Assert.InRange(cure.Verdict, Verdict.Pass, Verdict.Marginal);
            Assert.Equal(cure.Verdict, AskAgain(cure.Input).Verdict);
        });
    }

    [Fact]
    public void AClosedBearingIsCooledWithoutOil()
    {
        var cooling = Check($"bearing: 6310-2Z, {HotFan}").Results.Cures!.Where(cure => cure.Kind == "cooling");
        Assert.NotEmpty(cooling);
        Assert.All(cooling, cure => Assert.Null(cure.Input.OilFlowLMin));
    }

    private static Answer Check(string keys) => WithCures.Check(Bench.Case("check", keys));

    private static Answer AskAgain(BearingCase cured) =>
        Bench.Advisor.Check(BearingCase.Parse(AnswerJson.Write(cured)));
}
