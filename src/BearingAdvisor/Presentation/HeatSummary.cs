using static BearingAdvisor.Reasoning.Wording;

namespace BearingAdvisor.Presentation;

/// <summary>A rolling bearing's friction and temperature, in words.</summary>
internal static class HeatSummary
{
    public static string Friction(Thermal thermal) =>
        $"about {Number(thermal.PowerW)} W, or {Number(thermal.FrictionMomentNmm)} N·mm"
        + Phrase.IfKnown("; ", thermal.StartingMomentNmm, " N·mm to start");

    public static string Heat(Thermal thermal, string? method)
    {
        var air = $"in air at {Degrees(thermal.AmbientC)} °C";
        var balance = thermal is { BalanceC: { } celsius, BalanceLowC: { } low, BalanceHighC: { } high }
            ? $"about {Degrees(celsius)} °C ({Degrees(low)} to {Degrees(high)}) {air}"
            : $"no balance {air}";
        var used =
            thermal.TemperatureC == thermal.BalanceC ? "" : $"; the figures are for {Degrees(thermal.TemperatureC)} °C";
        var isCirculated = method is "oil-circulation" or "oil-jet" && thermal.OilFlowNeededLMin > 0;
        var holding = isCirculated
            ? $"{Number(thermal.OilFlowNeededLMin)} l/min of oil"
            : Phrase.IfKnown("at most ", thermal.SafeSpeedRpm > 0 ? thermal.SafeSpeedRpm : null, " rpm");
        return balance + used + (holding.Length > 0 ? $"; to hold {Degrees(thermal.PermittedC)} °C, {holding}" : "");
    }

    // A tenth of a degree would claim more than the balance knows.
    private static string Degrees(double celsius) => Number(Math.Round(celsius));
}
