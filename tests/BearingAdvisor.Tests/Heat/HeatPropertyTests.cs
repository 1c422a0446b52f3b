using BearingAdvisor.Mechanics;
using BearingAdvisor.Reasoning;
using CsCheck;

namespace BearingAdvisor.Tests.Heat;

public class HeatPropertyTests
{
    // The search ends within a 4096th of its step of 5 K.
    private const double ResolutionK = 0.002;

    private static readonly Lazy<List<Answer>> Checks = new(() =>
        [.. Seeded.Draw(Duties(), 200).Select(Bench.Advisor.Check).Where(answer => answer.Results.Thermal is not null)]
    );

    [Fact]
    public void ABetterHeatPathNeverRaisesTheTemperature() =>
        AssertNoWarmer(seat => seat with { HeatDissipationWK = 1.5 * seat.HeatDissipationWK });

    [Fact]
    public void MoreOilNeverRaisesTheTemperature() =>
        AssertNoWarmer(seat => seat with { OilFlowLMin = 2 * seat.OilFlowLMin });

    [Fact]
    public void CoolerAirAndLessOutsideHeatNeverRaiseTheTemperature() =>
        AssertNoWarmer(seat =>
            seat with
            {
                AmbientTemperatureC = seat.AmbientTemperatureC - 7,
                OutsideHeatW = seat.OutsideHeatW / 2,
            }
        );

    [Fact]
    public void TheBalanceCloses()
    {
        // Where the flow of oil is left open, the figures are for the temperature that it holds instead.
        var balanced = Checks.Value.Where(answer => ThermalOf(answer).BalanceC == ThermalOf(answer).TemperatureC);
        Assert.InRange(balanced.Count(), 100, 200);
        Assert.All(balanced, answer =>
        {
            var thermal = ThermalOf(answer);
            var riseK = thermal.TemperatureC - thermal.AmbientC;
            var flowLMin = answer.Results.Bearing!.IsClosed ? 0 : answer.Input.OilFlowLMin ?? 0;
            double ShedW(double byK) => thermal.HeatDissipationWK * byK + 27 * flowLMin * Math.Min(10, byK);
            var madeW = thermal.PowerW + answer.Input.OutsideHeatW ?? 0;
            var isClosed = madeW <= ShedW(riseK + ResolutionK) && madeW >= 0.999 * ShedW(riseK - ResolutionK);
            Assert.True(isClosed, $"{Witness(answer)} makes {madeW} W and sheds {ShedW(riseK)} W.");
        });
    }

    [Fact]
    public void WithoutABalanceItRunsAwayOrIsToldItsFlowOfOil()
    {
        var unbalanced = Checks.Value.Where(answer => ThermalOf(answer).BalanceC is null).ToList();
        Assert.NotEmpty(unbalanced);
        Assert.All(unbalanced, answer =>
        {
            var runsAway = answer.Checks.Any(check => check is { Id: "runaway", Verdict: Verdict.Fail });
            var isToldItsFlow = answer.Notes.Any(note => note.Contains("l/min of oil", StringComparison.Ordinal));
            Assert.True(runsAway ? answer.Verdict == Verdict.Fail : isToldItsFlow, Witness(answer));
        });
    }

    private static void AssertNoWarmer(Func<BearingCase, BearingCase> cool)
    {
        var changed = Checks.Value.Where(answer => cool(answer.Input) != answer.Input).ToList();
        Assert.InRange(changed.Count, 30, 200);
        Assert.All(changed, answer =>
        {
            var beforeC = ThermalOf(answer).BalanceC ?? double.PositiveInfinity;
            var afterC = ThermalOf(Bench.Advisor.Check(cool(answer.Input))).BalanceC ?? double.PositiveInfinity;
            Assert.True(afterC <= beforeC + ResolutionK, $"{Witness(answer)} went from {beforeC} to {afterC} °C.");
        });
    }

    private static Thermal ThermalOf(Answer answer) => answer.Results.Thermal!;

    private static string Witness(Answer answer) => $"{answer.At("input")}";

    // The lubricant is named, since another one has another friction.
    private static Gen<BearingCase> Duties()
    {
        var rows = Bench.Advisor.Catalog.Search(new()).Where(row => row.Type != BearingType.SphericalPlain);
        Bearing[] bearings = [.. rows.Where(row => row.DynamicRatingKn is not null)];
        return Gen.Select(
            Gen.OneOfConst(bearings),
            Gen.Double[0.01, 0.25],
            Gen.OneOfConst(10.0, 300, 1500, 3000, 8000),
            Gen.Int[-20, 80],
            Gen.OneOfConst(0.5, 2, 8, 40),
            Gen.OneOfConst(0.0, 0, 30, 300),
            Gen.OneOfConst("LGMT 2", "VG 32", "VG 220"),
            Gen.OneOfConst<double?>(null, 0.1, 2),
            (bearing, loadToRating, rpm, ambientC, shedWK, outsideW, lubricant, flowLMin) =>
            {
                var loadN = 1000 * loadToRating * bearing.DynamicRatingKn;
                var isGreased = bearing.IsClosed || lubricant == "LGMT 2";
                return new BearingCase
                {
                    Bearing = bearing,
                    RadialLoadN = bearing.IsThrust ? 0 : loadN,
                    AxialLoadN = bearing.IsThrust ? loadN : 0,
                    SpeedRpm = rpm,
                    AmbientTemperatureC = ambientC,
                    HeatDissipationWK = shedWK,
                    OutsideHeatW = outsideW,
                    Lubricant = isGreased ? "LGMT 2" : lubricant,
                    OilFlowLMin = isGreased ? null : flowLMin,
                };
            }
        );
    }
}
