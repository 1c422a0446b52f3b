using BearingAdvisor.Mechanics;
using BearingAdvisor.Reasoning;
using CsCheck;

namespace BearingAdvisor.Tests.Machines;

public class PracticeTests
{
    private const string Mixer = """
        - id: ours.dough-mixer
          when:
            duty.own_machine: dough-mixer
          then:
            practice.kind: dough-mixer
            trait.separate-housings: yes
            practice.types: [spherical-roller]
            practice.clearance: C4
            sizing.life_h: 30000
            sizing.shortest_life_h: 20000
          because: Our mixers stand on spherical rollers in two housings.
          source: ours
        """;

    private static readonly Gen<BearingCase> Checks = Gen.Select(
        Gen.OneOfConst("6208", "6208-2Z", "6310-2RS1", "NU 208 ECP", "22212 E", "30208", "7208 BEP", "1208 ETN9"),
        Gen.OneOfConst(100.0, 1000, 3000, 6000, 15_000),
        Gen.OneOfConst(0.0, 0, 0.2),
        Gen.OneOfConst(0.5, 30, 750, 2950, 8000),
        Gen.OneOfConst(2000.0, 20_000, 60_000),
        Gen.OneOfConst<double?>(null, 40, 105),
        (designation, loadN, thrustShare, rpm, lifeH, celsius) =>
            new BearingCase
            {
                Designation = designation,
                Maker = "SKF",
                RadialLoadN = loadN,
                AxialLoadN = thrustShare * loadN,
                SpeedRpm = rpm,
                RequiredLifeH = lifeH,
                LifeBasis = LifeBasis.Basic,
                OperatingTemperatureC = celsius,
            }
    );

    [Fact]
    public void AHouseRuleDescribesAMachineByItsTraitsAndPractice()
    {
        using var folder = new ScratchFolder();
        folder.Write("mixer.yaml", Mixer);
        using var advisor = new Advisor(Bench.Home) { RuleFolders = [folder.Path], FindsCures = false };
        var advice = advisor.Advise(Bench.Case("advise", "own_machine: dough-mixer, fr: 8kN, required_life: null"));

        Assert.Empty(advisor.CheckRules().Problems);
        Assert.Equal(BearingType.SphericalRoller, advice.Results.Bearing!.Type);
        Assert.NotNull(advice.Results.Bearing.Sleeve);
        Assert.Contains("C4", advice.Results.OrderDesignation, StringComparison.Ordinal);
        Assert.Equal(30_000, advice.Results.RequiredLifeH);
        Assert.DoesNotContain(advice.Checks, check => check.Id == "machine");
    }

    [Fact]
    public void AMachineThatNoRuleDescribesIsNoPass()
    {
        var advice = Bench.Ask("advise", "own_machine: dough-mixer");
        Assert.Equal(Verdict.Marginal, advice.Verdict);
        Assert.Contains(advice.Checks, check => check.Rule == "machine.not-described");
    }

    [Theory]
    [InlineData("machine: fan", BearingType.InsertBall)]
    [InlineData("traits: separate-housings", BearingType.InsertBall)]
    [InlineData("machine: fan, without_traits: separate-housings", BearingType.DeepGrooveBall)]
    public void ATraitCanBeGivenOrTakenAway(string keys, BearingType type) =>
        Assert.Equal(type, Bench.Ask("advise", keys).Results.Bearing!.Type);

    [Theory]
    [InlineData("traits: washdown, without_traits: washdown", "Keep it in one of the two")]
    [InlineData("traits: turning-outer-ring, rotating_ring: inner", "contradicts rotating_ring")]
    public void ContradictoryTraitsAreRefused(string keys, string says) =>
        Refusal.Says(says, () => Bench.Ask("advise", keys));

    [Fact]
    public void NamingAMachineNeverImprovesTheVerdictOfACheck()
    {
        const int DrawsForEachKind = 3;
        var kinds = Enum.GetValues<Machine>();
        var seats = Seeded.Draw(Checks, DrawsForEachKind * kinds.Length);
        Assert.All(seats.Index(), draw =>
        {
            var unnamed = Bench.Advisor.Check(draw.Item);
            var named = Bench.Advisor.Check(draw.Item with { Machine = kinds[draw.Index % kinds.Length] });
            Assert.True(
                named.Verdict >= unnamed.Verdict,
                $"{unnamed.Verdict} became {named.Verdict}: {named.At("input")}"
            );
        });
    }
}
