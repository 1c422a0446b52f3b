using BearingAdvisor.Answers;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Shafts;
using BearingAdvisor.Tests.Cli;

namespace BearingAdvisor.Tests.Machines;

/// <summary>The loads that a drive and a rotor put on two supports 500 mm apart, against the lever rule.</summary>
public class DrivenRotorTests
{
    // Balls with no thrust have the radial load as their equivalent load.
    private const string Shaft = "fr: null, span: 500, type: deep-groove-ball, maker: SKF, required_life: 1000";

    // 100 N·m on a radius of 0.1 m is 1000 N, and the belt pulls with 2.5 times that.
    private const string Belt = "drive: v-belt, torque: 100, drive_diameter: 200";

    // It weighs 980.7 N, of which 0.4 falls on a and 1.4 on b.
    private const string Overhung = "rotor_mass: 100, rotor_x: 700";

    [Theory]
    [InlineData($"{Belt}, drive_x: -100", 3000, 500)]
    [InlineData($"{Belt}, drive_x: 600", 500, 3000)]
    [InlineData($"{Belt}, drive_x: 100", 2000, 500)]
    [InlineData("drive: flat-belt, torque: 100, drive_diameter: 400, drive_x: -100", 3000, 500)]
    [InlineData("drive: chain, torque: 100, drive_diameter: 200, drive_x: 250", 575, 575)]
    [InlineData("drive: coupling, torque: 100, drive_x: -100", 1500, 250)]
    [InlineData("drive: elastic-coupling, torque: 100, drive_x: -100", 600, 100)]
    // 10 kW at 1000 rpm is 95.49 N·m.
    [InlineData("drive: v-belt, power: 10, drive_diameter: 200, drive_x: -100", 2865, 477)]
    [InlineData(Overhung, 392, 1373)]
    [InlineData("rotor_mass: 100, rotor_x: -200", 1373, 392)]
    [InlineData($"{Belt}, drive_x: -100, {Overhung}", 3392, 1873)]
    // 0.1 kg·m · (104.72/s)² = 1096.6 N.
    [InlineData($"{Overhung}, unbalance_g_mm: 100000", 831, 2908)]
    // 100 kg · 0.0063 m/s · 104.72/s = 66.0 N.
    [InlineData($"{Overhung}, balance_grade: 6.3", 419, 1465)]
    public void EachSupportCarriesItsShare(string keys, double onAN, double onBN)
    {
        var results = Advise(keys).Results;
        Assert.Equal(onAN, results.A!.EquivalentLoadN);
        Assert.Equal(onBN, results.B!.EquivalentLoadN);
    }

    // On b the belt puts 500 N, and the rotor half its weight.
    [Theory]
    [InlineData("rotor_mass: 104", true)]
    [InlineData("rotor_mass: 300", false)]
    [InlineData("rotor_mass: 104, vertical: yes", false)]
    [InlineData("rotor_mass: 104, unbalance_g_mm: 100000", false)]
    public void APullThatMayOffsetTheWeightPutsTheMinimumLoadInDoubt(string rotor, bool isInDoubt)
    {
        var answer = Advise($"{Belt}, drive_x: -100, rotor_x: 250, {rotor}");

        var doubt = answer.Checks.SingleOrDefault(check => check.Id == "b.pull-direction");
        Assert.Equal(isInDoubt ? Verdict.Marginal : null, doubt?.Verdict);
    }

    [Theory]
    [InlineData("", 981)]
    [InlineData(", external_axial: 200", 1181)]
    [InlineData(", external_axial: -200", 1181)]
    public void AnUprightRotorHangsOnTheLocatingBearing(string thrust, double axialN)
    {
        var results = Advise($"{Belt}, drive_x: -100, {Overhung}, vertical: yes, locating: b{thrust}").Results;
        Assert.Equal(3000, results.A!.EquivalentLoadN);
        Assert.Equal(0, results.A.AxialLoadN);
        Assert.Equal(axialN, results.B!.AxialLoadN);
    }

    [Theory]
    [InlineData("unbalance_g_mm: 100000", true)]
    [InlineData("unbalance_g_mm: 80000", false)]
    [InlineData("unbalance_g_mm: 100000, without_traits: rotating-load", false)]
    public void AnUnbalanceAboveTheWeightMakesTheLoadTurn(string keys, bool turns)
    {
        var sites = Advise($"{Overhung}, {keys}").Trace.Where(step => step.Rule == "calculate.site");
        Assert.Equal(turns, sites.Any(step => step.Because.Contains("rotating-load", StringComparison.Ordinal)));
    }

    [Theory]
    [InlineData($"{Overhung}, fa: 100", "drive", "replace the loads")]
    [InlineData($"{Overhung}, a: {{fr: 100}}", "drive", "replace the loads")]
    [InlineData($"{Overhung}, duty: [{{share: 1, fr: 100, rpm: 10}}]", "drive", "replace the loads")]
    [InlineData($"{Overhung}, rpm: 0", "speed", "above 0")]
    [InlineData("drive_x: 100", "drive", "Give v-belt")]
    [InlineData("drive_diameter: 100", "drive", "Give v-belt")]
    [InlineData(Belt, "drive_x", "missing")]
    [InlineData("drive: coupling, drive_x: 0", "power", "power or torque")]
    [InlineData("drive: chain, drive_x: 0, torque: 100", "drive_diameter", "missing")]
    [InlineData("rotor_x: 100", "rotor_mass", "missing")]
    [InlineData("balance_grade: 6.3", "rotor_mass", "missing")]
    [InlineData("rotor_mass: 100", "rotor_x", "missing")]
    [InlineData($"{Overhung}, balance_grade: 6.3, unbalance_g_mm: 5", "balance_grade", "Keep one")]
    [InlineData("rotor_mass: -1, rotor_x: 100", "rotor_mass", "out of range")]
    public void WhatCannotBeWorkedOutIsRefused(string keys, string field, string says)
    {
        var refusal = Assert.Throws<CaseException>(() => Advise(keys));
        Assert.StartsWith(field, refusal.Message, StringComparison.Ordinal);
        Assert.Contains(says, refusal.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void TheSpanIsNeeded() =>
        Refusal.Says("distance between the supports", () => Bench.Ask("advise", $"fr: null, {Overhung}"));

    [Fact]
    public void ACheckTakesNoRotor() =>
        Refusal.Says("rotor_mass", () => Bench.Ask("check", $"bearing: 6208, {Overhung}"));

    [Fact]
    public void TheRecordKeepsTheDriveAndCanBeReplayedAskedAndPrinted()
    {
        using var home = new ScratchFolder().WithCatalog();
        using var advisor = new Advisor(home.Path) { Records = true };
        var seat = Bench.Case("advise", $"{Shaft}, {Belt}, drive_x: -100, {Overhung}");
        var decision = advisor.Audit.Find(advisor.Advise(seat).Id!);

        Assert.Equal(seat, decision.Answer.Input);
        Assert.Empty(advisor.Replay(decision).Differences);
        Assert.Contains(
            "3390 N on a",
            Assert.Single(decision.Why(LoadSupports.RuleId)).Because,
            StringComparison.Ordinal
        );
        Assert.NotEmpty(decision.Why("a.life"));
        Assert.NotEmpty(advisor.WhyNot(decision, "6408"));

        Assert.Equal(0, CommandLine.Run(home.Path, "report last --out report.html").Exit);
        Assert.Contains("3390 N on a", File.ReadAllText(home.File("report.html")), StringComparison.Ordinal);
    }

    [Fact]
    public void EachCureOfAnOverloadedRotorHoldsWhenItsCaseIsGivenAgain()
    {
        using var advisor = new Advisor(Bench.Home);
        var failed = advisor.Advise(Bench.Case("advise", $"{Shaft}, rotor_mass: 5000, rotor_x: 250"));

        Assert.Equal(Verdict.Fail, failed.Verdict);
        Assert.Equal(5000, failed.Input.RotorMassKg);
        Assert.NotEmpty(failed.Results.Cures!);
        Assert.All(failed.Results.Cures!, cure =>
        {
            var again = Bench.Advisor.Advise(BearingCase.Parse(AnswerJson.Write(cure.Input)));
            Assert.InRange(cure.Verdict, Verdict.Pass, Verdict.Marginal);
            Assert.Equal(cure.Verdict, again.Verdict);
        });
    }

    private static Answer Advise(string keys) => Bench.Ask("advise", $"{Shaft}, {keys}");
}
