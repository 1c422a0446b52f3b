using BearingAdvisor.Presentation;

namespace BearingAdvisor.Tests.Rolling;

public class HeatSummaryTests
{
    private static readonly Thermal Hot = new()
    {
        AmbientC = 20,
        PermittedC = 70,
        TemperatureC = 70,
        BalanceC = 100,
        BalanceLowC = 70,
        BalanceHighC = 148,
        OilFlowNeededLMin = 0.5,
        SafeSpeedRpm = 900,
    };

    [Fact]
    public void ACooledBearingShowsTheTemperatureThatTheOilHolds() =>
        Assert.Equal(
            "70 °C, held by 0.5 l/min of oil; without that flow, about 100 °C (70 to 148) in air at 20 °C",
            HeatSummary.Heat(Hot, "oil-circulation")
        );

    [Fact]
    public void AGreasedBearingShowsItsBalanceAndItsSafeSpeed() =>
        Assert.Equal(
            "about 100 °C (70 to 148) in air at 20 °C; estimated apart, the thermally safe speed for 70 °C is 900 rpm",
            HeatSummary.Heat(Hot with { TemperatureC = 100 }, "grease")
        );
}
