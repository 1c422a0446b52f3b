using BearingAdvisor.Mechanics.Heat;
using BearingAdvisor.Mechanics.Lubrication;
using Xunit.Abstractions;

namespace BearingAdvisor.Tests.Heat;

/// <summary>Makers' published figures, and apart from them, figures that are worked from the formulas.</summary>
public class HeatExampleTests(ITestOutputHelper output)
{
    private const string Moment = "results.thermal.friction_moment_Nmm";
    private const string SafeSpeed = "results.thermal.safe_speed_rpm";
    private const string GreaseLife = "results.grease_life_h";
    private const string HeldAt70 = "ambient_temperature: 20, operating_temperature: 70";

    // SKF General catalogue, pp. 104–105. Of its 334 N·mm, 14.5 are the drag of the bath, which the method leaves out.
    [Fact]
    public void FrictionMeetsSkfsExample()
    {
        const string Keys =
            "bearing: 22208 E, maker: SKF, fr: 2990, fa: 100, rpm: 3500, lubricant: VG 68, operating_temperature: 40";
        AssertNear(334 - 14.5, Figure(Keys, Moment), 0.02);
    }

    // SKF, Rolling bearings, 2017, p. 125, read from its charts.
    [Fact]
    public void SafeSpeedMeetsSkfsExample() =>
        AssertNear(8030, Figure($"bearing: 6210, maker: SKF, fr: 5568, lubricant: VG 68, {HeldAt70}", SafeSpeed), 0.06);

    // KRW catalogue, pp. 125–126, by DIN 732. NSK's bearing of the same size stands in.
    [Fact]
    public void SafeSpeedWithCirculatingOilMeetsKrwsExample()
    {
        const string Keys =
            $"bearing: NJ 220 EM, maker: NSK, fr: 30kN, rpm: 500, lubricant: VG 100, {HeldAt70}, "
            + "heat_dissipation_W_K: 11.96, oil_flow_l_min: 1.2, oil_temperature_rise_K: 7";
        AssertNear(3377, Figure(Keys, SafeSpeed), 0.05);
    }

    // SKF, Rolling bearings, 2018, pp. 223 and 226. The formula is fitted to these readings, so they do not prove it.
    [Theory]
    [InlineData("rotating_ring: outer", 12_500)]
    [InlineData("rotating_ring: outer, grease_performance_factor: 4", 50_000)]
    [InlineData("grease_performance_factor: 4", 61_000)]
    public void GreaseLifeMeetsSkfsReadings(string keys, double hours)
    {
        const string Sheave = "bearing: 6207-2RSH, maker: SKF, fr: 550, rpm: 2450, operating_temperature: 90";
        AssertNear(hours, Figure($"{Sheave}, {keys}", GreaseLife), 0.01);
    }

    // Worked from the formulas, not published; so is all that follows.
    [Theory]
    [InlineData("bearing: 6310, fr: 4000, fa: 1500, rpm: 3000, lubricant: VG 68", 60, 395.3)]
    [InlineData("bearing: NU 311 ECP, fr: 3290, rpm: 3000, lubricant: VG 68", 70, 408.3)]
    [InlineData("bearing: 30208, fr: 5000, fa: 2500, rpm: 1500, lubricant: VG 100", 70, 485.7)]
    [InlineData("bearing: 22222 E, fr: 64kN, fa: 8kN, rpm: 20, lubricant: LGEP 2", 50, 5458)]
    [InlineData("bearing: 51110, fr: 0, fa: 4000, rpm: 600, lubricant: VG 68", 60, 150.7)]
    [InlineData("bearing: 29412 E, fr: 0, fa: 60kN, rpm: 500, lubricant: VG 100", 70, 3198)]
    [InlineData("bearing: 6313-2RS1, fr: 3000, rpm: 1500", 70, 584.4)]
    [InlineData("bearing: 62208-2RS1, fr: 1500, fa: 300, rpm: 900", 60, 230.7)]
    public void FrictionFollowsTheType(string keys, int celsius, double momentNmm) =>
        AssertNear(momentNmm, Figure($"{keys}, maker: SKF, operating_temperature: {celsius}", Moment), 0.03);

    [Fact]
    public void EachTermOfTheFrictionFollowsItsFormula()
    {
        var bearing = Bench.Ask("check", "bearing: 6208, maker: SKF").Results.Bearing!;
        var constants = Bench.Advisor.Catalog.Heat.ConstantsOf(bearing)!;
        var grease = new Lubricity(Starves: true, IsSynthetic: false);
        var friction = new SkfFriction(bearing, constants, new(3000, 1000, 1500), grease, axialFactor: 0);
        Assert.Equal(0.1822, friction.RollingVariable, 0.0001);
        Assert.Equal(1225, friction.SlidingVariable, 1.0);
        Assert.Equal(98.5, friction.RollingMomentNmm(27.93), 0.1);
        Assert.Equal(62.5, friction.SlidingMomentNmm(27.93), 0.1);
        Assert.Equal(0.15 * 1225, friction.StartingMomentNmm, 0.2);
    }

    [Fact]
    public void TheSeatsSetTheHeatPathAndTheReferenceSpeed()
    {
        const string Keys = "bearing: 6208, maker: SKF";
        AssertNear(2.171, Figure(Keys, "results.thermal.heat_dissipation_W_K"), 0.001);
        AssertNear(9294, Figure(Keys, "results.thermal.reference_speed_rpm"), 0.001);
    }

    // The lips are of 52.8 mm in a 6208 and 31.075 mm in a 6205: 0.018·52.8^2.25 + 20, and 0.028·31.075^2.25 + 2.
    [Theory]
    [InlineData("6208-2RS1", "6208-2Z", 155.3)]
    [InlineData("6208-RS1", "6208-Z", 77.6)]
    [InlineData("6205-2RSH", "6205-2Z", 65.8)]
    [InlineData("6205-2RSL", "6205-2Z", 4.1)]
    public void SealsAddTheirMomentToRunningAndStarting(string withSeals, string withShields, double sealsNmm)
    {
        const string Duty = "maker: SKF, operating_viscosity: 20, operating_temperature: 70";
        double Added(string path) =>
            Figure($"bearing: {withSeals}, {Duty}", path) - Figure($"bearing: {withShields}, {Duty}", path);
        Assert.Equal(sealsNmm, Added(Moment), 0.1);
        Assert.Equal(sealsNmm, Added("results.thermal.starting_moment_Nmm"), 0.1);
    }

    [Theory]
    [InlineData("bearing: 6208, fr: 3000, rpm: 3000, lubricant: LGMT 2", 25, 43.7)]
    [InlineData("bearing: 6208, fr: 3000, rpm: 3000, lubricant: LGMT 2", -20, -11)]
    [InlineData("bearing: 6205-2Z, fr: 500, rpm: 6000", 30, 40.6)]
    [InlineData("bearing: NU 311 ECP, fr: 3290, rpm: 3000, lubricant: VG 68, outside_heat_W: 150", 30, 80.8)]
    [InlineData("bearing: 22222 E, fr: 60kN, rpm: 2000, lubricant: VG 68, oil_flow_l_min: 0.8", 30, 74.8)]
    public void TheTemperatureIsWhereTheHeatBalances(string keys, int ambientC, double celsius)
    {
        var runningC = Figure($"{keys}, maker: SKF, ambient_temperature: {ambientC}", "results.thermal.temperature_C");
        Assert.Equal(celsius, runningC, 1.5);
    }

    [Theory]
    [InlineData(700_001, 0.05)]
    [InlineData(100_000, 0.26)]
    public void GreaseHasNoLifeBeyondTheChart(double speedFactor, double loadToRating) =>
        Assert.Null(CappedGrease.LifeH(speedFactor, celsius: 70, loadToRating, performanceFactor: 1));

    private static double Figure(string keys, string path) =>
        Bench.Ask("check", keys).At(path)?.GetDouble() ?? double.NaN;

    private void AssertNear(double expected, double calculated, double share)
    {
        output.WriteLine($"Expected {expected}, calculated {calculated}.");
        Assert.InRange(calculated, expected * (1 - share), expected * (1 + share));
    }
}
