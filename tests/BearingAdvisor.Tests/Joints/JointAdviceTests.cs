using BearingAdvisor.Mechanics;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Tests.Cli;

namespace BearingAdvisor.Tests.Joints;

public sealed class JointAdviceTests : IDisposable
{
    private const string Swinging = "fr: 12kN, rpm: null, swing: 30, swings_per_minute: 10";
    private const string Pin = $"{Swinging}, type: spherical-plain, bore: 25";

    private readonly ScratchFolder folder = new();

    [Fact]
    public void TheAdvisedJointFitsThePinAndPassesItsOwnCheck()
    {
        var advised = Bench.Ask("advise", Pin);
        var bearing = Assert.IsType<Bearing>(advised.Results.Bearing);
        var check = Bench.Ask("check", $"{Swinging}, bearing: {bearing.Name}");

        Assert.Equal((BearingType.SphericalPlain, 25, 42), (bearing.Type, bearing.BoreMm, bearing.OutsideMm));
        Assert.Equal((Verdict.Pass, Verdict.Pass), (advised.Verdict, check.Verdict));
        Assert.Equal(check.Results.Joint?.LifeH, advised.Results.Joint?.LifeH);
        Assert.Equal(bearing.Designation, advised.Results.Parts?.Single().Designation);
    }

    [Fact]
    public void WhereNoJointLastsNoneIsNamed()
    {
        var answer = Bench.Ask("advise", $"{Pin}, required_life: 500000");

        Assert.Equal(Verdict.Fail, answer.Verdict);
        Assert.Null(answer.Results.Bearing);
        Assert.Null(answer.Results.Parts);
        Assert.NotNull(answer.Results.NearestMiss);
    }

    [Theory]
    [InlineData("SKF", "excluded: yes")]
    [InlineData("INA", "excluded: yes")]
    [InlineData("SKF", "check.maker: fail")]
    [InlineData("INA", "check.maker: fail")]
    public void AHouseRuleOnTheMakerDecidesTheAdvice(string maker, string conclusion)
    {
        var answer = AskUnder($"when: {{bearing.maker: not {maker}}}, then: {{{conclusion}}}", "advise", Pin);

        Assert.Equal(maker, answer.Results.Bearing?.Maker);
        Assert.All(answer.Results.Alternatives ?? [], other => Assert.Equal(maker, other.Bearing?.Maker));
    }

    [Fact]
    public void AdviceFailsWhereAHouseRuleExcludesEveryJoint()
    {
        var answer = AskUnder("when: {bearing.maker: not NSK}, then: {excluded: yes}", "advise", Pin);

        Assert.Equal(Verdict.Fail, answer.Verdict);
        Assert.Null(answer.Results.Bearing);
    }

    [Theory]
    [InlineData("SKF GE 25 C", Verdict.Fail)]
    [InlineData("INA GE25-UK", Verdict.Pass)]
    public void AHouseRuleOnTheMakerDecidesACheck(string bearing, Verdict verdict)
    {
        const string rule = "when: {bearing.maker: not INA}, then: {check.maker: fail}";
        Assert.Equal(verdict, AskUnder(rule, "check", $"{Swinging}, bearing: {bearing}").Verdict);
    }

    [Fact]
    public void OnlyAJointInStockIsAdvised()
    {
        Assert.Equal("GE25-UK-2RS", AdviseFromStock("GE25-UK-2RS,INA").Results.Bearing?.Designation);

        var withNone = WithNoJointInStock();
        Assert.Equal(Verdict.Fail, withNone.Verdict);
        Assert.Contains(withNone.Trace, step => step.Rule == "joint.not-in-stock");
    }

    public void Dispose() => folder.Dispose();

    /// <summary>It fires a rule that only an import can.</summary>
    internal static Answer WithNoJointInStock() => AdviseFromStock("6205,SKF");

    private static Answer AdviseFromStock(string designationAndMaker)
    {
        using var home = new ScratchFolder().WithCatalog();
        home.Write("in.csv", $"designation,maker,quantity\n{designationAndMaker},4\n");
        Assert.Equal(0, CommandLine.Run(home.Path, "catalog import in.csv --kind stock").Exit);

        using Advisor advisor = new(home.Path) { FindsCures = false };
        return Bench.Ask("advise", Bench.Case("advise", $"{Pin}, in_stock: yes"), advisor);
    }

    private Answer AskUnder(string rule, string consultation, string keys)
    {
        folder.Write("own.yaml", $"- {{id: ours, {rule}, because: Ours., source: ours}}");
        using Advisor advisor = new(Bench.Home) { RuleFolders = [folder.Path], FindsCures = false };
        return Bench.Ask(consultation, Bench.Case(consultation, keys), advisor);
    }
}
