using BearingAdvisor.Answers;
using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Tests.Selection;

public class CureTests
{
    private static readonly Advisor WithCures = new(Bench.Home);

    [Theory]
    [InlineData("check", "bearing: 6208, fr: 4kN", "series type bore load speed life")]
    [InlineData(
        "check",
        "bearing: 6208, maker: SKF, fr: 3kN, lubricant: VG 10, operating_temperature: 70, contamination_factor: 0.2",
        "series type bore lubricant load life"
    )]
    [InlineData(
        "check",
        "bearing: 6208, maker: SKF, fr: 3kN, operating_viscosity: 20, contamination_factor: 0",
        "series type bore cleanliness load speed life"
    )]
    [InlineData("check", "bearing: NU 208 ECP, fr: 330", "series type load speed")]
    [InlineData("check", "bearing: NU 208 ECP, fr: 5kN, fa: 500", "series type")]
    [InlineData("check", "bearing: 6208, maker: SKF, operating_temperature: 140", "stabilising temperature")]
    [InlineData("check", "bearing: 6208, misalignment: 0.3", "type alignment")]
    [InlineData(
        "check",
        "fr: null, maker: SKF, a: {bearing: '30206', fr: 8kN}, b: {bearing: '30206', fr: 8kN}, required_life: 20000",
        "bearings load speed life"
    )]
    [InlineData("advise", "fr: 45kN", "bore load speed life")]
    [InlineData("advise", "fr: 12kN, type: deep-groove-ball", "type bore load speed life")]
    [InlineData("advise", "fr: 10kN, family: rolling, max_outside: 50", "room")]
    [InlineData("plain", "fr: 25kN, length: 30, rpm: 350", "length load")]
    [InlineData("plain", "fr: 25kN, length: 30, rpm: 50", "liner length diameter load")]
    [InlineData("plain", "fr: 5kN, length: 50, rpm: 3000", "length film load speed")]
    [InlineData(
        "plain",
        "design: hydrostatic-pad, fa: 60kN, diameter: 200, rpm: 10, recess_diameter: 20, pump_pressure: 10",
        "recess load"
    )]
    [InlineData(
        "check",
        "bearing: 6208-2RS1, fr: 3kN, rpm: 1450, required_life: 12000",
        "maker open series type bore load speed life"
    )]
    [InlineData("check", "bearing: 6208-2Z, lubricant: VG 68", "open type")]
    [InlineData("plain", "tip_radius: 0.1, fa: 0.5", "tip load")]
    [InlineData(
        "shaft",
        "section: {d: 40, notch: fillet, depth: 5, radius: 0.5, bending: 290}",
        "fillet hardening steel diameter"
    )]
    [InlineData(
        "shaft",
        "rpm: 20, required_life: 1000, loads: [{x: 100, Fy: -13000}], "
            + "segments: [{length: 600, d: 40}], supports: [{x: 10}, {x: 590}]",
        "diameter"
    )]
    [InlineData(
        "shaft",
        "keys: [{x: 100, length: 40}], loads: [{x: 100, Fy: -2000, torque: 200}, {x: 0, torque: -200}]",
        "keys diameter"
    )]
    [InlineData(
        "shaft",
        "rpm: 4000, segments: [{length: 1000, d: 30}], supports: [{x: 0}, {x: 1000}], loads: []",
        "diameter speed"
    )]
    public void EachCureHoldsWhenItsCaseIsGivenAgain(string consultation, string keys, string kinds)
    {
        var failed = Bench.Ask(consultation, Bench.Case(consultation, keys), WithCures);
        Assert.Equal(Verdict.Fail, failed.Verdict);
        Assert.Equal(kinds, string.Join(' ', failed.Results.Cures!.Select(cure => cure.Kind)));
        Assert.All(failed.Results.Cures!, cure =>
        {
            Assert.InRange(cure.Verdict, Verdict.Pass, Verdict.Marginal);
            Assert.Equal(
                cure.Verdict,
                Bench.Ask(consultation, BearingCase.Parse(AnswerJson.Write(cure.Input))).Verdict
            );
        });
    }

    [Fact]
    public void TheLoadOfferedIsTheNearestThatHolds()
    {
        // 40 kN / 600^(1/3) = 4743 N, for 600 million revolutions.
        var cure = WithCures
            .Check(Bench.Case("check", "bearing: BALL, fr: 10kN"))
            .Results.Cures!.Single(cure => cure.Kind == "load");
        Assert.InRange(cure.Input.RadialLoadN ?? 0, 4600, 4743);
    }

    [Fact]
    public void AShaftWithNoSpeedIsCuredButStaysIncomplete()
    {
        var cures = WithCures
            .Shaft(
                Bench.Case(
                    "shaft",
                    "rpm: null, notches: [{x: 100, type: groove, depth: 5, radius: 0.5}], loads: [{x: 100, Fy: -3000}]"
                )
            )
            .Results.Cures!;
        Assert.Contains(cures, cure => cure.Kind == "steel");
        Assert.All(cures, cure => Assert.Equal(Verdict.Incomplete, cure.Verdict));
    }

    [Fact]
    public void APassHasNoCures() => Assert.Null(WithCures.Check(Bench.Case("check", "bearing: BALL")).Results.Cures);
}
